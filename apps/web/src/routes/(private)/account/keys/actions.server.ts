import type { Role } from '@gatehouse/token';
import { pick, privateAction } from '#lib/server/action.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { forgetShownSecret, secretAction } from '#lib/server/shown-once.ts';

const DAY_MS = 86_400_000;

export const keyActions = {
  create_key: secretAction('user', async ({ api, fields }) => {
    const days = /^\d{1,4}$/.exec(fields.days ?? '')?.[0];
    const expires_at = days && new Date(Date.now() + Number(days) * DAY_MS).toISOString();
    // The role `user` is offered no choice, and their key must not gain rights if they are promoted later.
    const body = { ...pick(fields, 'name', 'current_password'), expires_at, role: (fields.role || 'user') as Role };
    return { newKey: await api.call('POST /me/keys', { body }) };
  }),
  revoke_key: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/keys/{id}', { params: { id: fields.id } }));
    forgetShownSecret(event);
    finish(event, 'key_revoked');
  }),
};
