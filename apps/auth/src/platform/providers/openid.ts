import { isSafeWebUrl, type Provider } from '@gatehouse/rules';
import { decodeJwt, decodeProtectedHeader } from 'jose';
import * as oauth from 'oauth4webapi';
import type { ProviderClaims } from './claims.ts';
import { TENANT_PLACE, type Dialect } from './dialects.ts';
import { optionsFor } from './http.ts';

const DISCOVERY_TTL_MS = 3_600_000;

/** Only results are cached, because on Workers a promise is cancelled with the request that made it. */
const discovered = new WeakMap<Provider, { server: oauth.AuthorizationServer; until: number }>();

export async function discover(provider: Provider): Promise<oauth.AuthorizationServer> {
  const known = discovered.get(provider);
  if (known && known.until > Date.now()) return known.server;
  const response = await oauth.discoveryRequest(new URL(provider.issuer), optionsFor(provider));
  const { issuer = '' } = await response.clone().json<{ issuer?: string }>();
  // Microsoft answers for `common` with a template, and for `consumers` with that tenant's id.
  const isOwn =
    provider.kind === 'microsoft'
      ? URL.parse(issuer)?.origin === new URL(provider.issuer).origin
      : issuer.replace(/\/$/, '') === provider.issuer;
  const server = await oauth.processDiscoveryResponse(new URL(isOwn ? issuer : provider.issuer), response);
  if (!isSafeWebUrl(new URL(server.authorization_endpoint ?? '')))
    throw new TypeError('The authorization endpoint is not on https.');
  discovered.set(provider, { server, until: Date.now() + DISCOVERY_TTL_MS });
  return server;
}

/** Verifies the token endpoint's reply, and returns the claims of its ID token. */
export async function readOpenIdUser(
  provider: Provider,
  dialect: Dialect,
  published: oauth.AuthorizationServer,
  response: Response,
  nonce: string,
): Promise<ProviderClaims> {
  const client = { client_id: provider.clientId };
  const { id_token: token } = await response.clone().json<{ id_token?: string }>();
  // A copy each time, since the library caches the keys by this object and would find a new key a minute late.
  const server = {
    ...published,
    issuer: (token && dialect.issuerOf?.(published.issuer, decodeJwt(token))) || published.issuer,
  };
  const tokens = await oauth.processAuthorizationCodeResponse(server, client, response, {
    expectedNonce: nonce,
    requireIdToken: true,
  });
  const keys: oauth.JWKSCacheInput = {};
  await oauth.validateApplicationLevelSignature(server, response, { ...optionsFor(provider), [oauth.jwksCache]: keys });
  const claims = oauth.getValidatedIdTokenClaims(tokens);
  if (!claims || !token || (provider.kind === 'microsoft' && !isKeyOfIssuer(keys, token, claims)))
    throw new TypeError('The key is not that of the issuer.');

  // Many providers put the email address only in userinfo. `email_verified` has to come from the same place.
  const inUserInfo =
    provider.kind === 'openid' &&
    server.userinfo_endpoint &&
    (claims.email === undefined || claims.email_verified === undefined);
  const info = inUserInfo ? await readUserInfo(provider, server, tokens.access_token, claims.sub) : undefined;
  const reported = info?.email === undefined ? claims : info;
  const subject = dialect.subjectOf ? dialect.subjectOf(provider, claims) : claims.sub;
  return {
    subject,
    email: reported.email,
    name: claims.name ?? info?.name,
    authTime: claims.auth_time,
    emailTrust: dialect.emailTrust(provider, reported),
    sent: info ? [claims, info] : [claims],
  };
}

/** Microsoft publishes the keys of all its issuers together, each with the one that it may sign for. */
function isKeyOfIssuer(
  { jwks }: Partial<oauth.ExportedJWKSCache>,
  token: string,
  { iss, tid }: oauth.IDToken,
): boolean {
  const { kid } = decodeProtectedHeader(token);
  const signers = jwks?.keys.filter((key) => kid === undefined || key.kid === kid) ?? [];
  return signers.every((key) => String(Reflect.get(key, 'issuer') ?? iss).replace(TENANT_PLACE, String(tid)) === iss);
}

/** If this fails, a linked identity still signs in, and a new one is asked for an email address. */
function readUserInfo(provider: Provider, server: oauth.AuthorizationServer, accessToken: string, subject: string) {
  const client = { client_id: provider.clientId };
  return oauth
    .userInfoRequest(server, client, accessToken, optionsFor(provider))
    .then((response) => oauth.processUserInfoResponse(server, client, subject, response))
    .catch(() => undefined);
}
