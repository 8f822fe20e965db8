// The app's side of OAuth. Gatehouse's endpoints are known, so no request waits for discovery.
import * as oauth from 'oauth4webapi';
import { withDeadline } from '../checker.ts';
import { DEFAULT_TIMEOUT_MS, Misconfigured, CheckFailure, OUTGOING_HEADERS } from '../guard.ts';
import { PATHS, type SignInContext } from './context.ts';

type Tokens = oauth.TokenEndpointResponse;

const serverOf = ({ issuer }: SignInContext): oauth.AuthorizationServer => ({
  issuer,
  token_endpoint: `${issuer}/api/oauth/token`,
  revocation_endpoint: `${issuer}/api/oauth/revoke`,
  authorization_response_iss_parameter_supported: true,
});
const clientOf = ({ clientId }: SignInContext): oauth.Client => ({ client_id: clientId });
const callerOf = (context: SignInContext) =>
  [serverOf(context), clientOf(context), oauth.ClientSecretPost(context.clientSecret)] as const;
const callbackOf = ({ url }: SignInContext) => url.origin + PATHS.callback;

export const randomText = () => oauth.generateRandomCodeVerifier();

export async function authorizationUrl(
  context: SignInContext,
  scope: string,
  state: string,
  verifier: string,
  ssoFor?: string,
): Promise<string> {
  const query = new URLSearchParams({
    response_type: 'code',
    client_id: context.clientId,
    redirect_uri: callbackOf(context),
    scope,
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(ssoFor && { sso_for: ssoFor }),
  });
  return `${context.issuer}/oauth/authorize?${query}`;
}

export function logoutUrl({ issuer, clientId, url }: SignInContext, idToken: string | undefined): string {
  const query = new URLSearchParams({ client_id: clientId, post_logout_redirect_uri: `${url.origin}/` });
  if (idToken) query.set('id_token_hint', idToken);
  return `${issuer}/oauth/logout?${query}`;
}

/** The callback's parameters if they hold an authorization code from Gatehouse. */
export function readAuthorizationResponse(
  context: SignInContext,
  state: string,
): URLSearchParams | 'denied' | undefined {
  const { issuer, url } = context;
  try {
    const parameters = oauth.validateAuthResponse(serverOf(context), clientOf(context), url, state);
    return parameters.getAll('code').filter(Boolean).length === 1 ? parameters : undefined;
  } catch (error) {
    if (!(error instanceof oauth.AuthorizationResponseError)) {
      if ((url.searchParams.get('iss') ?? issuer) === issuer) return undefined;
      throw new Misconfigured("the answer came from another issuer; GATEHOUSE_URL must be Gatehouse's APP_URL");
    }
    if (error.error === 'access_denied') return 'denied';
    if (error.error === 'invalid_scope') throw new Misconfigured('it asks for a scope that it was not registered with');
    if (/^[a-z_]{1,40}$/.test(error.error))
      throw new Misconfigured(`Gatehouse answered its request with ${error.error}`);
    return undefined;
  }
}

/** Undefined if the code is used or too old. */
export function redeem(
  context: SignInContext,
  parameters: URLSearchParams,
  verifier: string,
): Promise<Tokens | undefined> {
  return call(context, async (options) => {
    const sent = oauth.authorizationCodeGrantRequest(
      ...callerOf(context),
      parameters,
      callbackOf(context),
      verifier,
      options,
    );
    return oauth.processAuthorizationCodeResponse(serverOf(context), clientOf(context), await sent);
  });
}

/**
 * Undefined if the grant has ended. The refresh token is not rotated, because it is stored in the browser: after a lost
 * reply or a slow upload the old one could arrive later than the grace period, and Gatehouse would treat that as theft.
 */
export function refresh(context: SignInContext, refreshToken: string, scope?: string): Promise<Tokens | undefined> {
  return call(context, async (options) => {
    const keeping = { ...options, additionalParameters: { rotate: 'false', ...(scope && { scope }) } };
    const response = await oauth.refreshTokenGrantRequest(...callerOf(context), refreshToken, keeping);
    return oauth.processRefreshTokenResponse(serverOf(context), clientOf(context), response);
  });
}

export function revoke(context: SignInContext, refreshToken: string): Promise<void> {
  return call(context, async (options) =>
    oauth.processRevocationResponse(await oauth.revocationRequest(...callerOf(context), refreshToken, options)),
  );
}

async function call<T>(
  { issuer, options: { timeoutMs = DEFAULT_TIMEOUT_MS } }: SignInContext,
  send: (options: oauth.TokenEndpointRequestOptions) => Promise<T>,
): Promise<T | undefined> {
  try {
    const insecure = issuer.startsWith('http:');
    return await withDeadline(timeoutMs, (signal) =>
      send({ signal, headers: OUTGOING_HEADERS, [oauth.allowInsecureRequests]: insecure }),
    );
  } catch (error) {
    const refusal = await oauthErrorOf(error);
    if (refusal === 'invalid_grant') return undefined;
    if (refusal === 'invalid_client')
      throw new Misconfigured('Gatehouse refuses its GATEHOUSE_CLIENT_ID or GATEHOUSE_CLIENT_SECRET');
    if (error instanceof oauth.OperationProcessingError)
      throw new CheckFailure(`the reply of ${issuer} was unfit (${error.code})`);
    throw error instanceof TypeError ? new CheckFailure(`${issuer} could not be reached`) : error;
  }
}

async function oauthErrorOf(error: unknown): Promise<unknown> {
  if (error instanceof oauth.ResponseBodyError) return error.error;
  if (!(error instanceof oauth.WWWAuthenticateChallengeError)) return undefined;
  const body = (await error.response.json().catch(() => null)) as { error?: unknown } | null;
  return body?.error;
}
