// The progress of a sign-in by email. It is kept in a cookie for each email address, so it survives a reload or a
// second tab.
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { normalizeEmail } from '@gatehouse/rules';
import type { RequestEvent } from '@sveltejs/kit';
import { nextPath } from '#lib/destination.ts';
import { withQuery } from '#lib/urls.ts';
import { hashEmail, saveDestination } from './destination.ts';
import { finish } from './notice.ts';

const PREFIX = 'code1_';
/** Longer than a code's lifetime, so that a user whose code has expired can request another with one click. */
const COOKIE_SECONDS = 1800;

export interface Progress {
  step: 'code' | 'second_factor' | 'done';
  email?: string;
  challenge?: string;
  remember?: boolean;
  /** The id of the provider sign-in that this is a step of. */
  attempt?: string;
}

/** `key` is the `hashEmail` of an email address. */
export function readProgress({ locals }: RequestEvent, key: string | null): Progress | undefined {
  return key && /^\w+$/.test(key) ? locals.api.cookies.getJson<Progress>(PREFIX + key) : undefined;
}

export const progressOf = async (event: RequestEvent, email: string) => readProgress(event, await hashEmail(email));

export async function saveProgress({ locals }: RequestEvent, email: string, progress: Progress): Promise<void> {
  locals.api.cookies.setJson(PREFIX + (await hashEmail(email)), progress, COOKIE_SECONDS);
}

/** The page that asks for what the sign-in of `email` needs next. */
export async function progressPath(email: string, next: string | undefined, to?: string | null): Promise<string> {
  return withQuery('/signin/email', { sent: await hashEmail(email), to, next });
}

/** Requests a code by email, and returns the normalized email address. */
export async function mailCode(
  event: RequestEvent,
  typed: string | undefined,
  { remember, attempt }: Pick<Progress, 'remember' | 'attempt'>,
  next = nextPath(event.url),
): Promise<string> {
  if (!typed?.includes('@')) throw invalid('email', errorMessage('email.for_code'));
  const body = { email: typed, remember_me: remember, attempt };
  const { challenge } = await event.locals.api.callPublic('POST /signin/email', { body });
  const email = normalizeEmail(typed).value ?? typed;
  await saveProgress(event, email, { step: 'code', email, remember, attempt, ...(!attempt && { challenge }) });
  await saveDestination(event, email, next);
  return email;
}

/** Ends an action by emailing a code and redirecting to the page where it is entered. */
export async function finishByMail(
  event: RequestEvent,
  typed: string | undefined,
  { remember = false, next = nextPath(event.url), to }: { remember?: boolean; next?: string; to?: string | null },
): Promise<never> {
  finish(event, undefined, await progressPath(await mailCode(event, typed, { remember }, next), next, to));
}
