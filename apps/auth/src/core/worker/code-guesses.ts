import type { UserRow } from '@gatehouse/db';
import { normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { hasCode } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { DAY, QUARTER_HOUR, singleLimit, type Limit } from '../../platform/throttles/limit.ts';
import { limitGuesses, limitUses, roomAt } from '../../platform/throttles/throttle.ts';
import { newEvent } from '../shared/events.ts';
import { codesGuessedMail } from '../shared/notices.ts';
import { findUser } from '../shared/rows.ts';
import { isTotpCode } from '../shared/totp-codes.ts';
import { askUser } from './ask.ts';

type Guessed = Pick<UserRow, 'id' | 'securityStamp'>;

/** The longer it goes on, the slower. `times` multiplies `LIMIT_CODE_PER_USER`. */
const WINDOWS = [
  { name: 'code', times: 1, windowMs: QUARTER_HOUR },
  { name: 'code in a day', times: 2, windowMs: DAY },
  { name: 'code in a week', times: 4, windowMs: 7 * DAY },
  { name: 'code in a month', times: 8, windowMs: 30 * DAY },
];

/**
 * What all of a user's passwords get together, against what one gets. The rest is left for the owner who resets a
 * stolen password, while somebody who reads their mail cannot get fresh tries by one reset after another.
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

/** Runs the change that takes a new authenticator's first code. Fumbling it is no attack, and has no long wait. */
export function limitFirstCodes<T>(context: RequestContext, user: Guessed, change: () => Promise<T>): Promise<T> {
  return limitGuesses(context, [codesOf(context, user, false)], change);
}

/** Tells the owner that the codes are used up, once a day for each password. */
async function warnIfFull(context: RequestContext, { id, securityStamp }: Guessed, limit: Limit): Promise<void> {
  const { runtime } = context;
  if (!(await roomAt(runtime, limit)).some(Boolean)) return;
  const event = newEvent(id, { actorId: null, ip: clientIp(context) }, { type: 'codes_throttled' });
  await limitUses(context, [singleLimit(limit.subject, `warning ${securityStamp}`, 1, DAY)], async () => {
    const row = await findUser(runtime, { id });
    if (!row) return;
    await askUser(runtime, id, (user) => user.record(event, { ...codesGuessedMail.to(row.email), locale: row.locale }));
  }).catch((error) => {
    if (!hasCode(error, 'throttled')) throw error;
  });
}
