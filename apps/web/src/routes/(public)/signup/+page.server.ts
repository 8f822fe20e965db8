import { pick, publicAction } from '#lib/server/action.ts';
import { anewFor, askingApp } from '#lib/server/asking-app.ts';
import { keepForLink } from '#lib/server/destination.ts';
import { strangersOnly } from '#lib/server/guard.ts';
import { finishSignedIn, noteWay } from '#lib/server/session.ts';

export async function load(event) {
  await strangersOnly(event);
  return { ...(await askingApp(event)), lastWay: event.locals.api.cookies.get('last_way'), anew: anewFor(event.url) };
}

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const account = pick(fields, 'email', 'password', 'password_confirmation', 'name', 'username');
    const reply = await api.callPublic('POST /signup', { body: account });
    noteWay(event, 'password');
    // A bare "ok" means that the address has to be confirmed before there is a session.
    if (reply !== 'ok') return finishSignedIn(event);
    await keepForLink(event, account.email);
    return { sentTo: account.email };
  }),
};
