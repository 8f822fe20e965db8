import type { SingleUse } from '../../../core/shared/single-use.ts';
import { sha256 } from '../../../platform/keys/bytes.ts';

const PERIOD_MS = 30_000;

export const STEP_PREFIX = 'totp:';

export const isTotpCode = (code: string) => /^\d{6}$/.test(code);

/** The time step that this code belongs to, if it is the current step or a neighbouring one. */
export async function matchingStep(
  secret: string,
  token: string,
  timestamp = Date.now(),
): Promise<SingleUse | undefined> {
  // Loaded here, since every isolate imports this file as it starts, and few of them check a code.
  const { Secret, TOTP } = await import('otpauth');
  const delta = isTotpCode(token)
    ? TOTP.validate({ token, secret: Secret.fromBase32(secret), timestamp, window: 1 })
    : null;
  if (delta === null) return undefined;
  const step = Math.floor(timestamp / PERIOD_MS) + delta;
  return { nonce: `${STEP_PREFIX}${step}`, expiresAt: (step + 2) * PERIOD_MS };
}

export const recoveryCodeHash = (userId: string, code: string) => sha256(`${userId}:${code}`);
