import { codeRoutes } from './code-routes.ts';
import { mailedCodeSignIn } from './code-sign-in.ts';
import { identityRoutes } from './identity-routes.ts';
import { pendingSignInRoute, postedCallback, providerRoutes } from './provider-routes.ts';

export const routes = [...codeRoutes, ...providerRoutes, pendingSignInRoute, ...identityRoutes];
export const endpoints = [postedCallback];
export const signIn = mailedCodeSignIn;

export { asStale } from './accounts.ts';
export { savePendingSignIn } from './pending-sign-in.ts';
export { completeSignIn, findOwner } from './provider-sign-in.ts';
export { earlierAuthentication, sitePath, STATE_TTL_MS } from './round-trip.ts';
