import { ApiError, hasControlCharacter, isUuid, lengthOf, page, pagingFields, trim } from '@gatehouse/http';
import { errorMessage, type PlainErrorKey } from '@gatehouse/messages/errors';
import type { Context } from 'hono';
import { sha256 } from 'hono/utils/crypto';
import * as z from 'zod';
import { route } from './route.ts';
import { database, settings } from './settings.ts';
import { addTodo, findTodo, listTodos, MAX_TODOS, removeTodo, renameTodo, userExists, type Todo } from './store.ts';

/** The options of a refinement whose message the page translates. */
function refusing(key: PlainErrorKey) {
  const { message, messageKey } = errorMessage(key);
  return { message, params: { messageKey } };
}

const todoBody = z.object({
  title: z
    .string()
    .overwrite(trim)
    .refine((title) => title !== '' && lengthOf(title) <= 500, refusing('todo.length'))
    .refine((title) => !hasControlCharacter(title), refusing('todo.control')),
});

const newTodoBody = todoBody.extend({
  idempotency_key: z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe('A repeated request with the same key and title returns the first one’s todo.'),
});

const listQuery = z.object(pagingFields);

const todo = z
  .object({
    id: z.uuid(),
    title: z.string(),
    user_id: z.uuid(),
    created_at: z.iso.datetime(),
    updated_at: z.iso.datetime(),
  })
  .meta({ id: 'Todo' });

const listSchemas = { query: listQuery, reply: z.array(todo) };

export const routes = [
  route(
    { method: 'GET', path: '/todos', summary: 'List your todos', access: 'user', ...listSchemas },
    ({ c, user, query }) => list(c, user.id, query()),
  ),

  route(
    {
      method: 'POST',
      path: '/todos',
      summary: 'Add a todo',
      access: 'user',
      body: newTodoBody,
      reply: todo,
      status: 201,
    },
    async ({ c, user, body }) => {
      const { title, idempotency_key: key } = await body();
      const id = key ? await derivedId(user.id, key, title) : crypto.randomUUID();
      const added = await addTodo(await database(c), user.id, id, title);
      if (!added) throw new ApiError('limit_reached', errorMessage('todo.limit'));
      c.header('Location', `${settings(c).APP_URL}/api/todos/${added.id}`);
      return toReply(added);
    },
  ),

  route(
    { method: 'GET', path: '/todos/:id', summary: 'Get a todo', access: 'user', reply: todo },
    async ({ c, user }) => toReply(orNotFound(await findTodo(await database(c), user.id, idOf(c)))),
  ),

  ...(['PATCH', 'PUT'] as const).map((method) =>
    route(
      { method, path: '/todos/:id', summary: 'Rename a todo', access: 'user', body: todoBody, reply: todo },
      async ({ c, user, body }) => {
        const id = idOf(c);
        const { title } = await body();
        return toReply(orNotFound(await renameTodo(await database(c), user.id, id, title)));
      },
    ),
  ),

  route({ method: 'DELETE', path: '/todos/:id', summary: 'Delete a todo', access: 'user' }, async ({ c, user }) => {
    orNotFound(await removeTodo(await database(c), user.id, idOf(c)));
  }),

  route(
    { method: 'GET', path: '/admin/users/:id/todos', summary: 'List a user’s todos', access: 'admin', ...listSchemas },
    async ({ c, query }) => {
      orNotFound(await userExists(await database(c), idOf(c)));
      return list(c, idOf(c), query());
    },
  ),
];

async function list(c: Context, userId: string, { limit = MAX_TODOS, cursor }: z.output<typeof listQuery>) {
  const fetched = await listTodos(await database(c), userId, limit + 1, cursor);
  const { rows, headers } = page(fetched, limit, c.req.url, settings(c).APP_URL);
  c.header('Link', headers.Link);
  return rows.map(toReply);
}

/** The same parts always give the same UUID (version 8 of RFC 9562), so the primary key rejects a duplicate. */
async function derivedId(...parts: string[]): Promise<string> {
  const hash = (await sha256(JSON.stringify(parts))) ?? '';
  return hash.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

function idOf(c: Context): string {
  const id = c.req.param('id') ?? '';
  return orNotFound(isUuid(id) && id);
}

function orNotFound<T>(value: T | false | undefined): T {
  if (!value) throw new ApiError('not_found');
  return value;
}

function toReply({ id, title, userId, createdAt, updatedAt }: Todo) {
  return { id, title, user_id: userId, created_at: createdAt.toISOString(), updated_at: updatedAt.toISOString() };
}
