import { connectionRoutes } from './connection-routes.ts';
import { domainRoutes } from './domain-routes.ts';
import { assertionConsumer, samlHealthRoute, samlMetadata } from './saml-endpoints.ts';
import { ssoSignInRoutes } from './sign-in-routes.ts';
import { admitSsoSignIn } from './sign-in.ts';

export const routes = [...domainRoutes, ...connectionRoutes, ...ssoSignInRoutes, samlHealthRoute];
export const endpoints = [assertionConsumer, samlMetadata];
export const signInWrappers = { sso: admitSsoSignIn };
