import { isRefusal } from '#lib/server/refusal.ts';
import type { RequestHandler } from './$types';

/** For a tab whose WebSocket has closed. Unlike `/api/me`, it refreshes an expired access token. */
export const GET: RequestHandler = async ({ locals }) => {
  try {
    const viewer = await locals.api.viewer();
    return viewer ? Response.json({ id: viewer.id, role: viewer.role }) : new Response(null, { status: 401 });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return new Response(null, { status: 503 });
  }
};
