// An account with no password shows who it is by a recent sign-in. A form that needs one waits in a cookie meanwhile.
import type { User } from '@gatehouse/token';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { proofPath } from '#lib/destination.ts';
import type { FormResult } from '#lib/forms/result.ts';
import { samePage } from '#lib/urls.ts';

const COOKIE = 'draft1';
const KEPT_SECONDS = 1200;
/** Browsers ignore a cookie of over 4,096 bytes. */
const MAX_LENGTH = 3000;

type Draft = Pick<FormResult, 'form' | 'values'>;

export async function needsProof({ locals }: RequestEvent, viewer: User): Promise<boolean> {
  return viewer.has_password === false && !(await locals.api.call('GET /me/proof')).fresh;
}

/** `section` is the id of the part of the page to come back to. */
export function askForProof({ locals, url }: RequestEvent, viewer: User, draft: Draft, section?: string): never {
  const values = encodeURIComponent(JSON.stringify(draft)).length > MAX_LENGTH ? undefined : draft.values;
  locals.api.cookies.setJson(COOKIE, { ...draft, values, userId: viewer.id }, KEPT_SECONDS);
  redirect(303, proofPath(samePage(url) + (section ? `#${section}` : '')));
}

/** For a page whose forms may need a proof. A draft comes back once, to its own account, and is never sent by itself. */
export async function loadProof(
  event: RequestEvent,
  viewer: User,
): Promise<Pick<App.PageData, 'needsProof' | 'draft'>> {
  if (await needsProof(event, viewer)) return { needsProof: true };
  const { cookies } = event.locals.api;
  const kept = cookies.getJson<Draft & { userId: string }>(COOKIE);
  if (!kept) return {};
  cookies.set(COOKIE, '', 0);
  return kept.userId === viewer.id ? { draft: { form: kept.form, values: kept.values, asking: true } } : {};
}
