// An account with no password reauthenticates by signing in again. Meanwhile the form's values are kept in a cookie.
import type { User } from '@gatehouse/token';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { reauthenticationPath, sitePath } from '#lib/destination.ts';
import type { FormResult } from '#lib/forms/result.ts';
import { samePage } from '#lib/urls.ts';

const COOKIE = 'draft1';
const COOKIE_SECONDS = 1200;
/** Browsers ignore a cookie of over 4,096 bytes. */
const MAX_LENGTH = 3000;

type Draft = Pick<FormResult, 'form' | 'values'>;

export async function needsReauthentication({ locals }: RequestEvent, viewer: User): Promise<boolean> {
  return viewer.has_password === false && !(await locals.api.call('GET /me/proof')).fresh;
}

/** `section` is the id of the part of the page to come back to. */
export function redirectToReauthentication(
  { locals, url }: RequestEvent,
  viewer: User,
  draft: Draft,
  section?: string,
): never {
  const kept = [draft, { form: draft.form }].find(
    (each) => encodeURIComponent(JSON.stringify(each)).length <= MAX_LENGTH,
  );
  if (kept) locals.api.cookies.setJson(COOKIE, { ...kept, userId: viewer.id }, COOKIE_SECONDS);
  redirect(303, reauthenticationPath(sitePath(samePage(url) + (section ? `#${section}` : ''))));
}

/**
 * For a page whose forms may need reauthentication. A draft is restored once, only to its own account, and is never
 * submitted automatically.
 */
export async function loadReauthentication(
  event: RequestEvent,
  viewer: User,
): Promise<Pick<App.PageData, 'needsReauthentication' | 'draft'>> {
  if (await needsReauthentication(event, viewer)) return { needsReauthentication: true };
  const { cookies } = event.locals.api;
  const kept = cookies.getJson<Draft & { userId: string }>(COOKIE);
  if (!kept) return {};
  cookies.set(COOKIE, '', 0);
  return kept.userId === viewer.id ? { draft: { form: kept.form, values: kept.values, dialogOpen: true } } : {};
}
