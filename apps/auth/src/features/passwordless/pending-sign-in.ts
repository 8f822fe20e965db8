// A sign-in that has come back from a provider and needs one more step, which a page then asks for.
import { ApiError } from '@gatehouse/http';
import { findInBrowser, saveInBrowser } from '../../core/worker/browser-state.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { randomToken } from '../../platform/keys/bytes.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import type { UnlinkedUser } from './accounts.ts';

/** Long enough to correct a mistyped email address and get a second code. */
export const PENDING_TTL_MS = 1_200_000;

export const PENDING_STEPS = ['email', 'code', 'second_factor'] as const;

export interface PendingSignIn {
  id: string;
  expiresAt: number;
  provider: string;
  remember: boolean;
  step: (typeof PENDING_STEPS)[number];
  /** Null at `second_factor`. */
  unlinked: UnlinkedUser | null;
  /** The email address that a code was sent to, or else the one that the provider reported. */
  email: string | null;
  challenge: string | null;
}

export const pendingSignInFormat = sealedFormat<PendingSignIn>('ghi1', [
  'id',
  'expiresAt',
  'provider',
  'remember',
  'step',
  'unlinked',
  'email',
  'challenge',
]);

export async function readPendingSignIn(context: RequestContext, id: string | undefined): Promise<PendingSignIn> {
  const attempt = await findInBrowser(context, pendingSignInFormat, id);
  if (!attempt) throw new ApiError('invalid_challenge');
  return attempt;
}

/** Returns the id by which a page asks for it. */
export async function savePendingSignIn(
  context: RequestContext,
  begun: Omit<PendingSignIn, 'id' | 'expiresAt'>,
): Promise<string> {
  const id = randomToken(9);
  await saveInBrowser(context, pendingSignInFormat, { ...begun, id, expiresAt: Date.now() + PENDING_TTL_MS });
  return id;
}
