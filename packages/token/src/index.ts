export * from './access-token.ts';
export type * from './checks.ts';
export * from './credential.ts';
export * from './csrf.ts';
export type { GuardOptions } from './guard.ts';
export * from './require-signature.ts';
export * from './require-user.ts';
export * from './user.ts';
