import { pick, privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { resendConfirmation } from '#lib/server/links.ts';
import { finish, finishSignedOut } from '#lib/server/notice.ts';

export const profileActions = {
  profile: privateAction('user', async ({ event, api, fields }) => {
    await api.call('PATCH /me', { body: readChanges(event, fields, (each) => pick(each, 'name', 'username')) });
    finish(event, 'profile_saved');
  }),
  email: privateAction('user', async ({ event, api, fields }) => {
    await api.call('POST /me/email', { body: pick(fields, 'email', 'current_password') });
    finish(event, 'email_requested');
  }),
  cancel_email: privateAction('user', async ({ event, api }) => {
    await api.call('DELETE /me/email');
    finish(event, 'email_cancelled');
  }),
  resend_confirmation: resendConfirmation,
  password: privateAction('user', async ({ event, api, fields, viewer }) => {
    await api.call('PUT /me/password', { body: pick(fields, 'current_password', 'password', 'password_confirmation') });
    finish(event, viewer.has_password === false ? 'password_added' : 'password_changed');
  }),
  delete_account: privateAction('user', async ({ event, api, fields }) => {
    await api.call('DELETE /me', { body: pick(fields, 'current_password') });
    finishSignedOut(event, 'account_deleted');
  }),
};
