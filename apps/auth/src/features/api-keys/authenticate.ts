import type { Authenticator } from '../../core/worker/authenticate.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import { sha256 } from '../../platform/keys/bytes.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import { checkKey } from './object/operations.ts';

export const apiKeyFormat = sealedFormat<{ userId: string; keyId: string; secret: string }>('ghk1', [
  'userId',
  'keyId',
  'secret',
]);

export const authenticateKey: Authenticator = async (runtime, token, { lease, demands }) => {
  const key = await runtime.sealer.open(apiKeyFormat, token);
  if (!key) return undefined;
  const { userId, keyId, secret } = key;
  const { user, leaseMs, facts } = await operate(
    runtime,
    userId,
    checkKey,
    [keyId, await sha256(secret), lease, demands],
    readUser,
  );
  return { via: 'api_key', user, twoFactor: false, leaseMs, facts, keyId };
};
