import { LANGUAGE_COOKIE, matchLanguage } from '@gatehouse/messages';
import { redirect } from '@sveltejs/kit';
import { sitePath } from '#lib/destination.ts';
import { readFields } from '#lib/server/action.ts';
import { arrival } from '#lib/server/destination.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal, unless } from '#lib/server/refusal.ts';
import { LONGEST_COOKIE_SECONDS } from '#lib/server/session.ts';
import { samePage } from '#lib/urls.ts';
import type { RequestHandler } from './$types';

/** The picker. Its choice holds for this browser, and for the account that is signed in, whose mail follows it. */
export const POST: RequestHandler = async (event) => {
  const { api } = event.locals;
  const fields = await readFields(event.request);
  const locale = matchLanguage(fields.language);
  const referrer = URL.parse(event.request.headers.get('Referer') ?? '');
  const path = sitePath(fields.back ?? (referrer && samePage(referrer))) ?? '/';
  // Of the pages with a picker, only these may redirect to another origin.
  const back = path.startsWith('/oauth/') ? arrival(event, path) : path;
  if (!locale) finish(event, undefined, back);
  api.cookies.set(LANGUAGE_COOKIE, locale, LONGEST_COOKIE_SECONDS);
  try {
    await unless('unauthorized', api.call('PATCH /me', { body: { locale } }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    finish(event, 'language_not_saved', back);
  }
  // The same post goes on to the page: see lib/forms/KeptStep.svelte.
  redirect(fields.step ? 307 : 303, back);
};
