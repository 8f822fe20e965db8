// The grant behind a site's cookie.
import type { Account } from '../../../core/object/account.ts';
import { defineOperation } from '../../../core/object/operation.ts';
import { newEvent, type EventDraft } from '../../../core/shared/events.ts';
import { grantsOf, toLiveGrant, type Grant } from '../../apps/index.ts';

interface SiteCookie {
  grantId: string;
  clientId: string;
  /** A cookie that was left on a site's former host must not work on its new one. */
  callback: string;
  /** The organisation that the proxy names. */
  org?: string;
}

function siteGrant(account: Account, { grantId, clientId, callback }: SiteCookie): Grant | undefined {
  const grant = grantsOf(account).live(grantId);
  return grant?.via === 'site' && grant.clientId === clientId && grant.redirectUri === callback ? grant : undefined;
}

/** It needs no epoch, since the cookie holds no role that could be stale. */
export const checkSiteGrant = defineOperation('checkSiteGrant', 'as_check', (account, cookie: SiteCookie) => {
  const { sessions, settings } = account;
  const grants = grantsOf(account);
  const grant = siteGrant(account, cookie);
  const session = grant && sessions.live(grant.sessionId);
  if (!grant || !session) return undefined;
  // A site never refreshes, so its checks keep the session from going idle. That is stored only now and then, so that a
  // check seldom writes.
  const now = Date.now();
  const due = now - session.refreshedAt > Math.min(60_000, (settings.IDLE_TTL_SECONDS * 1000) / 10);
  sessions.touch(session, due ? { refreshedAt: now } : undefined);
  return toLiveGrant(account, grants.touch(grant), cookie.org);
});

export const leaveSite = defineOperation(
  'leaveSite',
  'at_once',
  (account, cookie: SiteCookie & { ip: string | null }) => {
    const grant = siteGrant(account, cookie);
    if (!grant) return;
    const { userId, clientId, sessionId } = grant;
    // Tabs that signed in at the same time got a grant each, and a code may not be redeemed yet.
    const isAlike = (each: Pick<Grant, 'via' | 'clientId' | 'sessionId'>) =>
      each.via === 'site' && each.clientId === clientId && each.sessionId === sessionId;
    grantsOf(account).codes.deleteWhere(isAlike);
    grantsOf(account).endWhere(isAlike);
    const event: EventDraft = { type: 'app_revoked', details: { client_id: clientId } };
    account.outbox.addEvent(newEvent(userId, { actorId: userId, ip: cookie.ip }, event));
  },
);
