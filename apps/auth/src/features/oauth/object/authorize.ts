import { ApiError } from '@gatehouse/http';
import { bareResource } from '@gatehouse/rules';
import type { Account } from '../../../core/object/account.ts';
import { defineOperation } from '../../../core/object/operation.ts';
import { proofOf } from '../../../core/object/sessions.ts';
import { newEvent } from '../../../core/shared/events.ts';
import type { Actor } from '../../../core/shared/principal.ts';
import { belongsToSession, grantsOf, isInAllowedGroups, type Code, type GrantTerms } from '../../apps/index.ts';
import { appConnectedMail } from '../shared/mail.ts';

const MAX_CODES = 50;
const MAX_CONSENTS = 100;

export interface AuthorizeInput {
  code: Omit<Code, 'id' | 'proof'>;
  /** The session's proof must be no older than this. */
  provedSince: number;
  /** `given` applies this once, and `remember` to later requests too. `recall` looks for a remembered consent. */
  consent: 'needless' | 'ask' | 'recall' | 'given' | 'remember';
  /** The groups that the app is limited to. */
  limit: string[];
  actor: Actor;
}

/** Makes a code, or says what the user has to do first. */
export const authorize = defineOperation(
  'authorize',
  'after_revocations',
  (account, { code, provedSince, consent, limit, actor }: AuthorizeInput) => {
    const session = account.sessions.live(code.sessionId);
    if (!session) throw new ApiError('unauthorized');
    const proof = proofOf(session);
    if (proof.at < provedSince) return 'login_required';
    if (!isInAllowedGroups(limit, account.user.groups)) return 'not_in_group';
    if (consent === 'ask' || (consent === 'recall' && !hasConsented(account, code))) return 'consent_required';

    if (consent === 'remember') remember(account, code);
    if (consent === 'remember' || consent === 'given') {
      account.outbox.addEvent(
        newEvent(account.user.id, actor, { type: 'app_consented', details: { client_id: code.clientId } }),
      );
      // A stolen session must not be able to leave lasting access behind unnoticed.
      if (!belongsToSession(code)) account.notify(appConnectedMail.to(account.user.email));
    }
    const id = crypto.randomUUID();
    grantsOf(account).codes.keepLatest(MAX_CODES - 1, ({ expiresAt }) => expiresAt);
    grantsOf(account).codes.put({ ...code, id, proof });
    account.setAlarm();
    return { codeId: id };
  },
);

/** Consent for one organisation does not cover another. */
const consentId = ({ clientId, audience, membershipId }: GrantTerms) =>
  [clientId, bareResource(audience), membershipId].filter(Boolean).join(' ');

function hasConsented(account: Account, terms: GrantTerms): boolean {
  const consent = grantsOf(account).consents.get(consentId(terms));
  if (!consent || !(consent.lasting || belongsToSession(terms))) return false;
  return terms.scopes.every((scope) => consent.scopes.includes(scope));
}

/** Replaces the earlier consent. Merging them would allow something that the user was never shown. */
function remember(account: Account, terms: GrantTerms): void {
  if (hasConsented(account, terms)) return;
  const { consents } = grantsOf(account);
  const { clientId, audience, scopes } = terms;
  consents.put({
    id: consentId(terms),
    clientId,
    audience,
    scopes,
    lasting: !belongsToSession(terms),
    createdAt: Date.now(),
  });
  consents.keepLatest(MAX_CONSENTS, ({ createdAt }) => createdAt);
}
