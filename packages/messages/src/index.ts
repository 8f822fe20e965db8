export * from './catalogues.ts';
export type { PlainKey } from './format.ts';
export * from './languages.ts';
export * from './translate-error.ts';
export * from './translator.ts';
