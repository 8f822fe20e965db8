import type { SignIn } from '@gatehouse/client';
import { invalid } from '@gatehouse/http';
import { entrance, translator } from '@gatehouse/messages';
import { errorMessage } from '@gatehouse/messages/errors';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf, nextPath } from '#lib/destination.ts';
import { parseJson, pick, publicAction, type Fields } from '#lib/server/action.ts';
import { redirectTarget, saveDestination, resumeFromMail } from '#lib/server/destination.ts';
import { publicLoad, redirectIfSignedIn } from '#lib/server/guard.ts';
import { languageOf } from '#lib/server/language.ts';
import { finishByMail } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal } from '#lib/server/refusal.ts';
import { anewParameter, requestingApp } from '#lib/server/requesting-app.ts';
import { finishSignedIn, saveLastMethod } from '#lib/server/session.ts';
import { findSso } from '#lib/server/sso.ts';
import { withQuery } from '#lib/urls.ts';

export const load = publicLoad(async (event) => {
  await resumeFromMail(event);
  if (!event.url.searchParams.has('ask')) await redirectIfSignedIn(event);
  const [requesting, viewer] = await Promise.all([requestingApp(event), event.locals.api.viewer()]);
  const lastMethod = event.locals.api.cookies.get('last_way');
  const reason = await explainReason(event);
  return { ...requesting, signedInAs: viewer?.email, lastMethod, reason, anew: anewParameter(event.url) };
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
    if (!fields.password) await continueWithSso(event, fields);
    // A new session would sign the user out of the other apps that the current session signed in to.
    const keepSession = event.url.searchParams.has('ask') || appRequestOf(event.url) !== undefined;
    const previousUser = keepSession ? await api.viewer() : undefined;
    try {
      await api.callPublic('POST /signin', {
        body: { ...credentialsOf(fields), remember_me: remember, keep_session: Boolean(previousUser) },
      });
    } catch (error) {
      // An unconfirmed account gets the same error as a wrong password, and its confirmation link is sent again.
      if (isRefusal(error, 'invalid_credentials') && fields.email?.includes('@') && nextPath(event.url))
        await saveDestination(event, fields.email);
      if (!isRefusal(error, 'second_factor_required')) throw error;
      return { challenge: error.details.challenge, remember };
    }
    saveLastMethod(event, fields.passkey ? 'passkey' : 'password');
    return finishSignedIn(event, previousUser);
  }),
};

/** Ends the action if the email address is at a domain that has single sign-on. */
async function continueWithSso(event: RequestEvent, { email, remember_me }: Fields): Promise<void> {
  const start = await findSso(event, email);
  const query = { next: nextPath(event.url), anew: anewParameter(event.url), remember_me: remember_me && 'true' };
  if (start) finish(event, undefined, redirectTarget(event, withQuery(start, query)));
}

/** The page has three forms: for a password, for the code that may follow it, and for a passkey. */
function credentialsOf(fields: Fields): SignIn {
  if (fields.passkey) return { passkey: parseJson(fields.passkey) };
  // A blank field is caught here, or it would count against the account as a wrong guess.
  if (fields.challenge) {
    if (!fields.code) throw invalid('code', errorMessage('code.blank'));
    return pick(fields, 'challenge', 'code');
  }
  const { email, password } = fields;
  if (!email?.trim()) throw invalid('email', errorMessage('email.blank'));
  if (!password) throw invalid('password', errorMessage('password.blank'));
  return email.includes('@') ? { email, password } : { username: email, password };
}
