// The authorization code flow, with us as the client. A provider's tokens are never stored.
import { errorFields } from '@gatehouse/http';
import type { Provider } from '@gatehouse/rules';
import * as oauth from 'oauth4webapi';
import { Fault, Outage } from '../failure.ts';
import { clientSecret, postedName } from './apple.ts';
import type { ProviderClaims } from './claims.ts';
import { DIALECTS } from './dialects.ts';
import { githubServer, readGithubUser } from './github.ts';
import { optionsFor, ProviderDown } from './http.ts';
import { discover, readOpenIdUser } from './openid.ts';

/** What the authorization request and the token request of one flow share. */
export interface CodeFlow {
  state: string;
  verifier: string;
  nonce: string;
  redirectUri: string;
}

const GITHUB = { parameters: { scope: 'user:email' }, reauthenticate: { prompt: 'select_account' } };

/** For the log. A provider's own description is left out, since it may quote a code. */
function reasonOf(provider: Provider, error: unknown) {
  const word =
    error instanceof oauth.ResponseBodyError || error instanceof oauth.AuthorizationResponseError
      ? error.error
      : undefined;
  const ours =
    error instanceof oauth.OperationProcessingError || error instanceof TypeError || error instanceof ProviderDown
      ? error.message
      : undefined;
  return {
    cause: 'provider',
    provider: provider.id,
    ...errorFields(error),
    reason: word?.match(/^\w{1,60}$/)?.[0] ?? ours?.slice(0, 200),
  };
}

const isDown = (error: unknown) =>
  error instanceof ProviderDown ||
  (error instanceof oauth.AuthorizationResponseError &&
    ['server_error', 'temporarily_unavailable'].includes(error.error));

async function serverOf(provider: Provider): Promise<oauth.AuthorizationServer> {
  if (provider.kind === 'github') return githubServer(provider);
  return discover(provider).catch((error) => {
    throw new Outage(reasonOf(provider, error));
  });
}

export async function authorizationUrl(
  provider: Provider,
  { state, verifier, nonce, redirectUri }: CodeFlow,
  reauthenticate: boolean,
): Promise<string> {
  const url = new URL((await serverOf(provider)).authorization_endpoint ?? '');
  const dialect = provider.kind === 'github' ? GITHUB : DIALECTS[provider.kind];
  const pkce = { code_challenge: await oauth.calculatePKCECodeChallenge(verifier), code_challenge_method: 'S256' };
  const parameters = {
    ...{ client_id: provider.clientId, redirect_uri: redirectUri, response_type: 'code', state, nonce },
    ...(provider.kind !== 'apple' && pkce),
    ...dialect.parameters,
    ...(reauthenticate && dialect.reauthenticate),
  };
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  // Apple does not read a plus as a space.
  return url.href.replace(/(?<=\?.*)\+/g, '%20');
}

/** Redeems a provider's response. Throws `invalid_credentials` if any of it is invalid, or `unavailable`. */
export async function exchangeCode(
  provider: Provider,
  flow: CodeFlow,
  answer: URLSearchParams,
): Promise<ProviderClaims> {
  const server = await serverOf(provider);
  try {
    const claims = await redeemAnswer(provider, server, flow, answer);
    if (typeof claims.subject !== 'string' || !/^[ -~]{1,255}$/.test(claims.subject))
      throw new TypeError('The subject is not as OpenID has it.');
    return claims;
  } catch (error) {
    const reason = reasonOf(provider, error);
    throw Object.assign(isDown(error) ? new Outage(reason) : new Fault('invalid_credentials', reason), {
      cause: error,
    });
  }
}

async function redeemAnswer(
  provider: Provider,
  server: oauth.AuthorizationServer,
  flow: CodeFlow,
  answer: URLSearchParams,
): Promise<ProviderClaims> {
  const { kind } = provider;
  const client = { client_id: provider.clientId };
  // Microsoft's issuer is known only from the token, where it is checked.
  const expected = kind === 'microsoft' ? { ...server, issuer: answer.get('iss') ?? server.issuer } : server;
  const response = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    await authentication(provider, server),
    oauth.validateAuthResponse(expected, client, answer, flow.state),
    flow.redirectUri,
    kind === 'apple' ? oauth.nopkce : flow.verifier,
    optionsFor(provider),
  );
  if (kind === 'github') return readGithubUser(provider, response);
  const reported = await readOpenIdUser(provider, DIALECTS[kind], server, response, flow.nonce);
  return kind === 'apple' ? { ...reported, name: postedName(answer) } : reported;
}

async function authentication(provider: Provider, server: oauth.AuthorizationServer): Promise<oauth.ClientAuth> {
  const secret = await clientSecret(provider);
  const takesBasic = server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
  if (provider.kind !== 'openid' || !takesBasic) return oauth.ClientSecretPost(secret);
  // The library escapes "-", "_" and "." as well, and many servers do not undo that.
  const credentials = btoa([provider.clientId, secret].map(encodeURIComponent).join(':'));
  return (_server, _client, _body, headers) => headers.set('Authorization', `Basic ${credentials}`);
}

/** Whether a provider's `error` says that the user turned back, or is not allowed to use us. */
export const isCancellation = (error = '') =>
  ['access_denied', 'user_cancelled_authorize', 'consent_required'].includes(error);
