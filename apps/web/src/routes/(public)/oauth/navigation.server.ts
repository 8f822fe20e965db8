import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { withNext } from '#lib/destination.ts';
import { samePage } from '#lib/urls.ts';

/** Loading these pages issues a code or ends a session, so it must be a real navigation and not a prefetch. */
export function requireNavigation({ isDataRequest, request, url }: RequestEvent): void {
  if (isDataRequest) redirect(303, withNext('/continue', samePage(url)));
  // A browser throws away a prefetch that fails, and asks again when the link is followed.
  if (request.headers.has('Sec-Purpose')) error(503, 'This page cannot be loaded ahead.');
  if (request.method === 'HEAD') error(405, 'Use GET.');
}

/**
 * Redirects to a URL that the API has validated. After a form post, the Content Security Policy blocks every redirect
 * to another origin, including the app's own. So a browser's post gets a page that starts a new navigation.
 */
export function redirectToApp({ request }: RequestEvent, location: string): { externalUrl: string } {
  if (request.method === 'POST' && request.headers.has('Sec-Fetch-Site')) return { externalUrl: location };
  redirect(303, location, { external: true });
}
