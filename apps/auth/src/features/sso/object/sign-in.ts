// Promise 16: a connection signs in only accounts at its organisation's verified domains, and only plain users.
import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { domainOf, type Settings } from '@gatehouse/rules';
import { sql, type SQL } from 'drizzle-orm';
import { combineSteps, defineChange, type Precondition, type Steps } from '../../../core/shared/change.ts';
import { isInvited, type ProvedIdentity } from '../../../core/shared/gate.ts';
import { confirmation, hadEmail } from '../../email-addresses/index.ts';
import { findIdentity, linking } from '../../identities/index.ts';
import { findMembership, joining, lockOf, wasRemoved, type OrgRef } from '../../organizations/index.ts';
import { claimingMailbox } from '../../passwordless/index.ts';
import { refusal, type DomainStates } from '../shared/admission.ts';

/** So many identities of one organisation stay on an account. Each replaced connection or subject leaves one behind. */
const KEPT_IDENTITIES = 3;

export interface SsoAdmission {
  org: OrgRef;
  identity: ProvedIdentity & { email: string };
  domains: DomainStates;
  mayJoin: boolean;
  /** The TOTP code was given too. */
  twoFactor: boolean;
  locale?: string;
}

/** Nobody may take an email address from under a link that could move an account back to it. */
export const isNotAwaitingUndo = (settings: Settings, email: string) =>
  sql`not exists (select from users where ${hadEmail(settings, email)})`;

function relinking(row: UserRow, identity: ProvedIdentity): Partial<Steps> {
  const linked = findIdentity(row, identity);
  if (linked)
    return linked.email === identity.email
      ? {}
      : {
          set: {
            identities: row.identities.map((each) => (each === linked ? { ...linked, email: identity.email } : each)),
          },
        };
  const dropped = row.identities.filter(({ provider }) => provider === identity.provider).slice(0, 1 - KEPT_IDENTITIES);
  return linking({ ...row, identities: row.identities.filter((each) => !dropped.includes(each)) }, identity);
}

/** With TOTP on, it links and joins only once the code was given. */
export const signInBySso = defineChange('signInBySso', (row, admission: SsoAdmission, settings, authority) => {
  const { org, identity, domains, mayJoin, twoFactor, locale } = admission;
  const isLinked = findIdentity(row, identity) !== undefined;
  if (!isLinked && row.email !== identity.email) throw new ApiError('invalid_challenge');
  const needed = [...new Set([row.email, identity.email].map(domainOf))];
  const hasLapsed = needed.some((domain) => domains.lapsed.includes(domain));
  if (!needed.every((domain) => domains.verified.includes(domain))) throw refusal('domain');
  if (hasLapsed && !(isLinked && row.confirmedAt)) throw refusal('domain');
  if (row.role !== 'user') throw refusal('privileged');
  if (row.disabled) throw new ApiError('account_disabled');
  if (hasLapsed) return undefined;

  const claim = claimingMailbox(row, authority);
  const isComplete = !row.totpSecret || twoFactor;
  const joins = isComplete && mayJoin && !findMembership(row.memberships, org.id);
  const steps = combineSteps(
    claim,
    claim.set && locale && !(isInvited(row) && row.locale) ? { set: { locale } } : {},
    isComplete ? relinking({ ...row, ...claim.set }, identity) : {},
    joins ? joining(row, org, { role: 'member', groups: [] }, authority, { reason: 'sso' }) : {},
  );
  if (Object.keys(steps.set).length === 0) return undefined;

  const under = (holds: SQL, error: ApiError): Precondition => ({ holds, error, lock: lockOf(org.slug) });
  const person = { ...row, identities: [...row.identities, identity] };
  return {
    ...steps,
    usernameIfFree: claim.set && confirmation(row).usernameIfFree,
    preconditions: [
      under(
        sql`exists (select from orgs where orgs.id = ${org.id} and deleted_at is null and not suspended)`,
        refusal('not_offered'),
      ),
      under(
        sql`(select count(*) from org_domains where org_id = ${org.id} and domain in ${needed} and verified_at is not null and not lapsed) = ${needed.length}`,
        refusal('domain'),
      ),
      ...(claim.set ? [under(isNotAwaitingUndo(settings, row.email), refusal('undo_pending'))] : []),
      ...(joins ? [under(sql`not ${wasRemoved(org, person)}`, new ApiError('invalid_challenge'))] : []),
    ],
  };
});
