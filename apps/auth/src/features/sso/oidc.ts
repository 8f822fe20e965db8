// A connection by OpenID Connect, which is a provider that an owner has set up.
import { invalid, isUuid, type ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { Provider } from '@gatehouse/rules';
import * as oauth from 'oauth4webapi';
import { SSO_PREFIX } from '../../core/shared/gate.ts';
import { toApiError } from '../../platform/failure.ts';
import { PERSONAL_ACCOUNTS } from '../../platform/providers/dialects.ts';
import { authorizationUrl, exchangeCode, type CodeFlow } from '../../platform/providers/flow.ts';
import { discover } from '../../platform/providers/openid.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { OrgRef } from '../organizations/index.ts';
import { toAsserted, type Asserted } from './asserted.ts';
import { isAllowedUrl, openSecret, ssoUrls, type Connected, type ConnectionConfig } from './connection.ts';
import type { RequestOptions, SsoFlow } from './flow.ts';
import { SsoFailure, type SsoProblem } from './problems.ts';

const GOOGLE = 'https://accounts.google.com';
const MICROSOFT_HOST = /(^|\.)(microsoftonline\.(com|us|cn)|windows\.net|microsoft\.com|live\.com)$/;

type OidcConfig = Extract<ConnectionConfig, { type: 'oidc' }>;

function providerFor(
  runtime: Runtime,
  { slug }: OrgRef,
  { issuer, clientId }: Pick<OidcConfig, 'issuer' | 'clientId'>,
  secret = '',
): Provider {
  const id = SSO_PREFIX + slug;
  const allowsUrl = (url: string) => isAllowedUrl(runtime, url);
  return {
    id,
    name: id,
    kind: issuer === GOOGLE ? 'google' : 'openid',
    issuer,
    clientId,
    secret,
    trustEmail: false,
    allowsUrl,
  };
}

/** Anybody can create a tenant, or a personal account, and give it any email address. */
function isMultiTenant({ hostname, pathname }: URL): boolean {
  const [, tenant = ''] = pathname.toLowerCase().split('/');
  return MICROSOFT_HOST.test(hostname) && (!isUuid(tenant) || tenant === PERSONAL_ACCOUNTS);
}

/** Returns the issuer in the form in which it is stored, if its discovery document is in order. Throws a 422. */
export async function checkIssuer(runtime: Runtime, org: OrgRef, typed: string): Promise<string> {
  const url = URL.parse(typed.trim());
  if (!url || url.search || url.hash || !isAllowedUrl(runtime, url.href))
    throw invalid('issuer', errorMessage('sso.url'));
  if (isMultiTenant(url)) throw invalid('issuer', errorMessage('sso.multi_tenant'));
  const issuer = url.href.replace(/\/(\.well-known\/openid-configuration)?$/, '');
  const server = await discover(providerFor(runtime, org, { issuer, clientId: '' })).catch(() => undefined);
  if (!server) throw invalid('issuer', errorMessage('sso.discovery'));
  const endpoints = [server.authorization_endpoint, server.token_endpoint, server.jwks_uri];
  if (!endpoints.every((each) => isAllowedUrl(runtime, each ?? ''))) throw invalid('issuer', errorMessage('sso.url'));
  return issuer;
}

const flowOf = (runtime: Runtime, org: OrgRef, { id, verifier, nonce }: SsoFlow): CodeFlow => ({
  state: id,
  verifier,
  nonce,
  redirectUri: ssoUrls(runtime, org).redirectUri,
});

export async function oidcRequestUrl(
  runtime: Runtime,
  org: OrgRef,
  config: OidcConfig,
  flow: SsoFlow,
  { anew, loginHint }: RequestOptions,
): Promise<string> {
  const url = await authorizationUrl(providerFor(runtime, org, config), flowOf(runtime, org, flow), anew).catch(
    () => '',
  );
  if (!isAllowedUrl(runtime, url)) throw new SsoFailure('unreachable');
  return loginHint ? `${url}&login_hint=${encodeURIComponent(loginHint)}` : url;
}

/** The library's checks by the claim that they name, and the token endpoint's errors. */
const CAUSES = new Map<unknown, SsoProblem>([
  ['aud', 'audience'],
  ['azp', 'audience'],
  ['iss', 'issuer'],
  ['exp', 'clock'],
  ['nbf', 'clock'],
  ['invalid_client', 'secret'],
  ['unauthorized_client', 'secret'],
]);

function diagnose({ code, cause }: ApiError): SsoFailure {
  if (code === 'unavailable') return new SsoFailure('unreachable');
  if (cause instanceof oauth.WWWAuthenticateChallengeError) return new SsoFailure('secret');
  if (cause instanceof oauth.ResponseBodyError || cause instanceof oauth.AuthorizationResponseError)
    return new SsoFailure(CAUSES.get(cause.error) ?? 'idp_refused', cause.error.slice(0, 60));
  if (!(cause instanceof oauth.OperationProcessingError)) return new SsoFailure('malformed');
  const isKeyWrong = cause.code === oauth.KEY_SELECTION || /signature/.test(cause.message);
  return new SsoFailure(
    CAUSES.get(Reflect.get(Object(cause.cause), 'claim')) ?? (isKeyWrong ? 'certificate' : 'malformed'),
    cause.message.slice(0, 200),
  );
}

export async function readOidcAnswer(
  runtime: Runtime,
  { org, connection }: Connected,
  config: OidcConfig,
  flow: SsoFlow,
  answer: URLSearchParams,
): Promise<Asserted> {
  const provider = providerFor(runtime, org, config, await openSecret(runtime, org, connection.clientSecret ?? ''));
  const {
    subject,
    email,
    name,
    authTime,
    sent = [],
  } = await exchangeCode(provider, flowOf(runtime, org, flow), answer).catch((error) => {
    throw diagnose(toApiError(error));
  });
  const { nonce, ...claims }: Record<string, unknown> = Object.assign({}, ...sent.toReversed());
  return {
    ...toAsserted(claims, {
      subject: String(subject),
      email: config.emailClaim ? claims[config.emailClaim] : email,
      name,
    }),
    authenticatedAt: typeof authTime === 'number' ? Math.max(authTime, 0) * 1000 : undefined,
    isUnverified: sent.some(({ email_verified }) => String(email_verified).toLowerCase() === 'false'),
    hostedDomain:
      provider.kind === 'google'
        ? String(claims.hd ?? '')
            .toLowerCase()
            .slice(0, 200)
        : undefined,
  };
}
