import type { UserRow } from '@gatehouse/db';
import { ApiError, missing, trim } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { decideSignIn, newProof } from '../../core/shared/gate.ts';
import { toProfile, toUser } from '../../core/shared/profile.ts';
import { findUser } from '../../core/shared/rows.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { readKnownBrowser } from '../../core/worker/cookies.ts';
import { queueRequestedMail } from '../../core/worker/request-mail.ts';
import { defineSignInHandler } from '../../core/worker/sign-in-routes.ts';
import { auditFailure } from '../../core/worker/sign-in.ts';
import { hasCode } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { mailTo } from '../../platform/mail/limits.ts';
import { comparePassword, hashPassword } from '../../platform/passwords/hashing.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { confirmationMail, type Identifier } from '../email-addresses/index.ts';
import { limitSignIns } from './limits.ts';
import { rehashPassword } from './object/changes.ts';

/** A failure takes this long from the start of its hash, so that a slower imported hash does not reveal an account. */
const FAILURE_FLOOR_MS = 405;

export const passwordSignIn = defineSignInHandler({
  summary: '`email` or `username` with `password`',
  fields: { email: fields.emailOrBlank, username: z.string().nullish(), password: z.string().optional() },
  matches: ({ password }) => password !== undefined,
  async prove(context, { email, username, password = '' }) {
    const { row, proof, outdated } = await checkCredentials(context, identifierOf(email, username), password);
    if (outdated) await bestEffort(context, 'rehash_failed', rehash(context, row, password));
    return { profile: toProfile(row), proof };
  },
});

function identifierOf(email: string | null | undefined, username: string | null | undefined): Identifier {
  if (email) return { email };
  if (typeof username !== 'string') throw missing('email or username');
  // Any text may be tried as a username, but Postgres cannot take a NUL, and no username holds a space.
  return { username: trim(username).toLowerCase().replaceAll('\0', ' ').toWellFormed() };
}

async function checkCredentials(context: RequestContext, identifier: Identifier, password: string) {
  const { runtime } = context;
  // Cloudflare takes longer to find an object that was never used, such as that of an identifier with no account.
  let hashFrom = Date.now() + runtime.settings.THROTTLE_FLOOR_MS;
  // A rate-limited stranger costs no SQL. Only for a known browser is the account looked up before the attempt is
  // counted.
  const browser = await readKnownBrowser(context);
  const early = browser && { row: await findUser(runtime, identifier) };
  const knownBrowserId = early?.row && browser?.userIds.includes(early.row.id) ? browser.id : undefined;

  return limitSignIns(context, identifier, knownBrowserId, async () => {
    const row = early ? early.row : await findUser(runtime, identifier);
    const { result, startedAt } = await comparePassword(runtime.settings, password, row?.passwordHash);
    hashFrom = Math.max(hashFrom, startedAt);
    const right = result !== 'wrong';
    const proof = newProof('password');
    if (row && right && decideSignIn(runtime.settings, toUser(row), proof) !== 'email_unconfirmed')
      return { row, proof, outdated: result === 'outdated' };

    // Anybody can sign up with an email address and then try their own password, so an unconfirmed account fails like a
    // wrong password.
    if (row) auditFailure(context, row.id, right ? 'email_unconfirmed' : 'invalid_credentials');
    if (row && right) void bestEffort(context, 'confirmation_not_resent', resendConfirmation(context, row.email));
    const mayBeUnconfirmed = runtime.settings.EMAIL_CONFIRMATION === 'required';
    throw new ApiError(
      'invalid_credentials',
      mayBeUnconfirmed ? errorMessage('invalid_credentials.or_unconfirmed') : {},
    );
  }).catch(async (error) => {
    // A 429 waits too, since a password may have been compared before it.
    if (hasCode(error, 'invalid_credentials', 'throttled'))
      await scheduler.wait(Math.max(hashFrom + FAILURE_FLOOR_MS - Date.now(), 0));
    throw error;
  });
}

function resendConfirmation(context: RequestContext, address: string): Promise<void> {
  return limitUses(context, [mailTo(context, address, 'signin')], () =>
    queueRequestedMail(context, confirmationMail.to(address)),
  );
}

async function rehash(context: RequestContext, { id, securityStamp }: UserRow, password: string): Promise<void> {
  await changeUser(context.runtime, id, rehashPassword, await hashPassword(password), {
    actorId: id,
    ip: clientIp(context),
    securityStamp,
  });
}
