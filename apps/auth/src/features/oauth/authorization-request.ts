import { ApiError } from '@gatehouse/http';
import { matchesRedirectUri } from '@gatehouse/rules';
import type { RequestContext } from '../../platform/http/context.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { App, GrantTerms } from '../apps/index.ts';
import { OAuthError } from './endpoint.ts';
import { findOrFetchApp } from './open-apps.ts';
import { readOrganization, readTerms, toQuery, type Parameters } from './parameters.ts';
import { isSiteCallback } from './sites/site.ts';
import { readHint } from './tokens.ts';

/** The request is passed through the sign-in pages as their destination, and has to fit in a cookie. */
const MAX_LENGTH = 2900;
/** How long a sign-in that was made for a request satisfies its `prompt=login` or `max_age`. */
const PATIENCE_MS = 600_000;

const CARRIED = [
  ...['client_id', 'redirect_uri', 'response_type', 'scope', 'resource', 'state', 'nonce'],
  ...['code_challenge', 'code_challenge_method', 'prompt', 'max_age', 'login_hint', 'ui_locales'],
  ...['organization', 'sso_for'],
];

/**
 * Replaces an `id_token_hint` while the user signs in. With many groups, the ID token alone is too long for a cookie.
 */
const shortHintFormat = sealedFormat<{ userId: string; clientId: string }>('ghh1', ['userId', 'clientId']);

/** Where the response may be sent. Nobody is redirected before this is known. */
export interface Recipient {
  app: App;
  redirectUri: string;
  state?: string;
}

export interface AuthorizationRequest {
  code: GrantTerms & { redirectUri: string; uriImplied: boolean; challenge?: string; nonce?: string };
  prompt: Set<string>;
  /** When the request first arrived. */
  askedAt: number;
  provedSince: number;
  loginHint?: string;
  /** The organisation to bind the grant to. */
  organization?: string;
  /** An organisation whose single sign-on comes first if it is due. It binds nothing, so a visitor gains nothing by editing it. */
  ssoFor?: string;
  /** The only user that the app will accept, from `id_token_hint`. */
  expectedUserId?: string;
  /** The request to resume after sign-in or consent. */
  query: string;
}

/** Throws a 400, for the page to show. */
export async function readRecipient(context: RequestContext, parameters: Parameters): Promise<Recipient> {
  try {
    const app = await findOrFetchApp(context, parameters.require('client_id'));
    if (!app) throw new OAuthError('invalid_client', 'No app has this client_id. It may have been removed.');
    const implied =
      app.redirect_uris.length === 1 && !parameters.scopes?.includes('openid') ? app.redirect_uris[0] : undefined;
    const redirectUri = parameters.get('redirect_uri') ?? implied ?? parameters.require('redirect_uri');
    if (!app.redirect_uris.some((registered) => matchesRedirectUri(registered, redirectUri)))
      throw new OAuthError('invalid_request', 'The redirect_uri is not one that the app has registered.');
    const state = parameters.get('state');
    if (state && state.length > MAX_LENGTH) throw new OAuthError('invalid_request', 'The state is too long.');
    return { app, redirectUri, state };
  } catch (error) {
    throw error instanceof OAuthError ? new ApiError('bad_request', { message: error.message }) : error;
  }
}

/** Throws an `OAuthError`, for the app. */
export async function readRequest(
  runtime: Runtime,
  { app, redirectUri }: Recipient,
  parameters: Parameters,
): Promise<AuthorizationRequest> {
  for (const name of ['request', 'request_uri'])
    if (parameters.get(name)) throw new OAuthError(`${name}_not_supported`, 'Send the parameters in the query.');
  if (parameters.require('response_type') !== 'code')
    throw new OAuthError('unsupported_response_type', 'The response_type must be code.');
  if ((parameters.get('response_mode') ?? 'query') !== 'query')
    throw new OAuthError('invalid_request', 'The response_mode must be query.');
  const prompt = new Set(parameters.get('prompt')?.split(' ').filter(Boolean));
  if (prompt.has('none') && prompt.size > 1) throw new OAuthError('invalid_request', 'The prompt none stands alone.');

  // It needs no signature: whoever could change it could also drop `prompt`, and the app learns the truth from
  // `auth_time`.
  const now = Date.now();
  const askedAt = Math.min(Math.max(Number(parameters.get('asked_at')) || now, now - PATIENCE_MS), now);
  const expectedUserId = await readExpectedUser(runtime, app, parameters);
  const query = toQuery({
    ...Object.fromEntries(CARRIED.map((name) => [name, parameters.get(name)])),
    id_token_hint:
      expectedUserId &&
      (await runtime.sealer.seal(shortHintFormat, { userId: expectedUserId, clientId: app.clientId })),
    asked_at: String(askedAt),
  });
  if (query.length > MAX_LENGTH)
    throw new OAuthError('invalid_request', `The request has more than ${MAX_LENGTH} characters.`);

  return {
    code: {
      ...readTerms(app, parameters, isSiteCallback(app, redirectUri) ? 'site' : 'code'),
      redirectUri,
      uriImplied: !parameters.get('redirect_uri'),
      challenge: readChallenge(app, parameters),
      nonce: parameters.get('nonce'),
    },
    prompt,
    askedAt,
    provedSince: askedAt - (prompt.has('login') ? 0 : readMaxAge(parameters) * 1000),
    loginHint: parameters.get('login_hint'),
    // A site's organisation comes from its proxy, and never from a request that the visitor can edit.
    organization: isSiteCallback(app, redirectUri) ? undefined : readOrganization(parameters),
    ssoFor: parameters.get('sso_for'),
    expectedUserId,
    query,
  };
}

function readChallenge(app: App, parameters: Parameters): string | undefined {
  const [challenge, method] = [parameters.get('code_challenge'), parameters.get('code_challenge_method')];
  if (!challenge && !method && app.confidential && !app.open) return undefined;
  if (method === 'S256' && /^[\w-]{43}$/.test(challenge ?? '')) return challenge;
  throw new OAuthError('invalid_request', 'Send a code_challenge, with the code_challenge_method S256.');
}

function readMaxAge(parameters: Parameters): number {
  const text = parameters.get('max_age');
  if (text && !/^\d+$/.test(text)) throw new OAuthError('invalid_request', 'The max_age is a number of seconds.');
  return Number(text ?? Infinity);
}

async function readExpectedUser(runtime: Runtime, app: App, parameters: Parameters): Promise<string | undefined> {
  const token = parameters.get('id_token_hint');
  if (!token) return undefined;
  const short = await runtime.sealer.open(shortHintFormat, token);
  if (short?.clientId === app.clientId) return short.userId;
  const hint = await readHint(runtime, token);
  if (hint?.app.clientId !== app.clientId)
    throw new OAuthError('invalid_request', 'The id_token_hint is not one that this app was given.');
  return hint.userId;
}
