import { keyset, todos, users, type Database } from '@gatehouse/db';
import type { Position } from '@gatehouse/http';
import { and, eq, sql } from 'drizzle-orm';

export const MAX_TODOS = 1000;

export type Todo = typeof todos.$inferSelect;

const owned = (userId: string, id: string) => and(eq(todos.userId, userId), eq(todos.id, id));

export function listTodos(db: Database, userId: string, limit: number, position?: Position): Promise<Todo[]> {
  const { order, after } = keyset(todos, 'oldest', position);
  const following = and(eq(todos.userId, userId), after);
  return db
    .select()
    .from(todos)
    .where(following)
    .orderBy(...order)
    .limit(limit);
}

export async function findTodo(db: Database, userId: string, id: string): Promise<Todo | undefined> {
  const [todo] = await db.select().from(todos).where(owned(userId, id));
  return todo;
}

/** Returns the todo with this id if it was added before, and undefined if the user already has `MAX_TODOS`. */
export async function addTodo(db: Database, userId: string, id: string, title: string): Promise<Todo | undefined> {
  // Later than every other todo of the user, so that two made in one millisecond keep their order.
  const time = sql`greatest(clock_timestamp(), max(created_at) + interval '1 millisecond')`;
  const row = sql`select ${id}::uuid, ${userId}::uuid, ${title}, ${time}, ${time}
    from ${todos} where user_id = ${userId} having count(*) < ${MAX_TODOS}`;
  // The lock is a separate statement, so that the count starts after the lock's previous holder has committed.
  const [, [todo]] = await db.batch([
    db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`todos of ${userId}`}, 0))`),
    db.insert(todos).select(row).onConflictDoNothing().returning(),
  ]);
  return todo ?? findTodo(db, userId, id);
}

export async function renameTodo(db: Database, userId: string, id: string, title: string): Promise<Todo | undefined> {
  const updatedAt = sql`greatest(now(), ${todos.updatedAt} + interval '1 millisecond')`;
  const [todo] = await db.update(todos).set({ title, updatedAt }).where(owned(userId, id)).returning();
  return todo;
}

export async function removeTodo(db: Database, userId: string, id: string): Promise<Todo | undefined> {
  const [todo] = await db.delete(todos).where(owned(userId, id)).returning();
  return todo;
}

export async function userExists(db: Database, id: string): Promise<boolean> {
  return (await db.$count(users, eq(users.id, id))) > 0;
}
