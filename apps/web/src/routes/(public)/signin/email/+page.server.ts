import { redirect, type RequestEvent } from '@sveltejs/kit';
import { nextPath } from '#lib/destination.ts';
import { publicAction } from '#lib/server/action.ts';
import { publicLoad } from '#lib/server/guard.ts';
import { finishByMail, mailCode, readProgress } from '#lib/server/mailed-code.ts';
import { finish } from '#lib/server/notice.ts';
import { findSso } from '#lib/server/sso.ts';
import { withQuery } from '#lib/urls.ts';
import { enterCode } from '../code.server.ts';
import { signInStartPath } from '../start-path.ts';

const progressHere = (event: RequestEvent) => readProgress(event, event.url.searchParams.get('sent'));

export const load = publicLoad(async (event) => {
  const { step, email, remember } = progressHere(event) ?? {};
  const signedInAs = (await event.locals.api.viewer())?.email;
  if (step === 'done' && !signedInAs) redirect(303, signInStartPath(event.url, false));
  const ssoUrl = step === 'code' && !signedInAs ? await findSso(event, email) : undefined;
  const ssoLink =
    ssoUrl && withQuery(ssoUrl, { next: nextPath(event.url), remember_me: remember ? 'true' : undefined });
  return { step, email, remember, signedInAs, ssoLink };
});

export const actions = {
  default: publicAction(async ({ event, fields }) => {
    if (fields.id === 'address') return finishByMail(event, fields.email, { remember: Boolean(fields.remember_me) });
    const progress = progressHere(event);
    if (!progress?.email) finish(event);
    const { email, remember } = progress;
    if (fields.id !== 'again') return enterCode(event, fields, { ...progress, email });
    await mailCode(event, email, { remember });
    finish(event, 'code_sent');
  }),
};
