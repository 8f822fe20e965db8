import type { UserRow } from '@gatehouse/db';
import { ApiError, missing, normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { findUser } from '../../core/shared/rows.ts';
import { deleteFromBrowser, findInBrowser, listInBrowser } from '../../core/worker/browser-state.ts';
import { signInsFromClient } from '../../core/worker/limits.ts';
import { defineSignInHandler } from '../../core/worker/sign-in-routes.ts';
import { auditFailure } from '../../core/worker/sign-in.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sameSecret } from '../../platform/keys/bytes.ts';
import { countAttempt, limitGuesses, limitUses, roomAt } from '../../platform/rate-limits/enforce.ts';
import { DAY, QUARTER_HOUR, singleLimit, type Limit } from '../../platform/rate-limits/limit.ts';
import { noteMailboxProof } from '../email-addresses/index.ts';
import { createAccount, signInToAccount } from './accounts.ts';
import { isLive, mailChallengeFormat, type MailChallenge } from './challenges.ts';
import { codeIdOfLink, secretsOf } from './shared/codes.ts';

const TRIES_PER_CODE = 5;

/** A limit for one code. It is counted in the recipient's object, for longer than the code is valid. */
function perCode({ email, id }: MailChallenge, what: string, limit: number, message: Limit['message']): Limit {
  return {
    ...singleLimit(`recipient ${email}`, `${what} ${id}`, limit, QUARTER_HOUR),
    code: 'invalid_challenge',
    message,
  };
}

const USED = errorMessage('code.used');
const oneUse = (challenge: MailChallenge) => perCode(challenge, 'uses', 1, USED);
const triesOf = (challenge: MailChallenge) => perCode(challenge, 'tries', TRIES_PER_CODE, errorMessage('code.tries'));

function acrossCodes({ runtime }: RequestContext, { email, requester }: MailChallenge): Limit {
  const limit = runtime.settings.LIMIT_CODE_PER_USER;
  const counters = [
    { name: `wrong codes of ${requester}`, limit, windowMs: QUARTER_HOUR },
    { name: `wrong codes of ${requester} in a day`, limit: 4 * limit, windowMs: DAY },
  ];
  return {
    subject: `recipient ${email}`,
    counters,
    message: errorMessage('code.use_link'),
  };
}

/** The challenge that a mail's link belongs to. Only the browser that requested the code has it. */
export async function challengeOfLink(context: RequestContext, token: string): Promise<MailChallenge> {
  const challenge = await findInBrowser(context, mailChallengeFormat, codeIdOfLink(token));
  if (challenge && isLive(context, challenge)) return challenge;
  throw new ApiError('invalid_link', errorMessage('code.link'));
}

async function challengeOfCode(context: RequestContext, sealed: string | undefined): Promise<MailChallenge> {
  const challenge = await context.runtime.sealer.open(mailChallengeFormat, sealed);
  // A challenge that links an identity works only in its own browser, so that a stranger cannot pass it to the owner.
  const isBound = !challenge?.unlinked || (await findInBrowser(context, mailChallengeFormat, challenge.id));
  if (!challenge || !isBound || !isLive(context, challenge)) throw new ApiError('invalid_challenge');
  return challenge;
}

async function isSecretOf(
  context: RequestContext,
  { id, email }: MailChallenge,
  row: UserRow | undefined,
  kind: 'code' | 'link',
  given: string,
) {
  return (await secretsOf(context.runtime, id, email, row)).some((secrets) => sameSecret(secrets[kind], given));
}

/** After a resend, the first mail may arrive last. Each of this browser's other codes is tried within its own limit. */
async function findOtherChallenge(
  context: RequestContext,
  challenge: MailChallenge,
  row: UserRow | undefined,
  code: string,
): Promise<MailChallenge | undefined> {
  const purposeOf = ({ email, unlinked }: MailChallenge) => JSON.stringify([email, unlinked]);
  for (const other of await listInBrowser(context, mailChallengeFormat)) {
    if (other.id === challenge.id || purposeOf(other) !== purposeOf(challenge) || !isLive(context, other)) continue;
    const { waitMs } = await countAttempt(context.runtime, triesOf(other));
    if (waitMs === 0 && (await isSecretOf(context, other, row, 'code', code))) return other;
  }
  return undefined;
}

/** Returns the challenge that the secret belongs to, and the row that it was checked against if there is an account. */
function checkSecret(
  context: RequestContext,
  challenge: MailChallenge,
  kind: 'code' | 'link',
  given: string,
): Promise<{ row: UserRow | undefined; matched: MailChallenge }> {
  const fromClient = challenge.requester === 'anybody' ? [signInsFromClient(context)] : [];
  // A link cannot be guessed, so other people's wrong codes never block it.
  const guesses = kind === 'code' ? [...fromClient, acrossCodes(context, challenge)] : [];
  return limitGuesses(context, [triesOf(challenge), ...guesses], async () => {
    const row = await findUser(context.runtime, { email: challenge.email });
    if (await isSecretOf(context, challenge, row, kind, given)) return { row, matched: challenge };
    const other = kind === 'code' && (await findOtherChallenge(context, challenge, row, given));
    if (other) return { row, matched: other };
    // A code that created or claimed its account no longer matches the stamps. A second click must not count as a
    // wrong guess.
    if ((await roomAt(context.runtime, oneUse(challenge))).some(Boolean)) throw new ApiError('invalid_challenge', USED);
    if (row) auditFailure(context, row.id, 'invalid_code');
    throw new ApiError('invalid_code');
  });
}

export const mailedCodeSignIn = defineSignInHandler({
  summary: 'the `link` of a mailed code',
  fields: { challenge: z.string().optional(), code: z.string().optional(), link: z.string().optional() },
  matches: ({ challenge, link }) =>
    link !== undefined || Boolean(challenge?.startsWith(`${mailChallengeFormat.prefix}_`)),
  async prove(context, { challenge: sealed, code, link }) {
    const secret = link ?? (code === undefined ? undefined : normalizeCode(code));
    if (secret === undefined) throw missing('code');
    const challenge = await (link === undefined ? challengeOfCode(context, sealed) : challengeOfLink(context, link));
    const { email, unlinked, remember } = challenge;
    const { EMAIL_SIGNIN, providers } = context.runtime.settings;
    const isOffered = unlinked ? providers.some(({ id }) => id === unlinked.identity.provider) : EMAIL_SIGNIN === 'on';
    if (!isOffered) throw new ApiError('invalid_challenge');

    const { row, matched } = await checkSecret(context, challenge, link === undefined ? 'code' : 'link', secret);
    const authenticated = await limitUses(context, [oneUse(matched)], () =>
      row ? signInToAccount(context, row, unlinked) : createAccount(context, email, unlinked),
    );
    deleteFromBrowser(context, matched.id);
    if (row) await noteMailboxProof(context, authenticated.profile.user);
    return { ...authenticated, remember };
  },
});
