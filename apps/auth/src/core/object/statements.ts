import { links, users, type UserRow } from '@gatehouse/db';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { Runtime } from '../../platform/runtime.ts';
import type { Authority, Plan, Precondition } from '../shared/change.ts';
import { insertEventsFrom, newEvent } from '../shared/events.ts';
import { linkIsLive, type LinkKind } from '../shared/links.ts';

/** Who requests a change, and for which user. */
export interface ChangeRequest {
  userId: string;
  authority: Authority;
  links: LinkKind[];
}

/**
 * What the authority depends on in other rows. These are read first for a clear error, and checked again in the write.
 */
function conditions({ settings }: Runtime, { authority, links: kinds }: ChangeRequest) {
  const { linkHash, asAdmin, actorId } = authority;
  return {
    linkLive: linkHash
      ? sql<boolean>`exists (select from ${links} where ${linkIsLive(settings, linkHash, kinds)})`
      : sql<boolean>`true`,
    actorIsAdmin: asAdmin
      ? sql<boolean>`exists (select from users as other where other.id = ${actorId} and role = 'admin' and not disabled)`
      : sql<boolean>`true`,
  };
}

export async function readForChange(runtime: Runtime, request: ChangeRequest) {
  const db = await runtime.database();
  const [found] = await db
    .select({ row: users, ...conditions(runtime, request) })
    .from(users)
    .where(eq(users.id, request.userId));
  return found ?? { row: undefined, linkLive: !request.authority.linkHash, actorIsAdmin: false };
}

/** Throws the error of the first precondition that is false. */
export async function checkPreconditions(runtime: Runtime, preconditions: Precondition[]): Promise<void> {
  if (preconditions.length === 0) return;
  const db = await runtime.database();
  const list = sql.join(
    preconditions.map(({ holds }) => sql`(${holds}) is true`),
    sql`, `,
  );
  const { rows } = await db.execute<{ results: boolean[] }>(sql`select to_jsonb(array[${list}]) as results`);
  const failed = preconditions.find((_, index) => !rows[0]?.results[index]);
  if (failed) throw failed.error;
}

/**
 * Sends a change as one statement. Returns the row that it wrote or deleted, or undefined if a condition failed. Every
 * other part of the statement selects from that row, so all of it happens or none of it does.
 */
export async function writeChange(
  runtime: Runtime,
  request: ChangeRequest,
  { id, row, plan }: { id: string; row: UserRow; plan: Plan },
): Promise<UserRow | undefined> {
  const db = await runtime.database();
  const { linkLive, actorIsAdmin } = conditions(runtime, request);
  const { preconditions = [] } = plan;
  const where = and(
    eq(users.id, row.id),
    eq(users.version, row.version),
    linkLive,
    actorIsAdmin,
    ...preconditions.map(({ holds }) => sql`(${holds})`),
  );

  const changed = db.$with('changed').as(
    plan.set === 'delete'
      ? db.delete(users).where(where).returning()
      : db
          .update(users)
          .set({ ...plan.set, version: row.version + 1, changeId: id })
          .where(where)
          .returning(),
  );
  const effects = effectsOf(row, plan, request).map((effect, index) => db.$with(`effect_${index}`, {}).as(effect));
  const statement = db
    .with(changed, ...effects)
    .select()
    .from(changed);
  // Sorted, so that two changes that need the same locks cannot deadlock.
  const locks = [...new Set(preconditions.flatMap(({ lock }) => lock ?? []))].sort((a, b) => a - b);
  if (locks.length === 0) return (await statement)[0];

  // The locks are a statement of their own, so that the change's snapshot is taken afterwards and sees earlier changes.
  const locking = sql.join(
    locks.map((lock) => sql`pg_advisory_xact_lock(${lock}::bigint)`),
    sql`, `,
  );
  const [, written] = await db.batch([db.execute(sql`select ${locking}`), statement]);
  return written[0];
}

function effectsOf(row: UserRow, { set, events = [], also = [] }: Plan, request: ChangeRequest): SQL[] {
  const { actorId, ip, keyId, linkHash } = request.authority;
  const effects = [...also];
  const forgetIp = set === 'delete' && actorId === row.id;
  const audit = events.map((draft) => newEvent(row.id, { actorId, keyId, ip: forgetIp ? null : ip }, draft));
  if (audit.length > 0) effects.push(insertEventsFrom('changed', audit));

  if (set !== 'delete' && (linkHash || set.linkStamp)) {
    const kept = request.links.some(({ confirmed }) => confirmed) ? sql`links.email = changed.email` : sql`false`;
    effects.push(
      sql`delete from ${links} using changed where user_id = changed.id and (token_hash = ${linkHash ?? null} or links.link_stamp <> changed.link_stamp) and not (${kept})`,
    );
  }
  return effects;
}

/** Raises the version and reads the row in one statement. A write that is still in flight then matches no row. */
export async function fence(runtime: Runtime, userId: string): Promise<UserRow | undefined> {
  const db = await runtime.database();
  const [row] = await db
    .update(users)
    .set({ version: sql`${users.version} + 1` })
    .where(eq(users.id, userId))
    .returning();
  return row;
}
