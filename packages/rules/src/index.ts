export * from './email.ts';
export * from './hashes.ts';
export * from './names.ts';
export * from './password.ts';
export * from './settings.ts';
export type * from './verdict.ts';
