import type { SignIn } from '@gatehouse/client';
import { invalid } from '@gatehouse/http';
import { entrance, translator } from '@gatehouse/messages';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf, nextPath } from '#lib/destination.ts';
import { parseJson, pick, publicAction, type Fields } from '#lib/server/action.ts';
import { anewFor, askingApp } from '#lib/server/asking-app.ts';
import { keepForLink, resumeFromMail } from '#lib/server/destination.ts';
import { publicLoad, strangersOnly } from '#lib/server/guard.ts';
import { languageOf } from '#lib/server/language.ts';
import { finishByMail, waitingAddress } from '#lib/server/mailed-code.ts';
import { isRefusal } from '#lib/server/refusal.ts';
import { finishSignedIn, noteWay } from '#lib/server/session.ts';

export const load = publicLoad(async (event) => {
  await resumeFromMail(event);
  if (!event.url.searchParams.has('ask')) await strangersOnly(event);
  const [asking, viewer] = await Promise.all([askingApp(event), event.locals.api.viewer()]);
  const lastWay = event.locals.api.cookies.get('last_way');
  const [reason, waiting] = [await explainReason(event), waitingAddress(event)];
  return { ...asking, signedInAs: viewer?.email, lastWay, reason, waiting, anew: anewFor(event.url) };
});

/** Why the last session ended. */
async function explainReason(event: RequestEvent): Promise<string | undefined> {
  const reason = event.url.searchParams.get('reason');
  if (!reason) return undefined;
  const key = `reason.${reason}` as 'reason.over';
  return translator(entrance, await languageOf(event))(key in entrance.en ? key : 'reason.over');
}

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    const remember = Boolean(fields.remember_me);
    if (fields.by_mail) return finishByMail(event, fields.email, { remember });
    // A new session would end the sign-ins to other apps that the present one has made.
    const keeps = event.url.searchParams.has('ask') || appRequestOf(event.url) !== undefined;
    const present = keeps ? await api.viewer() : undefined;
    try {
      await api.callPublic('POST /signin', {
        body: { ...credentialsOf(fields), remember_me: remember, keep_session: Boolean(present) },
      });
    } catch (error) {
      // An unconfirmed account is refused like a wrong password, and is mailed its link again.
      if (isRefusal(error, 'invalid_credentials') && fields.email?.includes('@') && nextPath(event.url))
        await keepForLink(event, fields.email);
      if (!isRefusal(error, 'second_factor_required')) throw error;
      return { challenge: error.details.challenge, remember };
    }
    noteWay(event, fields.passkey ? 'passkey' : 'password');
    return finishSignedIn(event, present);
  }),
};

/** The page has three forms: for a password, for the code that may follow it, and for a passkey. */
function credentialsOf(fields: Fields): SignIn {
  if (fields.passkey) return { passkey: parseJson(fields.passkey) };
  // A blank field is caught here, or it would count against the account as a wrong guess.
  if (fields.challenge) {
    if (!fields.code) throw invalid('code', 'Enter a code.');
    return pick(fields, 'challenge', 'code');
  }
  const { email, password } = fields;
  if (!email?.trim()) throw invalid('email', 'Enter your email address or username.');
  if (!password) throw invalid('password', 'Enter your password.');
  return email.includes('@') ? { email, password } : { username: email, password };
}
