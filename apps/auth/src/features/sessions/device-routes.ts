import { ApiError } from '@gatehouse/http';
import * as z from 'zod';
import type { Principal } from '../../core/shared/principal.ts';
import { getUser } from '../../core/shared/rows.ts';
import { actorOf, guardOwnAccount } from '../../core/worker/authenticate.ts';
import { callUser, fetchFromUser, readUser } from '../../core/worker/call-user.ts';
import { clearSessionCookies } from '../../core/worker/cookies.ts';
import { id, iso, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import type { Runtime } from '../../platform/runtime.ts';

const session = z.object({
  id,
  current: z.boolean(),
  device: z.string(),
  ip: z.string().nullable(),
  location: z.string().nullable(),
  created_at: time,
  last_seen_at: time,
});

async function listSessions(runtime: Runtime, userId: string, caller: Principal): Promise<z.input<typeof session>[]> {
  const sessions = await readUser(runtime, userId, (user) => user.listSessions());
  return sessions.map(({ createdAt, lastSeenAt, ...rest }) => ({
    ...rest,
    current: caller.via === 'session' && rest.id === caller.session.id,
    created_at: iso(createdAt),
    last_seen_at: iso(lastSeenAt),
  }));
}

export const deviceRoutes = [
  route(
    {
      method: 'GET',
      path: '/me/sessions',
      summary: 'List my devices',
      access: 'user',
      session: true,
      reply: z.array(session),
    },
    ({ runtime, caller }) => listSessions(runtime, caller.user.id, caller),
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/sessions/:id',
      summary: 'Sign one device out',
      access: 'user',
      session: true,
      reply: ok,
    },
    async (call) => {
      const isOwn = call.id === call.caller.session.id;
      await callUser(call.runtime, call.caller.user.id, (user) => user.endSession(call.id, actorOf(call), isOwn));
      if (isOwn) clearSessionCookies(call);
      return OK;
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/sessions',
      summary: 'Sign out everywhere',
      access: 'user',
      session: true,
      reply: ok,
    },
    async (call) => {
      const { id } = call.caller.user;
      await callUser(call.runtime, id, (user) => user.endAllSessions(id, actorOf(call)));
      clearSessionCookies(call);
      return OK;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/me/live',
      summary: 'Get notified when this session ends or its access tokens are revoked',
      access: 'user',
      session: true,
      reply: z.never(),
      also: { status: 101, summary: 'A WebSocket' },
    },
    async ({ c, runtime, caller }) => {
      if (c.req.header('Upgrade')?.toLowerCase() !== 'websocket')
        throw new ApiError('bad_request', { message: 'Open this route as a WebSocket.' });
      const upgrade = new Request(`https://user/${caller.session.id}/${caller.session.epoch}`, {
        headers: { Upgrade: 'websocket' },
      });
      const response = await fetchFromUser(runtime, caller.user.id, upgrade);
      if (response.status !== 101) throw new ApiError(response.status === 401 ? 'unauthorized' : 'unavailable');
      return response;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/users/:id/sessions',
      summary: 'List a user’s devices',
      access: 'admin',
      reply: z.array(session),
    },
    async ({ runtime, caller, id }) => {
      guardOwnAccount(caller, id);
      await getUser(runtime, id);
      return listSessions(runtime, id, caller);
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/admin/users/:id/sessions',
      summary: 'Sign a user out everywhere',
      access: 'admin',
      reply: ok,
    },
    async (call) => {
      const { runtime, caller, id } = call;
      guardOwnAccount(caller, id);
      // Postgres is queried only for a user who has no session, so that this works while it is down.
      if (!(await callUser(runtime, id, (user) => user.hasSessions()))) await getUser(runtime, id);
      await callUser(runtime, id, (user) => user.endAllSessions(id, actorOf(call)));
      return OK;
    },
  ),
];
