import { ApiError } from '@gatehouse/http';
import * as z from 'zod';
import { atBest } from '../api/at-best.ts';
import { clientIp } from '../api/client.ts';
import * as fields from '../api/fields.ts';
import { csrf, OK, ok } from '../api/replies.ts';
import { route, type Visit } from '../api/route.ts';
import { queueMail } from '../mail/jobs.ts';
import { hashPassword } from '../passwords/hashing.ts';
import { checkNewPassword } from '../passwords/policy.ts';
import { welcomeBrowser } from '../sessions/cookies.ts';
import { openSession } from '../sessions/open.ts';
import { mailFromClient, mailTo, signUpsFromClient } from '../throttles/limits.ts';
import { limitUses } from '../throttles/throttle.ts';
import { toProfile } from '../users/profile.ts';
import { insertUser, takenError, type NewUser } from '../users/rows.ts';

const body = z.object({ email: fields.email, ...fields.newPassword, name: fields.name, username: fields.username });
type Body = z.output<typeof body>;

/** An insert takes longer than finding the address taken. Both fit into this, short of Neon waking up. */
const INSERT_FLOOR_MS = 250;

function createAccount(visit: Visit, values: Omit<NewUser, 'id'>) {
  const id = crypto.randomUUID();
  return insertUser(visit.runtime, { ...values, id }, { actorId: id, ip: clientIp(visit) }, 'signed_up');
}

function signUpAndIn(visit: Visit, { email, password, name, username }: Body) {
  return limitUses(visit, [signUpsFromClient(visit)], async () => {
    const row = await createAccount(visit, { email, name, username, passwordHash: await hashPassword(password) });
    if (!row) throw takenError('email');
    await atBest(visit, 'mail_not_queued', queueMail(visit.runtime, { kind: 'welcome', address: email }));
    return welcomeBrowser(visit, await openSession(visit, toProfile(row), 'signup', false));
  });
}

/** Gives the same answer in the same time whether or not the address is taken. Only its owner learns which. */
function signUpToConfirm(visit: Visit, { email, password, name, username }: Body) {
  const limits = [mailTo(visit, email, 'signup'), signUpsFromClient(visit), mailFromClient(visit)];
  return limitUses(visit, limits, async () => {
    // A username that was claimed now would show, to whoever tried it next, that the account was made.
    const values = { email, name, pendingUsername: username, passwordHash: await hashPassword(password) };
    const [row] = await Promise.all([createAccount(visit, values), scheduler.wait(INSERT_FLOOR_MS)]);
    await queueMail(visit.runtime, { kind: row ? 'welcome' : 'signup_taken', address: email });
    return visit.c.json(OK, 202);
  });
}

export const signUpRoutes = [
  route(
    {
      method: 'POST',
      path: '/signup',
      summary: 'Open an account',
      access: 'public',
      body,
      reply: csrf,
      also: { status: 202, summary: 'The address has to be confirmed first', reply: ok },
    },
    (call) => {
      const { SIGNUP, EMAIL_CONFIRMATION } = call.runtime.settings;
      if (SIGNUP === 'closed') throw new ApiError('signup_closed');
      checkNewPassword(call.body, call.body.email);
      return EMAIL_CONFIRMATION === 'required' ? signUpToConfirm(call, call.body) : signUpAndIn(call, call.body);
    },
  ),
];
