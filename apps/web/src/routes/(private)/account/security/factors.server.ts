import { invalid, trim } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { parseJson, pick, privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { secretAction } from '#lib/server/shown-once.ts';

export const factorActions = {
  password: privateAction('user', async ({ event, api, fields, viewer }) => {
    await api.call('PUT /me/password', { body: pick(fields, 'current_password', 'password', 'password_confirmation') });
    finish(event, viewer.has_password === false ? 'password_added' : 'password_changed');
  }),
  turn_off_totp: privateAction('user', async ({ event, api, fields }) => {
    await api.call('DELETE /me/totp', { body: pick(fields, 'current_password', 'code') });
    finish(event, 'totp_off');
  }),
  replace_recovery_codes: secretAction('user', ({ api, fields }) =>
    api.call('POST /me/totp/recovery_codes', { body: pick(fields, 'current_password', 'code') }),
  ),
  begin_passkey: privateAction('user', async ({ api, fields }) => {
    // Checked before the device creates a passkey, which would otherwise stay on the device unused.
    const name = trim(fields.name ?? '');
    if (!name) throw invalid('name', errorMessage('passkey.name'));
    const body = { ...pick(fields, 'current_password'), code: fields.code };
    return { newPasskey: { name, options: await api.call('POST /me/passkeys/options', { body: body }) } };
  }),
  add_passkey: privateAction('user', async ({ event, api, fields }) => {
    await api.call('POST /me/passkeys', {
      body: { ...pick(fields, 'name'), credential: parseJson(fields.credential) },
    });
    finish(event, 'passkey_added');
  }),
  rename_passkey: privateAction('user', async ({ event, api, fields }) => {
    const { name = '' } = readChanges(event, fields, (each) => pick(each, 'name'));
    await api.call('PATCH /me/passkeys/{id}', { params: { id: fields.id }, body: { name } });
    finish(event, 'passkey_renamed');
  }),
  remove_passkey: privateAction('user', async ({ event, api, fields }) => {
    await unless(
      'not_found',
      api.call('DELETE /me/passkeys/{id}', { params: { id: fields.id }, body: pick(fields, 'current_password') }),
    );
    finish(event, 'passkey_removed');
  }),
};
