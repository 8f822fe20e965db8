import type { LogoutRequest } from '@gatehouse/client';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import { publicLoad } from '#lib/server/guard.ts';
import { endSession } from '#lib/server/session.ts';
import { pageQuery } from '#lib/urls.ts';
import { redirectToApp, requireNavigation } from '../navigation.server.ts';

function readLogout({ locals, url }: RequestEvent): Promise<LogoutRequest> {
  return locals.api.callPublic('GET /logout_requests', { query: { request: pageQuery(url) } });
}

export const load = publicLoad(async (event) => {
  if (event.request.method === 'POST') return {};
  requireNavigation(event);
  const [viewer, logout] = [await event.locals.api.viewer(), await readLogout(event)];
  if (viewer && logout.ask) return { viewer, logout };
  if (viewer) await endSession(event);
  if (logout.redirect) redirectToApp(event, logout.redirect);
  return {};
});

export const actions = {
  confirm: publicLoad(async (event) => {
    const logout = await readLogout(event);
    await endSession(event);
    return logout.redirect ? redirectToApp(event, logout.redirect) : redirect(303, event.url.pathname);
  }),
};
