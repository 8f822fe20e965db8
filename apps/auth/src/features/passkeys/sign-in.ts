import { ApiError, isUuid, missing } from '@gatehouse/http';
import { newProof } from '../../core/shared/gate.ts';
import { findUser } from '../../core/shared/rows.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { signInsFromClient } from '../../core/worker/limits.ts';
import { defineSignInHandler } from '../../core/worker/sign-in-routes.ts';
import { auditFailure, type Authenticated } from '../../core/worker/sign-in.ts';
import { hasCode } from '../../platform/failure.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { limitGuesses } from '../../platform/rate-limits/enforce.ts';
import { usePasskey } from './object/changes.ts';
import { claimsOf, credentialResponse, type CredentialResponse } from './responses.ts';
import { callWebAuthn, signInChallengeFormat } from './webauthn.ts';

export const passkeySignIn = defineSignInHandler({
  summary: '`passkey`',
  fields: { passkey: credentialResponse.optional() },
  matches: ({ passkey }) => passkey !== undefined,
  async prove(context, { passkey }) {
    if (!passkey) throw missing('passkey');
    return checkPasskey(context, passkey);
  },
});

async function checkPasskey(context: RequestContext, response: CredentialResponse): Promise<Authenticated> {
  const { runtime } = context;
  const { challenge, userId } = claimsOf(response);
  const singleUse = await runtime.sealer.open(signInChallengeFormat, challenge);
  if (!singleUse) throw new ApiError('invalid_challenge');

  const row = isUuid(userId) ? await findUser(runtime, { id: userId }) : undefined;
  const passkey = row?.passkeys.find(({ credentialId }) => credentialId === response.id);
  if (!row || !passkey) return refuse(context);

  const counter = await callWebAuthn(runtime, challenge, (worker, ceremony) =>
    worker.verifyAssertion(ceremony, response, passkey),
  );
  if (counter === undefined) return refuse(context, row.id);
  const use = { id: passkey.id, counter, challenge: singleUse };
  const profile = await changeUser(runtime, row.id, usePasskey, use, { actorId: row.id, ip: clientIp(context) }).catch(
    (error) => {
      if (hasCode(error, 'unauthorized', 'invalid_passkey')) return refuse(context, row.id);
      throw error;
    },
  );
  return { profile, proof: { ...newProof('passkey'), source: passkey.id } };
}

/**
 * A signature cannot be guessed, so only failures are rate limited. Other people's failures never block a valid
 * passkey.
 */
function refuse(context: RequestContext, userId?: string): Promise<never> {
  return limitGuesses(context, [signInsFromClient(context)], async () => {
    if (userId) auditFailure(context, userId, 'invalid_passkey');
    throw new ApiError('invalid_passkey');
  });
}
