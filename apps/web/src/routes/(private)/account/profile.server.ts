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
  cancel_email: privateAction('user', async ({ event, api, fields, viewer }) => {
    // An old tab may show a change that has since been confirmed, cancelled or replaced.
    const { pending_email: pending } = viewer;
    if (!pending || (fields.id ?? pending) !== pending) finish(event, 'email_not_pending');
    await api.call('DELETE /me/email');
    const confirmedMeanwhile = (await api.viewer())?.email === pending;
    finish(event, confirmedMeanwhile ? 'email_not_pending' : 'email_cancelled');
  }),
  resend_confirmation: resendConfirmation,
  delete_account: privateAction('user', async ({ event, api, fields }) => {
    await api.call('DELETE /me', { body: pick(fields, 'current_password') });
    finishSignedOut(event, 'account_deleted');
  }),
};
