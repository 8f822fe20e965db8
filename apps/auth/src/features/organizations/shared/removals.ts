// Somebody who was removed does not rejoin by single sign-on, whether with a new account or a new email address.
import type { UserRow } from '@gatehouse/db';
import { sql, type SQL } from 'drizzle-orm';
import { isSsoIdentity, type ProvedIdentity } from '../../../core/shared/gate.ts';
import type { OrgRef } from './org.ts';

type Person = Pick<UserRow, 'id' | 'email'> & { identities: ProvedIdentity[] };

/** A query for the hashes of everything by which an identity provider could name this person. */
function hashesOf({ id, email, identities }: Person): SQL {
  const ofIdentities = identities
    .filter(isSsoIdentity)
    .flatMap((each) => [`${each.issuer} ${each.subject}`, each.email ?? email]);
  return sql`select distinct encode(sha256(convert_to(name, 'UTF8')), 'hex') as hash
    from jsonb_array_elements_text(${JSON.stringify([id, email, ...ofIdentities])}::jsonb) as name`;
}

/** A part of the removal's statement. */
export const recordRemoval = (org: OrgRef, person: Person) =>
  sql`insert into org_removals (org_id, hash) select ${org.id}::uuid, hash from (${hashesOf(person)}) as hashes, changed on conflict do nothing`;

export const wasRemoved = (org: OrgRef, person: Person) =>
  sql`exists (select from org_removals where org_id = ${org.id} and hash in (${hashesOf(person)}))`;
