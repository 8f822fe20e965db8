import { errorMessage } from '@gatehouse/messages/errors';
import type { User } from '@gatehouse/token';
import { markBrowserAsKnown } from '../../core/worker/cookies.ts';
import { signInsFromClient } from '../../core/worker/limits.ts';
import { hasCode, report } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientNetwork } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { limitGuesses, roomAt } from '../../platform/rate-limits/enforce.ts';
import { HOUR, QUARTER_HOUR, type Limit } from '../../platform/rate-limits/limit.ts';
import { findMailboxProof, identifiersOf, type Identifier } from '../email-addresses/index.ts';

const message = errorMessage('throttled.password');

/**
 * A known browser has counters that strangers cannot fill. Known browsers on one network share a counter, since whoever
 * once had the password may have any number of them.
 */
function countersOf(context: RequestContext, knownBrowserId: string | undefined) {
  const { LIMIT_SIGNIN_PER_IDENTIFIER, LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP } = context.runtime.settings;
  const network = clientNetwork(context);
  const [near, far] = knownBrowserId
    ? [`known from ${network}`, `browser ${knownBrowserId}`]
    : [`from ${network}`, 'anywhere'];
  return {
    near: { name: near, limit: LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP, windowMs: QUARTER_HOUR },
    far: { name: far, limit: LIMIT_SIGNIN_PER_IDENTIFIER, windowMs: HOUR },
  };
}

const subjectOf = (identifier: Identifier) => `identifier ${JSON.stringify(identifier)}`;

/**
 * For a browser that has just reset the password. While strangers get a 429, a typo in the new password would get one
 * too. A known browser is told that the password is wrong.
 */
export async function markBrowserIfRateLimited(context: RequestContext, user: User): Promise<void> {
  const counters = Object.values(countersOf(context, undefined));
  const limits = [
    signInsFromClient(context),
    ...identifiersOf(user).map((each) => ({ subject: subjectOf(each), counters })),
  ];
  const marking = Promise.all(limits.map((limit) => roomAt(context.runtime, limit))).then((waits) =>
    waits.flat().some(Boolean) ? markBrowserAsKnown(context, user.id) : undefined,
  );
  await bestEffort(context, 'browser_not_marked', marking);
}

/** Runs a sign-in's password check under its rate limits. */
export async function limitSignIns<T>(
  context: RequestContext,
  identifier: Identifier,
  knownBrowserId: string | undefined,
  guess: () => Promise<T>,
): Promise<T> {
  const { near, far } = countersOf(context, knownBrowserId);
  const own: Limit = { subject: subjectOf(identifier), counters: [near, far], message };
  try {
    return await limitGuesses(
      context,
      knownBrowserId ? [own] : [{ ...signInsFromClient(context), message }, own],
      guess,
    );
  } catch (refusal) {
    if (!hasCode(refusal, 'throttled')) throw refusal;
    const proof = await findMailboxProof(context, identifier).catch((error) => {
      report(error, { request_id: context.c.get('requestId') }, 'mailbox_proof_not_read');
    });
    if (!proof) throw refusal;

    // Only the failures since the mailbox was proved count. Guesses from other networks cannot block the client that
    // proved it.
    const counters = (proof.fromHere ? [near] : [near, far]).map((counter) => ({ ...counter, since: proof.at }));
    return limitGuesses(context, [{ ...own, counters }], guess).catch((error) => {
      // A stranger gets the same 429 as before. Otherwise the owner's reset would reveal that there is an account.
      throw !knownBrowserId && hasCode(error, 'invalid_credentials', 'throttled') ? refusal : error;
    });
  }
}
