import type { ClientBase } from 'pg';
import { PORTABLE_COLUMNS, type PortableUser } from './format.ts';

const BATCH_ROWS = 5000;

type StoredUser = Omit<PortableUser, 'created_at' | 'confirmed_at'> & { created_at: Date; confirmed_at: Date | null };

/** Every user as of one moment, oldest first, in batches that are never empty. */
export async function* fetchUsers(client: ClientBase): AsyncIterable<PortableUser[]> {
  await client.query('begin read only');
  await client.query(
    `declare outgoing cursor for select ${PORTABLE_COLUMNS.join(', ')} from users order by created_at, id`,
  );
  for (;;) {
    const { rows } = await client.query<StoredUser>(`fetch ${BATCH_ROWS} from outgoing`);
    if (rows.length === 0) break;
    yield rows.map((row) => ({
      ...row,
      // Connections are not exported, and a new one inherits no identity.
      identities: row.identities.filter(({ issuer }) => !issuer.startsWith('sso:')),
      confirmed_at: row.confirmed_at?.toISOString() ?? null,
      created_at: row.created_at.toISOString(),
    }));
  }
  await client.query('commit');
}

/** Counts what an export does not hold. */
export async function countLeftOut(client: ClientBase): Promise<Record<'apps' | 'orgs' | 'memberships', number>> {
  const { rows } = await client.query(`
    select (select count(*)::int from apps) as apps,
      (select count(*)::int from orgs where deleted_at is null) as orgs,
      (select count(*)::int from org_members join orgs on orgs.id = org_id where deleted_at is null) as memberships`);
  return rows[0];
}
