import { pick, privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';

export const load = privateLoad('user', async ({ locals }) => ({
  todos: await locals.api.call('GET /todos'),
}));

export const actions = {
  add: privateAction('user', async ({ event, api, fields }) => {
    await api.call('POST /todos', { body: { ...pick(fields, 'title'), idempotency_key: fields.idempotency_key } });
    finish(event);
  }),
  edit: privateAction('user', async ({ event, api, fields }) => {
    const { title = '' } = readChanges(event, fields, (each) => pick(each, 'title'));
    await api.call('PATCH /todos/{id}', { params: { id: fields.id }, body: { title } });
    finish(event);
  }),
  delete: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /todos/{id}', { params: { id: fields.id } }));
    finish(event);
  }),
};
