import type { LogoutRequest } from '@gatehouse/client';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { publicLoad } from '#lib/server/guard.ts';
import { endSession } from '#lib/server/session.ts';
import { pageQuery } from '#lib/urls.ts';
import { depart, requireVisit } from '../visit.server.ts';

function readLogout({ locals, url }: RequestEvent): Promise<LogoutRequest> {
  return locals.api.callPublic('GET /logout_requests', { query: { request: pageQuery(url) } });
}

export const load = publicLoad(async (event) => {
  if (event.request.method === 'POST') return {};
  requireVisit(event);
  const [viewer, logout] = [await event.locals.api.viewer(), await readLogout(event)];
  if (viewer && logout.ask) return { viewer, logout };
  if (viewer) await endSession(event);
  if (logout.redirect) depart(event, logout.redirect);
  return {};
});

export const actions = {
  confirm: publicLoad(async (event) => {
    const logout = await readLogout(event);
    await endSession(event);
    return logout.redirect ? depart(event, logout.redirect) : redirect(303, event.url.pathname);
  }),
};
