import type { RequestEvent } from '@sveltejs/kit';
import { isRefusal } from './refusal.ts';

const COOKIE = 'renewed';

/**
 * The API accepts an old refresh token only until a token from its replacement has been used. If a page used the new
 * access token and its response were then lost, the browser's next request would look like token theft. So a browser is
 * first redirected to the same URL with the new cookies. Other clients may not follow redirects, and get their page at
 * once.
 */
export async function redirectAfterRefresh({
  request,
  route,
  locals: { api },
}: RequestEvent): Promise<Response | undefined> {
  // The cookie prevents a redirect loop if the new token has expired by the time the browser returns.
  if (!route.id || !request.headers.has('Sec-Fetch-Site') || api.cookies.get(COOKIE)) return undefined;
  try {
    if (!(await api.refreshIfExpired())) return undefined;
  } catch (error) {
    // The page will get the same error, and can show it.
    if (isRefusal(error)) return undefined;
    throw error;
  }
  api.cookies.set(COOKIE, '1', 10);
  // worker.ts adds the Location. Given one here, SvelteKit would turn a request for data into a navigation.
  return new Response(null, { status: 307 });
}
