// How far a sign-in by mail has come. A cookie for each address keeps that, so a reload or a second tab loses nothing.
import { invalid } from '@gatehouse/http';
import { normalizeEmail } from '@gatehouse/rules';
import type { RequestEvent } from '@sveltejs/kit';
import { nextPath } from '#lib/destination.ts';
import { withQuery } from '#lib/urls.ts';
import { digest, keepForLink } from './destination.ts';
import { finish } from './notice.ts';

const PREFIX = 'code1_';
/** Longer than a code lives, so that whoever comes late can ask again with one press. */
const KEPT_SECONDS = 1800;

export interface Progress {
  step: 'code' | 'second_factor' | 'done';
  email?: string;
  challenge?: string;
  remember?: boolean;
  /** The sign-in at a provider that it belongs to. */
  attempt?: string;
}

/** `key` is the digest of an address. */
export function readProgress({ locals }: RequestEvent, key: string | null): Progress | undefined {
  return key && /^\w+$/.test(key) ? locals.api.cookies.getJson<Progress>(PREFIX + key) : undefined;
}

export const progressOf = async (event: RequestEvent, email: string) => readProgress(event, await digest(email));

export async function keepProgress({ locals }: RequestEvent, email: string, progress: Progress): Promise<void> {
  locals.api.cookies.setJson(PREFIX + (await digest(email)), progress, KEPT_SECONDS);
}

/** The address at which this browser last waited for a code, for whoever goes back to correct it. */
export function waitingAddress(event: RequestEvent): string | undefined {
  const keys = [...event.locals.api.cookies.header().matchAll(new RegExp(`${PREFIX}(\\w+)=`, 'g'))];
  return readProgress(event, keys.at(-1)?.[1] ?? null)?.email;
}

/** The page that asks for what the sign-in of `email` needs next. */
export async function progressPath(email: string, next: string | undefined, to?: string | null): Promise<string> {
  return withQuery('/signin/email', { sent: await digest(email), to, next });
}

/** Has a code mailed, and gives the address as the API spells it. */
export async function mailCode(
  event: RequestEvent,
  typed: string | undefined,
  { remember, attempt }: Pick<Progress, 'remember' | 'attempt'>,
  next = nextPath(event.url),
): Promise<string> {
  if (!typed?.includes('@')) throw invalid('email', 'Enter the email address that the code should go to.');
  const body = { email: typed, remember_me: remember, attempt };
  const { challenge } = await event.locals.api.callPublic('POST /signin/email', { body });
  const email = normalizeEmail(typed).value ?? typed;
  await keepProgress(event, email, { step: 'code', email, remember, attempt, ...(!attempt && { challenge }) });
  await keepForLink(event, email, next);
  return email;
}

/** Ends an action with a mailed code, at the page that asks for it. */
export async function finishByMail(
  event: RequestEvent,
  typed: string | undefined,
  { remember = false, next = nextPath(event.url), to }: { remember?: boolean; next?: string; to?: string | null },
): Promise<never> {
  finish(event, undefined, await progressPath(await mailCode(event, typed, { remember }, next), next, to));
}
