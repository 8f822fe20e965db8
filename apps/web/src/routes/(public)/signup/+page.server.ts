import { pick, publicAction } from '#lib/server/action.ts';
import { anewParameter, requestingApp } from '#lib/server/requesting-app.ts';
import { saveDestination } from '#lib/server/destination.ts';
import { redirectIfSignedIn } from '#lib/server/guard.ts';
import { finishSignedIn, saveLastMethod } from '#lib/server/session.ts';

export async function load(event) {
  await redirectIfSignedIn(event);
  return {
    ...(await requestingApp(event)),
    lastMethod: event.locals.api.cookies.get('last_way'),
    anew: anewParameter(event.url),
  };
}

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const account = pick(fields, 'email', 'password', 'password_confirmation', 'name', 'username');
    const reply = await api.callPublic('POST /signup', { body: account });
    saveLastMethod(event, 'password');
    // The reply "ok" means that the email address must be confirmed before there is a session.
    if (reply !== 'ok') return finishSignedIn(event);
    await saveDestination(event, account.email);
    return { sentTo: account.email };
  }),
};
