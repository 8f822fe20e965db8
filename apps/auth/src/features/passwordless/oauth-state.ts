// The OAuth state of a redirect to a provider. Its cookie binds it to one browser, one provider and one purpose.
import { providerCallbackUrl, type Provider } from '@gatehouse/rules';
import { deleteFromBrowser, findInBrowser, saveInBrowser } from '../../core/worker/browser-state.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { randomToken } from '../../platform/keys/bytes.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import { authorizationUrl, type CodeFlow } from '../../platform/providers/flow.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { STATE_TTL_MS } from './round-trip.ts';

export type Purpose =
  | { to: 'sign_in'; remember: boolean }
  /** Reauthenticates this user's session, with an identity that is already linked. */
  | { to: 'prove'; userId: string }
  | { to: 'link'; userId: string; sessionId: string; securityStamp: string; gaveCode?: boolean };

export interface OAuthState {
  /** OAuth's `state`. */
  id: string;
  expiresAt: number;
  provider: string;
  purpose: Purpose;
  /** A path on this site. */
  next: string;
  verifier: string;
  nonce: string;
}

const stateFormat = sealedFormat<OAuthState>('ght1', [
  'id',
  'expiresAt',
  'provider',
  'purpose',
  'next',
  'verifier',
  'nonce',
]);

export function findProvider({ settings }: Runtime, id: string | undefined): Provider | undefined {
  return settings.providers.find((each) => each.id === id);
}

export function codeFlowOf({ settings }: Runtime, { id, provider, verifier, nonce }: OAuthState): CodeFlow {
  // Each provider has its own callback URL, so that none can answer for another.
  return { state: id, verifier, nonce, redirectUri: providerCallbackUrl(settings.APP_URL, provider) };
}

/**
 * Returns the provider's authorization URL. With `reauthenticate`, the provider is asked to make the user sign in
 * again.
 */
export async function startAuthorization(
  context: RequestContext,
  provider: Provider,
  { reauthenticate, ...asked }: Pick<OAuthState, 'purpose' | 'next'> & { reauthenticate: boolean },
): Promise<string> {
  const secrets = { id: randomToken(18), verifier: randomToken(32), nonce: randomToken(18) };
  const state = { ...asked, ...secrets, provider: provider.id, expiresAt: Date.now() + STATE_TTL_MS };
  const url = await authorizationUrl(provider, codeFlowOf(context.runtime, state), reauthenticate);
  await saveInBrowser(context, stateFormat, state);
  return url;
}

/** Returns and deletes a callback's state, if this browser began the flow with this provider. */
export async function takeOAuthState(context: RequestContext, provider: Provider): Promise<OAuthState | undefined> {
  const state = await findInBrowser(context, stateFormat, context.c.req.query('state'));
  if (state?.provider !== provider.id) return undefined;
  deleteFromBrowser(context, state.id);
  return state;
}
