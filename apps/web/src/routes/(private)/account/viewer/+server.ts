import { isRefusal } from '#lib/server/refusal.ts';
import type { RequestHandler } from './$types';

/** For a tab whose live socket has dropped. Unlike `/api/me`, it renews a stale access token. */
export const GET: RequestHandler = async ({ locals }) => {
  try {
    const viewer = await locals.api.viewer();
    return viewer ? Response.json({ id: viewer.id, role: viewer.role }) : new Response(null, { status: 401 });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return new Response(null, { status: 503 });
  }
};
