import { pick, privateAction } from '#lib/server/action.ts';
import { saveDestination } from '#lib/server/destination.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import { secretAction, takeShownSecret } from '#lib/server/shown-once.ts';
import { samePage } from '#lib/urls.ts';

export const load = privateLoad('user', async (event, viewer) => {
  if (!viewer.confirmed) await saveDestination(event, viewer.email, samePage(event.url));
  return { codesWereShown: takeShownSecret(event, viewer), ...(await loadReauthentication(event, viewer)) };
});

export const actions = {
  begin: privateAction('user', ({ api, fields }) =>
    api.call('POST /me/totp', { body: pick(fields, 'current_password') }),
  ),
  turn_on: secretAction('user', ({ api, fields }) => api.call('PATCH /me/totp', { body: pick(fields, 'code') })),
};
