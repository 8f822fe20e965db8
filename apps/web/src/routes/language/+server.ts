import { LANGUAGE_COOKIE, matchLanguage } from '@gatehouse/messages';
import { redirect } from '@sveltejs/kit';
import { sitePath } from '#lib/destination.ts';
import { readFields } from '#lib/server/action.ts';
import { redirectTarget } from '#lib/server/destination.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal, unless } from '#lib/server/refusal.ts';
import { MAX_COOKIE_SECONDS } from '#lib/server/session.ts';
import { samePage } from '#lib/urls.ts';
import type { RequestHandler } from './$types';

/** The language picker. The choice applies to this browser, and to the signed-in account and its emails. */
export const POST: RequestHandler = async (event) => {
  const { api } = event.locals;
  const fields = await readFields(event.request);
  const locale = matchLanguage(fields.language);
  const referrer = URL.parse(event.request.headers.get('Referer') ?? '');
  const path = sitePath(fields.back ?? (referrer && samePage(referrer))) ?? '/';
  // Of the pages with a picker, only these may redirect to another origin.
  const back = path.startsWith('/oauth/') ? redirectTarget(event, path) : path;
  if (!locale) finish(event, undefined, back);
  api.cookies.set(LANGUAGE_COOKIE, locale, MAX_COOKIE_SECONDS);
  try {
    await unless('unauthorized', api.call('PATCH /me', { body: { locale } }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    finish(event, 'language_not_saved', back);
  }
  // A 307 repeats the post to the page: see lib/forms/PreservedStep.svelte.
  redirect(fields.step ? 307 : 303, back);
};
