// This never runs. The type check fails if one of these mistakes compiles.
import { pick } from './action.ts';
import type { Api } from './api.ts';

export async function mistakes(api: Api) {
  // @ts-expect-error An unknown path.
  await api.call('GET /me/key');
  // @ts-expect-error A method that the path does not have.
  await api.call('PUT /me');
  // @ts-expect-error A missing path parameter.
  await api.call('DELETE /me/keys/{id}');
  // @ts-expect-error A misnamed path parameter.
  await api.call('DELETE /me/apps/{client_id}', { params: { id: '' } });
  // @ts-expect-error An unknown query parameter.
  await api.list('GET /admin/users', { query: { q: '', search: '' } });
  // @ts-expect-error A route that is not paged.
  await api.list('GET /me/keys');
  // @ts-expect-error A missing body.
  await api.callPublic('POST /confirmations');
  // @ts-expect-error A body for a route that takes none.
  await api.call('DELETE /me/email', { body: { email: '' } });
  // @ts-expect-error A missing field.
  await api.call('PUT /me/password', { body: pick({}, 'password') });
  // @ts-expect-error A misspelled optional field, outside an object literal.
  await api.call('PATCH /me', { body: pick({}, 'name', 'user_name') });
  // @ts-expect-error A value of the wrong type.
  await api.call('PATCH /admin/users/{id}', { params: { id: '' }, body: { role: 'root' } });
  // @ts-expect-error A field that the reply does not have.
  void (await api.call('GET /me')).password;
  // @ts-expect-error A field that the items do not have.
  void (await api.list('GET /todos')).items[0]?.done;
}
