export * from './access-token.ts';
export * from './checks.ts';
export * from './credential.ts';
export * from './csrf.ts';
export * from './demands.ts';
// `AskingOptions` is a released name, so it stays as an alias.
export type { CheckOptions, CheckOptions as AskingOptions, GuardOptions } from './guard.ts';
export type { OrgOptions, WithOrg } from './org-options.ts';
export { resourceMetadata, type ResourceOptions } from './protected-resource.ts';
export * from './require-signature.ts';
export * from './require-user.ts';
export { neededScopes, ORGS_SCOPE, splitScopes } from './scopes.ts';
export { signIn } from './sign-in/hono.ts';
export type { SignedInUser, SignInOptions } from './sign-in/options.ts';
export * from './user.ts';
export { wantsPage } from './wants-page.ts';
