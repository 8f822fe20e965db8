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
import { insertUser, takenError } from '../users/rows.ts';

const body = z.object({ email: fields.email, ...fields.newPassword, name: fields.name, username: fields.username });
type Body = z.output<typeof body>;

async function createAccount(
  visit: Visit,
  { email, password, name }: Body,
  username: { username?: string | null; pendingUsername?: string | null },
) {
  const id = crypto.randomUUID();
  const values = { id, email, name, ...username, passwordHash: await hashPassword(password) };
  return insertUser(visit.runtime, values, { actorId: id, ip: clientIp(visit) }, 'signed_up');
}

function signUpAndIn(visit: Visit, form: Body) {
  return limitUses(visit, [signUpsFromClient(visit)], async () => {
    const row = await createAccount(visit, form, { username: form.username });
    if (!row) throw takenError('email');
    await atBest(visit, 'mail_not_queued', queueMail(visit.runtime, { kind: 'welcome', address: row.email }));
    return welcomeBrowser(visit, await openSession(visit, toProfile(row), 'signup', false));
  });
}

/** Does the same work and gives the same answer whether or not the address is taken. Only its owner learns which. */
function signUpToConfirm(visit: Visit, form: Body) {
  return limitUses(
    visit,
    [mailTo(visit, form.email, 'signup'), signUpsFromClient(visit), mailFromClient(visit)],
    async () => {
      // A username that was claimed now would show, to whoever tried it next, that the account was made.
      const row = await createAccount(visit, form, { pendingUsername: form.username });
      await queueMail(visit.runtime, { kind: row ? 'welcome' : 'signup_taken', address: form.email });
      return visit.c.json(OK, 202);
    },
  );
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
