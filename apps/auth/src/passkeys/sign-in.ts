import { ApiError, isUuid } from '@gatehouse/http';
import { clientIp } from '../api/client.ts';
import type { Visit } from '../api/route.ts';
import { replacing } from '../failure.ts';
import { auditFailure, auditRefusal, openSession } from '../sessions/open.ts';
import type { Grant } from '../sessions/operations.ts';
import { signInsFromClient } from '../throttles/limits.ts';
import { limitGuesses } from '../throttles/throttle.ts';
import { changeUser } from '../users/ask.ts';
import { findUser } from '../users/rows.ts';
import { claimsOf, type CredentialResponse } from './responses.ts';
import { askWebAuthn } from './webauthn.ts';

const refused = () => new ApiError('invalid_passkey');

/** A passkey with user verification is two factors, so no code is asked for. */
export async function signInWithPasskey(visit: Visit, response: CredentialResponse, remember: boolean): Promise<Grant> {
  const { runtime } = visit;
  const { challenge, userId } = claimsOf(response);
  const [nonce, expiresAt] = (await runtime.sealer.open('ghp1', challenge)) ?? [];
  if (!nonce || !expiresAt) throw new ApiError('invalid_challenge');

  const profile = await limitGuesses(visit, [signInsFromClient(visit)], async () => {
    const row = isUuid(userId) ? await findUser(runtime, { id: userId }) : undefined;
    const passkey = row?.passkeys.find(({ credentialId }) => credentialId === response.id);
    if (!row || !passkey) throw refused();

    const counter = await askWebAuthn(runtime, challenge, (worker, ceremony) =>
      worker.verifyAssertion(ceremony, response, passkey),
    );
    if (counter === undefined) {
      auditFailure(visit, row.id, 'invalid_passkey');
      throw refused();
    }
    const use = { id: passkey.id, counter, challenge: { nonce, expiresAt } };
    return changeUser(runtime, row.id, 'usePasskey', use, { actorId: row.id, ip: clientIp(visit) })
      .catch(replacing('unauthorized', refused))
      .catch(auditRefusal(visit, row.id));
  });
  return openSession(visit, profile, 'passkey', remember);
}
