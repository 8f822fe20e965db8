// What an authenticated app does with its grant. Each operation is one synchronous step, so none races another.
import { matchesRedirectUri, sameResource, type AuditEventType } from '@gatehouse/rules';
import type { Account } from '../../../core/object/account.ts';
import { defineOperation } from '../../../core/object/operation.ts';
import { classifyRefreshToken, rotate } from '../../../core/object/rotation.ts';
import { newEvent } from '../../../core/shared/events.ts';
import {
  belongsToSession,
  grantOf,
  grantsOf,
  isVisibleTo,
  remainingScopes,
  toLiveGrant,
  type App,
  type Code,
  type Grant,
  type GrantRef,
  type LiveGrant,
  type OrgAware,
} from '../../apps/index.ts';

export type Refusal = 'invalid_grant' | 'invalid_scope' | 'invalid_target';

export interface TokenRequest extends OrgAware {
  app: App;
  ip: string | null;
  /** It must be the audience that the user consented to. */
  resource?: string;
  /** A code or grant that is bound to an organisation is only read: it is neither redeemed nor refreshed. */
  previewIfBound?: boolean;
}

export interface CodeRedemption extends TokenRequest, Pick<Code, 'via' | 'redirectUri' | 'challenge'> {
  codeId: string;
}

export const redeemCode = defineOperation(
  'redeemCode',
  'after_revocations',
  (account, request: CodeRedemption): (LiveGrant & Pick<Code, 'nonce'>) | Refusal => {
    const { profile } = account;
    const grants = grantsOf(account);
    const code = grants.codes.get(request.codeId);
    if (!code) return refuseSpentCode(account, request);
    // A failed attempt leaves the code valid. Otherwise anybody who saw the code could break the sign-in.
    if (!profile || !matchesCode(code, request) || !isVisibleTo(request, code)) return 'invalid_grant';
    if (!grants.isRedeemable(code)) return 'invalid_grant';
    const scopes = remainingScopes(request.app, code, profile.user);
    if (!scopes) return 'invalid_grant';
    if (!isAudience(code, request)) return 'invalid_target';
    if (request.previewIfBound && code.membershipId) return toLiveGrant(account, { ...code, generation: 0 });

    const isRepeat = grants.list().some((each) => each.clientId === code.clientId && each.sessionId === code.sessionId);
    const grant = grants.add(code, profile);
    // The app's object has to know its holders, and the app may have been narrowed since this Worker cached it.
    if (!request.app.open) grants.queueReview(code.clientId);
    if (isRepeat) account.setAlarm();
    else audit(account, grant, request, 'app_authorized');
    return { ...toLiveGrant(account, grant), scopes, nonce: code.nonce };
  },
);

/** Two parties had everything that the code needs, and we cannot tell which one got the tokens. So the grant ends. */
function refuseSpentCode(account: Account, request: CodeRedemption): Refusal {
  const grant = grantsOf(account).live(request.codeId);
  // A device's polls may overlap, so a repeat is no sign of theft.
  if (grant && grant.via !== 'device' && matchesCode(grant, request)) end(account, grant, request, 'app_code_reused');
  return 'invalid_grant';
}

function matchesCode(code: Omit<Code, 'nonce'>, { app, via, challenge, redirectUri }: CodeRedemption): boolean {
  if (code.clientId !== app.clientId || code.via !== via || code.challenge !== challenge) return false;
  const sentTo = code.redirectUri;
  if (sentTo === undefined) return true;
  // With PKCE, OAuth 2.1 does not require the `redirect_uri`.
  const named =
    redirectUri === undefined ? challenge !== undefined || code.uriImplied === true : redirectUri === sentTo;
  return named && app.redirect_uris.some((registered) => matchesRedirectUri(registered, sentTo));
}

export const refreshGrant = defineOperation(
  'refreshGrant',
  'after_revocations',
  (account, request: TokenRequest & GrantRef & { scopes?: string[]; keep?: boolean }): LiveGrant | Refusal => {
    const { sessions } = account;
    const grants = grantsOf(account);
    grants.review(request.app);
    const grant = ownGrant(account, request);
    if (!grant) return 'invalid_grant';
    const now = Date.now();
    const status = classifyRefreshToken(grant, request.generation, now, sessions.graceMs);
    if (status === 'stolen') {
      end(account, grant, request, 'refresh_token_reused');
      return 'invalid_grant';
    }
    const { app, scopes: asked = grant.scopes } = request;
    const scopes = remainingScopes(app, { ...grant, scopes: asked }, account.user);
    if (!scopes) {
      // The caller's cached app may be older than the grant.
      if (app.version >= grant.appVersion) grants.end(grant.id);
      return 'invalid_grant';
    }
    if (!asked.every((scope) => grant.scopes.includes(scope))) return 'invalid_scope';
    if (!isAudience(grant, request)) return 'invalid_target';
    if (request.previewIfBound && grant.membershipId) return toLiveGrant(account, grant);

    // Activity in the app keeps the session from going idle.
    const session = belongsToSession(grant) && sessions.live(grant.sessionId);
    if (session) sessions.touch(session, { refreshedAt: now });
    const rotation = status === 'current' && !request.keep ? rotate(grant, now, sessions.graceMs) : undefined;
    return { ...toLiveGrant(account, grants.touch(grant, { ...rotation, refreshedAt: now })), scopes };
  },
);

export const revokeGrant = defineOperation('revokeGrant', 'at_once', (account, request: TokenRequest & GrantRef) => {
  // Any Worker may end a grant.
  const grant = ownGrant(account, { ...request, knowsOrgs: true });
  if (grant) end(account, grant, request, 'app_revoked');
});

/** The grant of a current refresh token, for introspection. This does not count as a use. */
export const peekGrant = defineOperation(
  'peekGrant',
  'after_revocations',
  (account, request: { app: App } & GrantRef & OrgAware) => {
    const grant = ownGrant(account, request);
    const scopes = grant?.generation === request.generation && remainingScopes(request.app, grant, account.user);
    return scopes ? { ...toLiveGrant(account, grant), scopes } : undefined;
  },
);

function ownGrant(account: Account, request: { app: App } & GrantRef & OrgAware): Grant | undefined {
  const grant = grantOf(account, request);
  return grant?.clientId === request.app.clientId ? grant : undefined;
}

const isAudience = ({ audience }: Pick<Code, 'audience'>, { resource = audience }: TokenRequest) =>
  sameResource(resource, audience);

function end(account: Account, grant: Grant, request: TokenRequest, type: AuditEventType): void {
  grantsOf(account).end(grant.id);
  audit(account, grant, request, type);
}

function audit({ outbox }: Account, { userId, clientId }: Grant, { ip }: TokenRequest, type: AuditEventType): void {
  outbox.addEvent(newEvent(userId, { actorId: null, ip }, { type, details: { client_id: clientId } }));
}
