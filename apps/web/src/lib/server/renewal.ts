import type { RequestEvent } from '@sveltejs/kit';
import { isRefusal } from './refusal.ts';

const COOKIE = 'renewed';

/**
 * The API forgives an old refresh token only until something from its replacement has been used. If a page used the
 * new access token and its reply were then lost, the browser's next visit would look like theft. So a browser is first
 * sent round with the new cookies, and uses them itself. Other clients may not follow, and get their page at once.
 */
export async function handOverRenewal({
  request,
  route,
  locals: { api },
}: RequestEvent): Promise<Response | undefined> {
  // The cookie makes it once at most, even if the new token is stale by the time it comes back.
  if (!route.id || !request.headers.has('Sec-Fetch-Site') || api.cookies.get(COOKIE)) return undefined;
  try {
    if (!(await api.refreshIfExpired())) return undefined;
  } catch (error) {
    // The page meets the same refusal, and can show it.
    if (isRefusal(error)) return undefined;
    throw error;
  }
  api.cookies.set(COOKIE, '1', 10);
  // worker.ts adds the Location. Given one here, SvelteKit would turn a request for data into a navigation.
  return new Response(null, { status: 307 });
}
