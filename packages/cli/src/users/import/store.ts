import type { ClientBase } from 'pg';
import { PORTABLE_COLUMNS } from '../export/format.ts';
import type { Entry } from './rows.ts';

const COLUMN_LIST = PORTABLE_COLUMNS.join(', ');

/** Why a user of the file is not new to the database. */
export type Match =
  'present' | 'presentAndEnabled' | 'deletedHere' | 'adminHere' | 'emailTaken' | 'usernameTaken' | 'identityTaken';

export interface Comparison {
  fresh: Entry[];
  matched: Record<Match, Entry[]>;
  /** New users whose old id an account already has. */
  sharingExternalId: Entry[];
}

/** Opens a transaction and copies the users to a temporary table. Unless `insertStaged` follows, closing the connection undoes it. */
export async function stage(client: ClientBase, batches: Iterable<Entry[]>): Promise<void> {
  // With Postgres's default of 4 MB, the rows that the triggers get would go through the disk, and the insert would stop
  // to merge a search index before the second connection gets to it.
  await client.query(`begin; set local work_mem = '64MB'; set local gin_pending_list_limit = '32MB'`);
  // Two runs at once take turns, so that the second finds the users of the first.
  await client.query(`select pg_advisory_xact_lock(hashtext('gatehouse users import'))`);
  await client.query(`
    create temporary table incoming on commit drop as
    select 0 as position, true as has_source_uuid, ${COLUMN_LIST} from users with no data`);
  let sent: Promise<unknown> | undefined;
  let position = 0;
  // Each batch is read while Postgres takes in the one before.
  for (const batch of batches) {
    const json = asJson(batch, position);
    position += batch.length;
    await sent;
    sent = client.query('insert into incoming select * from json_populate_recordset(null::incoming, $1)', [json]);
    // If the reading throws, nobody awaits it.
    sent.catch(() => {});
  }
  await sent;
  await client.query('analyze incoming (position, id, external_id, email, username)');
}

/** Without nulls, which Postgres takes as long to read as any other value. */
function asJson(entries: Entry[], start: number): string {
  const rows = entries.map(({ user, hasSourceUuid }, index) => {
    const row: Record<string, unknown> = { position: start + index, has_source_uuid: hasSourceUuid };
    for (const column of PORTABLE_COLUMNS) row[column] = user[column] ?? undefined;
    return row;
  });
  return JSON.stringify(rows);
}

/** Compares the staged users with `users`, on which it holds no lock that a Worker would wait for. */
export async function compare(client: ClientBase, entries: Entry[]): Promise<Comparison> {
  // A later export may hold a new hash, and so derive another id. Then the old id and the email address identify the
  // user. Auth0's file of hashes has that id without the prefix that its profiles have. An admin on both sides is
  // whoever set Gatehouse up. Any other account with the email address may be a stranger's.
  const matches = await client.query<{ position: number; match: Match }>(`
    with compared as (
      select incoming.position, case
        when same_id.id is not null or (not has_source_uuid and incoming.external_id in (same_email.external_id, 'auth0|' || same_email.external_id)) then
          case when incoming.disabled and not coalesce(same_id.disabled, same_email.disabled)
            then 'presentAndEnabled' else 'present' end
        when deleted.user_id is not null then 'deletedHere'
        when same_email.role = 'admin' and incoming.role = 'admin' and not incoming.disabled then 'adminHere'
        when same_email.id is not null then 'emailTaken'
        when same_username.id is not null then 'usernameTaken'
        when incoming.identities <> '[]' and exists (
          select from jsonb_to_recordset(incoming.identities) as linked (issuer text, subject text)
          join identity_owners using (issuer, subject)
        ) then 'identityTaken'
      end as match
      from incoming
      left join users same_id on same_id.id = incoming.id
      left join users same_email on same_email.email = incoming.email
      left join users same_username on same_username.username = incoming.username
      left join (select distinct user_id from events where type = 'deleted') deleted on deleted.user_id = incoming.id
    )
    delete from incoming using compared where incoming.position = compared.position and match is not null
    returning incoming.position, match`);
  const sharing = await client.query<{ position: number }>(
    'select position from incoming where external_id in (select external_id from users)',
  );

  const matchAt = new Map(matches.rows.map(({ position, match }) => [position, match]));
  const sharingAt = new Set(sharing.rows.map(({ position }) => position));
  const having = (match?: Match) => entries.filter((_, position) => matchAt.get(position) === match);
  return {
    fresh: having(undefined),
    matched: {
      present: having('present'),
      presentAndEnabled: having('presentAndEnabled'),
      deletedHere: having('deletedHere'),
      adminHere: having('adminHere'),
      emailTaken: having('emailTaken'),
      usernameTaken: having('usernameTaken'),
      identityTaken: having('identityTaken'),
    },
    sharingExternalId: entries.filter((_, position) => sharingAt.has(position)),
  };
}

/**
 * One statement, with the commit right behind it. The trigger that counts users runs as a statement ends and holds rows
 * that sign-ups need until the commit: after the first of several inserts, it would hold them for the whole import.
 */
export async function insertStaged(client: ClientBase): Promise<void> {
  try {
    await client.query(`insert into users (${COLUMN_LIST}) select ${COLUMN_LIST} from incoming; commit`);
  } catch (error) {
    if ((error as { code?: string }).code !== '23505') throw error;
    throw new Error(
      'Somebody took one of these addresses, usernames or identities just now, so nothing was imported. Run it again to see which.',
      { cause: error },
    );
  }
}
