import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { redirect } from '@sveltejs/kit';
import { nextPath } from '#lib/destination.ts';
import { parseJson, privateAction } from '#lib/server/action.ts';
import { redirectTarget } from '#lib/server/destination.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finishByMail } from '#lib/server/mailed-code.ts';
import { needsReauthentication } from '#lib/server/reauthentication.ts';
import { finishSignedIn } from '#lib/server/session.ts';

const destination = (url: URL) => nextPath(url) ?? '/account';

export const load = privateLoad('user', async (event, viewer) => {
  const next = destination(event.url);
  if (!(await needsReauthentication(event, viewer))) redirect(303, redirectTarget(event, next));
  const identities = await event.locals.api.call('GET /me/identities');
  return { viewer, next, linked: identities.map(({ provider }) => provider) };
});

export const actions = {
  default: privateAction('user', async ({ event, api, fields, viewer }) => {
    const next = destination(event.url);
    if (fields.by_mail) return finishByMail(event, viewer.email, { next, to: 'prove' });
    const passkey = parseJson(fields.passkey) as { response?: { userHandle?: string } } | undefined;
    // The device offers every passkey that it has for this site, and another account's would switch to that one.
    if (passkey?.response?.userHandle !== btoa(viewer.id))
      throw invalid('passkey', errorMessage('passkey.other_account', { email: viewer.email }));
    await api.callPublic('POST /signin', { body: { passkey, keep_session: true } });
    return finishSignedIn(event, viewer, next);
  }),
};
