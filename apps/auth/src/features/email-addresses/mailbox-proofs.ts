// Records who has just proved that they own their mailbox, so that the sign-in rate limits let them through. The
// records are spread over a few fixed objects, so that looking up a made-up identifier creates no object and runs no
// SQL.
import type { User } from '@gatehouse/token';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientNetwork } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sha256 } from '../../platform/keys/bytes.ts';
import { countAttempt, roomAt } from '../../platform/rate-limits/enforce.ts';
import { QUARTER_HOUR, type Limit } from '../../platform/rate-limits/limit.ts';

export type Identifier = { email: string } | { username: string };

export const identifiersOf = ({ email, username }: User): Identifier[] =>
  username ? [{ email }, { username }] : [{ email }];

export interface MailboxProof {
  at: number;
  /** It came from the same network as the current request. */
  fromHere: boolean;
}

const FRESH_MS = QUARTER_HOUR;
const SHARDS = 16;

async function proofsOf(context: RequestContext, identifier: Identifier, limit: number): Promise<Limit> {
  const hash = await sha256(JSON.stringify(identifier));
  const names = [hash, `${hash} from ${clientNetwork(context)}`];
  return {
    subject: `mailbox proofs ${hash.charCodeAt(0) % SHARDS}`,
    counters: names.map((name) => ({ name, limit, windowMs: FRESH_MS })),
  };
}

/**
 * Call this after a mailed link or code, or a new password. Earlier failed sign-ins then no longer block the right
 * password.
 */
export async function noteMailboxProof(context: RequestContext, user: User): Promise<void> {
  const noted = identifiersOf(user).map(async (each) =>
    countAttempt(context.runtime, await proofsOf(context, each, Infinity)),
  );
  await bestEffort(context, 'mailbox_proof_not_noted', Promise.all(noted));
}

/** The latest recent proof for the account that has this identifier. */
export async function findMailboxProof(
  context: RequestContext,
  identifier: Identifier,
): Promise<MailboxProof | undefined> {
  // A counter with a limit of one is full until its latest entry expires.
  const [until, untilFromHere] = await roomAt(context.runtime, await proofsOf(context, identifier, 1));
  return until ? { at: until - FRESH_MS, fromHere: Boolean(untilFromHere) } : undefined;
}
