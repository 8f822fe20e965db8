import { ApiError } from '@gatehouse/http';
import { clientIp } from '../api/client.ts';
import type { Visit } from '../api/route.ts';
import { replacing } from '../failure.ts';
import { auditRefusal, openSession } from '../sessions/open.ts';
import type { Grant } from '../sessions/operations.ts';
import { codesOf } from '../throttles/limits.ts';
import { limitGuesses } from '../throttles/throttle.ts';
import { changeUser } from '../users/ask.ts';
import { isTotpCode, normalizeCode } from './codes.ts';

const deadChallenge = () => new ApiError('invalid_challenge');

/** The second step of a sign-in. The challenge carries the stamp of the password that earned it, and dies with it. */
export async function signInWithCode(
  visit: Visit,
  challenge: string,
  code: string,
  remember: boolean | undefined,
): Promise<Grant> {
  const opened = await visit.runtime.sealer.open('ghc1', challenge);
  if (!opened) throw deadChallenge();
  const [nonce, expiresAt, userId, passwordStamp, rememberAsked] = opened;

  const authority = { actorId: userId, ip: clientIp(visit), passwordStamp };
  const profile = await limitGuesses(visit, [codesOf(visit, userId)], () =>
    changeUser(visit.runtime, userId, 'spendCode', { code, challenge: { nonce, expiresAt } }, authority)
      .catch(replacing('invalid_credentials', deadChallenge))
      .catch(replacing('unauthorized', deadChallenge)),
  ).catch(auditRefusal(visit, userId));
  return openSession(
    visit,
    profile,
    isTotpCode(normalizeCode(code)) ? 'totp' : 'recovery_code',
    remember ?? rememberAsked,
  );
}
