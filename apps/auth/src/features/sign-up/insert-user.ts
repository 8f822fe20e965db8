import { takenColumn, users, type UserRow } from '@gatehouse/db';
import type { AuditEventType } from '@gatehouse/rules';
import { getTableColumns } from 'drizzle-orm';
import { insertEventsFrom, newEvent, type AuditEvent } from '../../core/shared/events.ts';
import type { Actor } from '../../core/shared/principal.ts';
import { toUser } from '../../core/shared/profile.ts';
import { takenError } from '../../core/shared/rows.ts';
import { report } from '../../platform/failure.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callHub, newWebhookEvent } from '../webhooks/index.ts';

export type NewUser = typeof users.$inferInsert & { id: string };

/** Inserts a user together with their first audit event. Returns undefined if the email address is taken. */
export async function insertUser(
  runtime: Runtime,
  given: NewUser,
  actor: Actor,
  type: AuditEventType,
): Promise<UserRow | undefined> {
  const values = { ...given, createdAt: new Date() };
  const details = values.groups?.length ? { groups: values.groups.join() } : undefined;
  const event = newEvent(values.id, actor, { type, details });
  // An insert does not go through the user's object, so the webhook event is stored first. A lost reply then cannot
  // lose it.
  const created = newWebhookEvent('user.created', toUser(withDefaults(values)), 1, event.id);
  const isHeld = await callHub(runtime, (hub) => hub.expect(created));
  const settle = async (happened: boolean) => {
    if (isHeld)
      await callHub(runtime, (hub) => hub.settle(created.id, happened)).catch((error) =>
        report(error, {}, 'news_in_doubt'),
      );
  };
  try {
    const row = await insert(runtime, values, event);
    await settle(row !== undefined);
    return row;
  } catch (error) {
    const column = takenColumn(error);
    if (!column) throw error;
    await settle(false);
    throw takenError(column);
  }
}

async function insert(runtime: Runtime, values: NewUser, event: AuditEvent): Promise<UserRow | undefined> {
  const db = await runtime.database();
  const inserted = db
    .$with('inserted')
    .as(db.insert(users).values(values).onConflictDoNothing({ target: users.email }).returning());
  const audited = db.$with('audited', {}).as(insertEventsFrom('inserted', [event]));
  const [row] = await db.with(inserted, audited).select().from(inserted);
  return row;
}

/** The row as it will be, except for the stamps that Postgres generates. */
function withDefaults(values: NewUser): UserRow {
  const columns = Object.entries(getTableColumns(users));
  return Object.fromEntries(
    columns.map(([name, column]) => [name, Reflect.get(values, name) ?? column.default ?? null]),
  ) as UserRow;
}
