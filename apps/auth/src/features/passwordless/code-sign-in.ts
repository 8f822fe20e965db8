import type { UserRow } from '@gatehouse/db';
import { ApiError, missing, normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { findUser } from '../../core/shared/rows.ts';
import { signInsFromClient } from '../../core/worker/limits.ts';
import { noteMailboxProof } from '../../core/worker/mailbox-proofs.ts';
import { defineSignInWay } from '../../core/worker/sign-in-routes.ts';
import { auditFailure } from '../../core/worker/sign-in.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sameSecret } from '../../platform/keys/bytes.ts';
import { DAY, QUARTER_HOUR, singleLimit, type Limit } from '../../platform/throttles/limit.ts';
import { limitGuesses, limitUses, roomAt } from '../../platform/throttles/throttle.ts';
import { dropFromBrowser, findInBrowser } from './browser-state.ts';
import { isLive, mailChallengeFormat, type MailChallenge } from './challenges.ts';
import { enterAccount, openAccount } from './mailbox.ts';
import { codeIdOfLink, secretsOf } from './shared/codes.ts';

const TRIES_PER_CODE = 5;

/** Counts in the address's own object, for longer than a code lives. */
function perCode({ email, id }: MailChallenge, what: string, limit: number, message: Limit['message']): Limit {
  return {
    ...singleLimit(`recipient ${email}`, `${what} ${id}`, limit, QUARTER_HOUR),
    code: 'invalid_challenge',
    message,
  };
}

const USED = errorMessage('code.used');
const oneUse = (challenge: MailChallenge) => perCode(challenge, 'uses', 1, USED);

function acrossCodes({ runtime }: RequestContext, { email, asker }: MailChallenge): Limit {
  const limit = runtime.settings.LIMIT_CODE_PER_USER;
  const counters = [
    { name: `wrong codes of ${asker}`, limit, windowMs: QUARTER_HOUR },
    { name: `wrong codes of ${asker} in a day`, limit: 4 * limit, windowMs: DAY },
  ];
  return {
    subject: `recipient ${email}`,
    counters,
    message: errorMessage('code.use_link'),
  };
}

/** The challenge that a mail's link belongs to, which only the browser that asked has. */
export async function challengeOfLink(context: RequestContext, token: string): Promise<MailChallenge> {
  const challenge = await findInBrowser(context, mailChallengeFormat, codeIdOfLink(token));
  if (challenge && isLive(context, challenge)) return challenge;
  throw new ApiError('invalid_link', errorMessage('code.link'));
}

async function challengeOfCode(context: RequestContext, sealed: string | undefined): Promise<MailChallenge> {
  const challenge = await context.runtime.sealer.open(mailChallengeFormat, sealed);
  // One that would link an identity must not be something that a stranger can hand to the owner.
  const isBound = !challenge?.newcomer || (await findInBrowser(context, mailChallengeFormat, challenge.id));
  if (!challenge || !isBound || !isLive(context, challenge)) throw new ApiError('invalid_challenge');
  return challenge;
}

/** Gives the row that the secret was checked against, if the address has one. */
function checkSecret(
  context: RequestContext,
  challenge: MailChallenge,
  kind: 'code' | 'link',
  given: string,
): Promise<UserRow | undefined> {
  const { id, email } = challenge;
  const tries = perCode(challenge, 'tries', TRIES_PER_CODE, errorMessage('code.tries'));
  const fromClient = challenge.asker === 'anybody' ? [signInsFromClient(context)] : [];
  // A link cannot be guessed, so other people's guesses at the address never stop it.
  const guesses = kind === 'code' ? [...fromClient, acrossCodes(context, challenge)] : [];
  return limitGuesses(context, [tries, ...guesses], async () => {
    const row = await findUser(context.runtime, { email });
    if ((await secretsOf(context.runtime, id, email, row)).some((secrets) => sameSecret(secrets[kind], given)))
      return row;
    // A code that opened or claimed its account no longer fits the stamps. A second click is no wrong guess.
    if ((await roomAt(context.runtime, oneUse(challenge))).some(Boolean)) throw new ApiError('invalid_challenge', USED);
    if (row) auditFailure(context, row.id, 'invalid_code');
    throw new ApiError('invalid_code');
  });
}

export const mailedCodeSignIn = defineSignInWay({
  summary: 'the `link` of a mailed code',
  fields: { challenge: z.string().optional(), code: z.string().optional(), link: z.string().optional() },
  takes: ({ challenge, link }) =>
    link !== undefined || Boolean(challenge?.startsWith(`${mailChallengeFormat.prefix}_`)),
  async prove(context, { challenge: sealed, code, link }) {
    const secret = link ?? (code === undefined ? undefined : normalizeCode(code));
    if (secret === undefined) throw missing('code');
    const challenge = await (link === undefined ? challengeOfCode(context, sealed) : challengeOfLink(context, link));
    const { email, newcomer, remember } = challenge;
    const { EMAIL_SIGNIN, providers } = context.runtime.settings;
    const isOffered = newcomer ? providers.some(({ id }) => id === newcomer.identity.provider) : EMAIL_SIGNIN === 'on';
    if (!isOffered) throw new ApiError('invalid_challenge');

    const row = await checkSecret(context, challenge, link === undefined ? 'code' : 'link', secret);
    const proved = await limitUses(context, [oneUse(challenge)], () =>
      row ? enterAccount(context, row, newcomer) : openAccount(context, email, newcomer),
    );
    dropFromBrowser(context, challenge.id);
    if (row) await noteMailboxProof(context, proved.profile.user);
    return { ...proved, remember };
  },
});
