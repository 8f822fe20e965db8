import { findUser } from '../../core/shared/rows.ts';
import { saveInBrowser } from '../../core/worker/browser-state.ts';
import { readKnownBrowser } from '../../core/worker/cookies.ts';
import { queueRequestedMail } from '../../core/worker/request-mail.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sealedFormat } from '../../platform/keys/sealer.ts';
import { mailFromClient, mailTo } from '../../platform/mail/limits.ts';
import { notBefore } from '../../platform/not-before.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import type { UnlinkedUser } from './accounts.ts';
import { CODE_TTL_MS, newCodeId } from './shared/codes.ts';
import { codeMail } from './shared/mail.ts';

/** Held by whoever requested a mailed code. The code is valid only together with it. */
export interface MailChallenge {
  id: string;
  expiresAt: number;
  email: string;
  remember: boolean;
  /**
   * Which rate limit its wrong attempts count against, so that strangers cannot use up the owner's. The account's known
   * browsers share one, since whoever once had the password may have any number of them.
   */
  requester: 'anybody' | 'known browsers';
  unlinked: UnlinkedUser | null;
}

export const mailChallengeFormat = sealedFormat<MailChallenge>('ghe1', [
  'id',
  'expiresAt',
  'email',
  'remember',
  'requester',
  'unlinked',
]);

export function isLive({ runtime }: RequestContext, { expiresAt }: MailChallenge): boolean {
  return expiresAt > Date.now() && expiresAt - CODE_TTL_MS >= notBefore(runtime.settings);
}

/** This browser's id, if it has signed in to the account that has this email address. */
async function knownBrowserId(context: RequestContext, email: string): Promise<string | undefined> {
  const browser = await readKnownBrowser(context);
  // Requesting a code works while Postgres is down.
  const row = browser && (await findUser(context.runtime, { email }).catch(() => undefined));
  return row && browser.userIds.includes(row.id) ? browser.id : undefined;
}

/** Mails a code, and returns its challenge. The reply is the same whether or not the email address has an account. */
export async function mailCode(
  context: RequestContext,
  asked: Pick<MailChallenge, 'email' | 'remember' | 'unlinked'>,
): Promise<string> {
  const { email, unlinked } = asked;
  const browserId = await knownBrowserId(context, email);
  const requester = browserId ? 'known browsers' : 'anybody';
  const request = { id: newCodeId(), expiresAt: Date.now() + CODE_TTL_MS };
  const limits = [
    mailTo(context, email, `code for ${browserId ?? requester}`),
    ...(browserId ? [] : [mailFromClient(context)]),
  ];
  await limitUses(context, limits, () =>
    queueRequestedMail(context, codeMail.to(email, { ...request, provider: unlinked?.identity.provider })),
  );
  // The challenge is also stored in a cookie, where the mail's link finds it.
  return saveInBrowser(context, mailChallengeFormat, { ...asked, ...request, requester });
}
