import type { Role } from '@gatehouse/token';
import { pick, privateAction } from '#lib/server/action.ts';
import { finish, finishSignedOut } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';

const DAY_MS = 86_400_000;

export const accessActions = {
  end_session: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/sessions/{id}', { params: { id: fields.id } }));
    finish(event, 'device_signed_out');
  }),
  end_sessions: privateAction('user', async ({ event, api }) => {
    await api.call('DELETE /me/sessions');
    finishSignedOut(event, 'signed_out_everywhere');
  }),
  create_key: privateAction('user', async ({ api, fields }) => {
    const days = /^\d{1,4}$/.exec(fields.days ?? '')?.[0];
    const expires_at = days && new Date(Date.now() + Number(days) * DAY_MS).toISOString();
    // The role `user` is offered no choice, and their key must not gain rights if they are promoted later.
    const body = { ...pick(fields, 'name', 'current_password'), expires_at, role: (fields.role || 'user') as Role };
    return { newKey: await api.call('POST /me/keys', { body }) };
  }),
  disconnect_app: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/apps/{client_id}', { params: { client_id: fields.id } }));
    finish(event, 'app_disconnected');
  }),
  revoke_key: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/keys/{id}', { params: { id: fields.id } }));
    finish(event, 'key_revoked');
  }),
};
