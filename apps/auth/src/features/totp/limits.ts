import type { UserRow } from '@gatehouse/db';
import { normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { newEvent } from '../../core/shared/events.ts';
import { findUser } from '../../core/shared/rows.ts';
import { callUser } from '../../core/worker/call-user.ts';
import { hasCode } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { limitGuesses, limitUses, roomAt } from '../../platform/rate-limits/enforce.ts';
import { DAY, QUARTER_HOUR, singleLimit, type Limit } from '../../platform/rate-limits/limit.ts';
import { isTotpCode } from './shared/codes.ts';
import { codesGuessedMail } from './shared/mail.ts';

type Guessed = Pick<UserRow, 'id' | 'securityStamp'>;

/** Longer windows allow fewer guesses per hour. `times` multiplies `LIMIT_CODE_PER_USER`. */
const WINDOWS = [
  { name: 'code', times: 1, windowMs: QUARTER_HOUR },
  { name: 'code in a day', times: 2, windowMs: DAY },
  { name: 'code in a week', times: 4, windowMs: 7 * DAY },
  { name: 'code in a month', times: 8, windowMs: 30 * DAY },
];

/**
 * The limit across all of a user's passwords, relative to that for one. The difference is left for an owner who resets
 * a stolen password, while somebody who reads their mail cannot gain attempts by repeated resets.
 */
const ALL_PASSWORDS = 1.5;

function codesOf({ runtime }: RequestContext, { id, securityStamp }: Guessed, isGuessable: boolean): Limit {
  const counters = (isGuessable ? WINDOWS : WINDOWS.slice(0, 1)).flatMap(({ name, times, windowMs }) => {
    const limit = times * runtime.settings.LIMIT_CODE_PER_USER;
    return [
      { name: `${name} ${securityStamp}`, limit, windowMs },
      { name, limit: Math.ceil(limit * ALL_PASSWORDS), windowMs },
    ];
  });
  const message = errorMessage('throttled.codes');
  return { subject: `user ${id}`, counters, message };
}

/** Runs a change that spends a code. A recovery code is too long to guess, so it never waits longer than the first window. */
export async function limitCodes<T>(
  context: RequestContext,
  user: Guessed,
  code: string,
  change: () => Promise<T>,
): Promise<T> {
  const limit = codesOf(context, user, isTotpCode(normalizeCode(code)));
  try {
    return await limitGuesses(context, [limit], change);
  } catch (error) {
    if (hasCode(error, 'invalid_code')) await bestEffort(context, 'owner_not_warned', warnIfFull(context, user, limit));
    throw error;
  }
}

/**
 * Runs the change that checks a new authenticator's first code. A typo there is no attack, so only the first window
 * applies.
 */
export function limitFirstCodes<T>(context: RequestContext, user: Guessed, change: () => Promise<T>): Promise<T> {
  return limitGuesses(context, [codesOf(context, user, false)], change);
}

/** Tells the owner that the rate limit for codes was reached, once a day for each password. */
async function warnIfFull(context: RequestContext, { id, securityStamp }: Guessed, limit: Limit): Promise<void> {
  const { runtime } = context;
  if (!(await roomAt(runtime, limit)).some(Boolean)) return;
  const event = newEvent(id, { actorId: null, ip: clientIp(context) }, { type: 'codes_throttled' });
  await limitUses(context, [singleLimit(limit.subject, `warning ${securityStamp}`, 1, DAY)], async () => {
    const row = await findUser(runtime, { id });
    if (!row) return;
    await callUser(runtime, id, (user) =>
      user.record(event, { ...codesGuessedMail.to(row.email), locale: row.locale }),
    );
  }).catch((error) => {
    if (!hasCode(error, 'throttled')) throw error;
  });
}
