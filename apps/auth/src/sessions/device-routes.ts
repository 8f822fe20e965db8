import { ApiError } from '@gatehouse/http';
import * as z from 'zod';
import { iso, OK, ok, session } from '../api/replies.ts';
import { route } from '../api/route.ts';
import { actorOf } from '../audit/events.ts';
import { reach } from '../failure.ts';
import type { Runtime } from '../runtime.ts';
import { askUser, readUser, userObject } from '../users/ask.ts';
import type { Caller } from './authenticate.ts';
import { clearSessionCookies } from './cookies.ts';

export async function listSessions(
  runtime: Runtime,
  userId: string,
  caller: Caller,
): Promise<z.input<typeof session>[]> {
  const sessions = await readUser(runtime, userId, (user) => user.listSessions());
  return sessions.map(({ createdAt, lastSeenAt, ...rest }) => ({
    ...rest,
    current: rest.id === caller.session?.id,
    created_at: iso(createdAt),
    last_seen_at: iso(lastSeenAt),
  }));
}

export const deviceRoutes = [
  route(
    { method: 'GET', path: '/me/sessions', summary: 'List my devices', access: 'session', reply: z.array(session) },
    ({ runtime, caller }) => listSessions(runtime, caller.user.id, caller),
  ),

  route(
    { method: 'DELETE', path: '/me/sessions/:id', summary: 'Sign one device out', access: 'session', reply: ok },
    async (call) => {
      const isOwn = call.id === call.caller.session.id;
      await askUser(call.runtime, call.caller.user.id, (user) => user.endSession(call.id, actorOf(call), isOwn));
      if (isOwn) clearSessionCookies(call);
      return OK;
    },
  ),

  route(
    { method: 'DELETE', path: '/me/sessions', summary: 'Sign out everywhere', access: 'session', reply: ok },
    async (call) => {
      const { id } = call.caller.user;
      await askUser(call.runtime, id, (user) => user.endAllSessions(id, actorOf(call)));
      clearSessionCookies(call);
      return OK;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/me/live',
      summary: 'Hear when this session ends or its access is flushed',
      access: 'session',
      reply: z.never(),
      also: { status: 101, summary: 'A WebSocket' },
    },
    async ({ c, runtime, caller }) => {
      if (c.req.header('Upgrade')?.toLowerCase() !== 'websocket')
        throw new ApiError('bad_request', { message: 'Open this route as a WebSocket.' });
      const upgrade = new Request(`https://user/${caller.session.id}/${caller.session.epoch}`, {
        headers: { Upgrade: 'websocket' },
      });
      const response = await reach('user_object', userObject(runtime, caller.user.id).fetch(upgrade));
      if (response.status !== 101) throw new ApiError(response.status === 401 ? 'unauthorized' : 'unavailable');
      return response;
    },
  ),
];
