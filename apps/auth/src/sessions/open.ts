import { ApiError } from '@gatehouse/http';
import { csrfDigest } from '@gatehouse/token';
import { clientIp, whereabouts } from '../api/client.ts';
import type { Visit } from '../api/route.ts';
import { newEvent } from '../audit/events.ts';
import { atBest } from '../api/at-best.ts';
import { randomToken } from '../keys/bytes.ts';
import { WRONG_GUESSES } from '../throttles/throttle.ts';
import { newChallenge } from '../totp/proofs.ts';
import { askUser } from '../users/ask.ts';
import type { Profile } from '../users/profile.ts';
import type { Grant, Opening } from './operations.ts';

const REFUSALS = [...WRONG_GUESSES, 'account_disabled'];

/** Opens a session for a user who has proved themselves against the row that `seen` came from. */
export async function openSession(
  visit: Visit,
  seen: Profile,
  method: Opening['method'],
  remember: boolean,
): Promise<Grant> {
  const { runtime } = visit;
  const csrf = randomToken(24);
  const opening = { ...whereabouts(visit), method, remember, csrf, csrfDigest: await csrfDigest(csrf) };
  const grant = await askUser(runtime, seen.user.id, (user) => user.openSession(seen, opening));
  if (grant !== 'second_factor_required') return grant;

  const { nonce, expiresAt } = newChallenge();
  const challenge = await runtime.sealer.seal('ghc1', [nonce, expiresAt, seen.user.id, seen.passwordStamp, remember]);
  throw new ApiError('second_factor_required', { challenge });
}

/** Audits a failed sign-in on a real account. The reply does not wait, or its time would tell that there is one. */
export function auditFailure(visit: Visit, userId: string, reason: string): void {
  const event = newEvent(
    userId,
    { actorId: null, ip: clientIp(visit) },
    { type: 'sign_in_failed', details: { reason } },
  );
  void atBest(
    visit,
    'audit_failed',
    askUser(visit.runtime, userId, (user) => user.record(event)),
  );
}

/** For `.catch`: audits a refusal that a real account's sign-in met, and throws it on. */
export function auditRefusal(visit: Visit, userId: string) {
  return (error: unknown): never => {
    if (error instanceof ApiError && REFUSALS.includes(error.code)) auditFailure(visit, userId, error.code);
    throw error;
  };
}
