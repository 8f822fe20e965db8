import { takenColumn, users, type UserRow } from '@gatehouse/db';
import type { AuditEventType } from '@gatehouse/rules';
import { getTableColumns } from 'drizzle-orm';
import { insertEventsFrom, newEvent, type AuditEvent } from '../../core/shared/events.ts';
import type { Actor } from '../../core/shared/principal.ts';
import { toUser } from '../../core/shared/profile.ts';
import { takenError } from '../../core/shared/rows.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { expectInsert, newWebhookEvent } from '../webhooks/index.ts';

export type NewUser = typeof users.$inferInsert & { id: string };

/** Inserts a user together with their first audit event. Returns undefined if the email address is taken. */
export async function insertUser(
  runtime: Runtime,
  given: NewUser,
  actor: Actor,
  type: AuditEventType,
): Promise<UserRow | undefined> {
  const values = { ...given, createdAt: new Date() };
  const details = {
    ...(type === 'invited' && { role: values.role ?? 'user' }),
    ...(values.groups?.length && { groups: values.groups.join() }),
  };
  const event = newEvent(values.id, actor, { type, details });
  const settle = await expectInsert(
    runtime,
    newWebhookEvent('user.created', toUser(withDefaults(values)), 1, event.id),
  );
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
