import type { UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { atBest } from '../api/at-best.ts';
import { clientIp } from '../api/client.ts';
import type { Visit } from '../api/route.ts';
import { queueMail } from '../mail/jobs.ts';
import { readKnownBrowser } from '../sessions/cookies.ts';
import { auditFailure, auditRefusal, openSession } from '../sessions/open.ts';
import type { Grant } from '../sessions/operations.ts';
import { mailTo, signInsAs, signInsFromClient } from '../throttles/limits.ts';
import { limitGuesses, limitUses } from '../throttles/throttle.ts';
import { changeUser } from '../users/ask.ts';
import { toProfile } from '../users/profile.ts';
import { findUser } from '../users/rows.ts';
import { comparePassword, hashPassword } from './hashing.ts';

/** A failure takes this long from the start of its hash, so that a slower imported hash does not show. */
const FAILURE_FLOOR_MS = 405;

const OR_UNCONFIRMED =
  'The email address, username or password is wrong, or the address is not confirmed yet. If it is not, we have sent the link again.';

type Identifier = { email: string } | { username: string };

export async function signInWithPassword(
  visit: Visit,
  identifier: Identifier,
  password: string,
  remember: boolean,
): Promise<Grant> {
  const { row, outdated } = await checkCredentials(visit, identifier, password);
  if (outdated) await atBest(visit, 'rehash_failed', rehash(visit, row, password));
  return openSession(visit, toProfile(row), 'password', remember).catch(auditRefusal(visit, row.id));
}

async function checkCredentials(visit: Visit, identifier: Identifier, password: string) {
  const { runtime } = visit;
  const mustBeConfirmed = runtime.settings.EMAIL_CONFIRMATION === 'required';
  // A throttled stranger costs no SQL. Only a known browser has the account looked up before it is counted.
  const browser = await readKnownBrowser(visit);
  const early = browser && { row: await findUser(runtime, identifier) };
  const knownBrowserId = early?.row && browser?.userIds.includes(early.row.id) ? browser.id : undefined;

  const limits = [signInsAs(visit, JSON.stringify(identifier), knownBrowserId), signInsFromClient(visit)];
  return limitGuesses(visit, limits, async () => {
    const row = early ? early.row : await findUser(runtime, identifier);
    const { result, startedAt } = await comparePassword(password, row?.passwordHash);
    const right = result !== 'wrong';
    if (row && right && (row.confirmedAt || !mustBeConfirmed)) return { row, outdated: result === 'outdated' };

    // Anyone can sign up with an address and try their own password on it, so an unconfirmed account fails alike.
    if (row) auditFailure(visit, row.id, right ? 'email_unconfirmed' : 'invalid_credentials');
    if (row && right) void atBest(visit, 'confirmation_not_resent', resendConfirmation(visit, row.email));
    await scheduler.wait(Math.max(startedAt + FAILURE_FLOOR_MS - Date.now(), 0));
    throw new ApiError('invalid_credentials', { message: mustBeConfirmed ? OR_UNCONFIRMED : undefined });
  });
}

function resendConfirmation(visit: Visit, address: string): Promise<void> {
  return limitUses(visit, [mailTo(visit, address, 'signin')], () =>
    queueMail(visit.runtime, { kind: 'confirmation', address }),
  );
}

async function rehash(visit: Visit, { id, passwordStamp }: UserRow, password: string): Promise<void> {
  await changeUser(visit.runtime, id, 'rehashPassword', await hashPassword(password), {
    actorId: id,
    ip: clientIp(visit),
    passwordStamp,
  });
}
