import { privateAction } from '#lib/server/action.ts';
import { finish, finishSignedOut } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';

export const deviceActions = {
  end_session: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/sessions/{id}', { params: { id: fields.id } }));
    finish(event, 'device_signed_out');
  }),
  end_sessions: privateAction('user', async ({ event, api }) => {
    await api.call('DELETE /me/sessions');
    finishSignedOut(event, 'signed_out_everywhere');
  }),
  disconnect_app: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/apps/{client_id}', { params: { client_id: fields.id } }));
    finish(event, 'app_disconnected');
  }),
};
