import { ApiError, type ErrorCode } from '@gatehouse/http';
import { hasCode, orOutage, toApiError } from '../failure.ts';
import { bestEffort } from '../http/best-effort.ts';
import type { RequestContext } from '../http/context.ts';
import { sha256 } from '../keys/bytes.ts';
import { objectStub } from '../objects.ts';
import type { Runtime } from '../runtime.ts';
import type { Limit } from './limit.ts';
import type { ThrottleObject } from './throttle-object.ts';

export const WRONG_GUESSES: ErrorCode[] = ['invalid_credentials', 'invalid_code', 'invalid_passkey'];

/** Runs a check of a password, code or passkey. It is counted before it runs, and stays counted only if it was wrong. */
export async function limitGuesses<T>(context: RequestContext, limits: Limit[], guess: () => Promise<T>): Promise<T> {
  const attempts = await reserve(context, limits, { hold: true });
  let wrong = false;
  try {
    return await guess();
  } catch (error) {
    wrong = hasCode(error, ...WRONG_GUESSES);
    throw error;
  } finally {
    await conclude(context, attempts, wrong ? 'keep' : 'giveBack');
  }
}

/** Runs work that counts against the limits whatever its result, unless it fails with a server error. */
export async function limitUses<T>(context: RequestContext, limits: Limit[], work: () => Promise<T>): Promise<T> {
  const attempts = await reserve(context, limits);
  try {
    return await work();
  } catch (error) {
    if (toApiError(error).status >= 500) await conclude(context, attempts, 'giveBack');
    throw error;
  }
}

/** Reserves an attempt under every limit, or under none. */
async function reserve(context: RequestContext, limits: Limit[], options?: { hold: boolean }): Promise<Reservation[]> {
  const reserved: Reservation[] = [];
  const { THROTTLE_FLOOR_MS } = context.runtime.settings;
  const floor = limits.some(({ of }) => of === 'mailbox') ? scheduler.wait(THROTTLE_FLOOR_MS) : undefined;
  try {
    // The client's limit comes first. Otherwise a rate-limited client would still create an object for each name that
    // it makes up.
    for (const limit of limits.toSorted((a, b) => Number(b.of === 'client') - Number(a.of === 'client'))) {
      const attempt = await countAttempt(context.runtime, limit, options);
      if (attempt.waitMs > 0)
        throw new ApiError(limit.code ?? 'throttled', {
          ...limit.message,
          retryAfterSeconds: Math.ceil(attempt.waitMs / 1000),
        });
      reserved.push(attempt);
    }
  } catch (error) {
    await conclude(context, reserved, 'giveBack');
    throw error;
  } finally {
    await floor;
  }
  return reserved;
}

/** If this call fails, the attempt stays counted. */
function conclude(context: RequestContext, attempts: Reservation[], how: 'keep' | 'giveBack'): Promise<unknown> {
  const told = attempts.map(({ object, id }) => orOutage('throttle', object[how](id)));
  return bestEffort(context, 'throttle_not_told', Promise.all(told));
}

interface Reservation {
  id: string;
  object: ThrottleObject;
  /** 0 if the attempt was counted, or else the time until the limit allows one. */
  waitMs: number;
}

export async function countAttempt(
  runtime: Runtime,
  { subject, counters }: Limit,
  { hold } = { hold: false },
): Promise<Reservation> {
  const id = crypto.randomUUID();
  const object = await objectOf(runtime, subject);
  return { id, object, waitMs: await orOutage('throttle', object.reserve(id, counters, hold)) };
}

/** For each counter of a limit, the time from which it has room again, or 0 if it has now. */
export async function roomAt(runtime: Runtime, { subject, counters }: Limit): Promise<number[]> {
  return orOutage('throttle', (await objectOf(runtime, subject)).roomAt(counters));
}

async function objectOf(runtime: Runtime, subject: string): Promise<ThrottleObject> {
  // Hashed, since what was typed as a username is now and then a password.
  return objectStub(runtime, 'THROTTLES', await sha256(subject));
}
