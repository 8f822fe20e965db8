// A trip to an organisation's IdP. Its cookie binds it to one browser, one connection and one purpose.
import type { Authority } from '../../core/shared/change.ts';
import { deleteFromBrowser, findInBrowser, saveInBrowser } from '../../core/worker/browser-state.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { randomToken } from '../../platform/keys/bytes.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { OrgRef } from '../organizations/index.ts';
import { STATE_TTL_MS } from '../passwordless/api.ts';

export type SsoPurpose =
  /** With `userId`, it reauthenticates that user, and nobody else will do. */
  | { to: 'sign_in'; activationId: string; remember: boolean; userId?: string }
  | { to: 'test'; revision: string; authority: Authority };

export interface SsoFlow {
  /** OAuth's `state`, and in SAML the `RelayState` and the request's id. */
  id: string;
  expiresAt: number;
  orgId: string;
  purpose: SsoPurpose;
  /** A path on this site. */
  next: string;
  verifier: string;
  nonce: string;
}

export interface RequestOptions {
  /** Asks the IdP to make the user sign in again. */
  anew: boolean;
  loginHint?: string;
}

const flowFormat = sealedFormat<SsoFlow>('ghso1', ['id', 'expiresAt', 'orgId', 'purpose', 'next', 'verifier', 'nonce']);

export const isFlowId = (text: string) => /^[\w-]{24}$/.test(text);

export function newFlow({ id: orgId }: OrgRef, purpose: SsoPurpose, next: string): SsoFlow {
  const secrets = { id: randomToken(18), verifier: randomToken(32), nonce: randomToken(18) };
  return { ...secrets, orgId, purpose, next, expiresAt: Date.now() + STATE_TTL_MS };
}

export const saveFlow = (context: RequestContext, flow: SsoFlow) => saveInBrowser(context, flowFormat, flow);

/** Returns and deletes a callback's flow, if this browser began it with this organisation. */
export async function takeFlow(context: RequestContext, org: OrgRef): Promise<SsoFlow | undefined> {
  const flow = await findInBrowser(context, flowFormat, context.c.req.query('state'));
  if (flow?.orgId !== org.id) return undefined;
  deleteFromBrowser(context, flow.id);
  return flow;
}
