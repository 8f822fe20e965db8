import { invalid } from '@gatehouse/http';
import type { Role, User } from '@gatehouse/token';
import { pick, privateAction, type Fields } from '#lib/server/action.ts';
import type { Api } from '#lib/server/api.ts';
import { readChanges } from '#lib/server/changes.ts';
import { knownGroups, readGroupChanges } from '#lib/server/groups.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish, finishSignedOut, type Notice } from '#lib/server/notice.ts';
import { withSafeName } from '../../names.ts';

const EDIT_USER = 'PATCH /admin/users/{id}';

export const load = privateLoad('manager', async (event, viewer) => {
  const { api } = event.locals;
  const [user, identities, orgs] = await Promise.all([
    api.call('GET /admin/users/{id}', { params: { id: event.params.id } }).then(withSafeName),
    api.call('GET /admin/users/{id}/identities', { params: { id: event.params.id } }),
    api.call('GET /admin/users/{id}/orgs', { params: { id: event.params.id } }),
  ]);
  if (viewer.role !== 'admin') return { user, identities, orgs };
  const [sessions, events, groups] = await Promise.all([
    api.call('GET /admin/users/{id}/sessions', { params: { id: event.params.id } }),
    api.list('GET /admin/events', { query: { limit: 10, user_id: user.id } }),
    knownGroups(api),
  ]);
  return { user, identities, orgs, forAdmin: { sessions, events, groups } };
});

/** An action that makes one call about this page's user, and then shows a notice. */
function userAction(notice: Notice, call: (api: Api, params: { id: string | undefined }) => Promise<unknown>) {
  return privateAction('admin', async ({ event, api }) => {
    await call(api, { id: event.params.id });
    finish(event, notice);
  });
}

/** An action that saves the fields of a form that the admin changed. */
function editAction(notice: Notice, read: (fields: Fields) => Partial<Pick<User, 'name' | 'username' | 'role'>>) {
  return privateAction('admin', async ({ event, api, fields }) => {
    await api.call(EDIT_USER, { params: { id: event.params.id }, body: readChanges(event, fields, read) });
    finish(event, notice);
  });
}

export const actions = {
  disable: userAction('user_disabled', (api, params) => api.call(EDIT_USER, { params, body: { disabled: true } })),
  enable: userAction('user_enabled', (api, params) => api.call(EDIT_USER, { params, body: { disabled: false } })),
  send_reset: userAction('reset_sent', (api, params) => api.call('POST /admin/users/{id}/password_resets', { params })),
  resend_invitation: userAction('user_invited', (api, params) =>
    api.call('POST /admin/users/{id}/invitations', { params }),
  ),
  remove_factors: userAction('factors_removed', (api, params) =>
    api.call('DELETE /admin/users/{id}/factors', { params }),
  ),
  role: editAction('role_changed', ({ role = '' }) => ({ role: role as Role })),
  groups: privateAction('admin', async ({ event, api, fields }) => {
    await api.call(EDIT_USER, { params: { id: event.params.id }, body: readGroupChanges(event, fields) });
    finish(event, 'groups_changed');
  }),
  profile: editAction('user_saved', (fields) => pick(fields, 'name', 'username')),
  email: privateAction('admin', async ({ event, api, fields }) => {
    const before = await api.call('GET /admin/users/{id}', { params: { id: event.params.id } });
    const after = await api.call('PATCH /admin/users/{id}', {
      params: { id: event.params.id },
      body: pick(fields, 'email'),
    });
    if (after.email === before.email) throw invalid('email', 'The account has this address already.');
    finish(event, 'user_moved');
  }),
  end_sessions: privateAction('admin', async ({ event, api, viewer }) => {
    await api.call('DELETE /admin/users/{id}/sessions', { params: { id: event.params.id } });
    if (event.params.id === viewer.id) finishSignedOut(event, 'signed_out_everywhere');
    finish(event, 'user_signed_out');
  }),
  delete: privateAction('admin', async ({ event, api }) => {
    await api.call('DELETE /admin/users/{id}', { params: { id: event.params.id } });
    finish(event, 'user_deleted', '/admin/users');
  }),
};
