import * as z from 'zod';
import { changeUser, sendChange } from '../../core/worker/call-user.ts';
import { clearSessionCookies } from '../../core/worker/cookies.ts';
import { limitChanges } from '../../core/worker/limits.ts';
import { ownAuthority, reauthenticate } from '../../core/worker/reauthenticate.ts';
import { ok, OK, user } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { updateProfile } from './object/changes.ts';
import { deletion } from './object/deletion.ts';

export const routes = [
  route(
    { method: 'GET', path: '/me', summary: 'Show my account', access: 'user', reply: user },
    async ({ caller }) => caller.user,
  ),

  route(
    {
      method: 'PATCH',
      path: '/me',
      summary: 'Change my name, username or language',
      access: 'user',
      session: true,
      body: z.object({ name: fields.name, username: fields.username, locale: fields.locale }),
      reply: user,
    },
    (call) =>
      limitChanges(
        call,
        'names',
        async () =>
          (await changeUser(call.runtime, call.caller.user.id, updateProfile, call.body, ownAuthority(call))).user,
      ),
  ),

  route(
    {
      method: 'DELETE',
      path: '/me',
      summary: 'Delete my account',
      access: 'user',
      session: true,
      body: z.object(fields.currentPassword),
      reply: ok,
    },
    async (call) => {
      await reauthenticate(call, (authority, { id }) => sendChange(call.runtime, id, deletion, undefined, authority));
      clearSessionCookies(call);
      return OK;
    },
  ),
];
