// A sign-in that has come back from a provider and needs one more step, which a page then asks for.
import { ApiError } from '@gatehouse/http';
import * as z from 'zod';
import { route } from '../../core/worker/route.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import { providerName } from '../identities/index.ts';
import type { UnlinkedUser } from './accounts.ts';
import { findInBrowser } from './browser-state.ts';

/** Long enough to correct a mistyped email address and get a second code. */
export const PENDING_TTL_MS = 1_200_000;

const step = z.enum(['email', 'code', 'second_factor']);

export interface PendingSignIn {
  id: string;
  expiresAt: number;
  provider: string;
  remember: boolean;
  step: z.output<typeof step>;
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

export const pendingSignInRoute = route(
  {
    method: 'GET',
    path: '/signin/attempts/:attempt',
    summary: 'See what a sign-in that this browser began at a provider still needs',
    access: 'public',
    reply: z.object({
      step,
      provider: z.object({ id: z.string(), name: z.string() }),
      email: z.string().nullable(),
      challenge: z.string().nullable(),
    }),
  },
  async (call) => {
    const { step, provider: id, email, challenge } = await readPendingSignIn(call, call.c.req.param('attempt'));
    return { step, provider: { id, name: providerName(call.runtime.settings, id) }, email, challenge };
  },
);
