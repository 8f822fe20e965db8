/**
 * Whether a browser will show the reply as a page. A script can neither read a page nor follow a redirect to sign in.
 *
 * Set `forwarded` for a request that a reverse proxy describes (forward auth). A proxy may leave out `Sec-Fetch-Dest`,
 * so `Sec-Fetch-Mode` decides there. Elsewhere the mode is not enough, because Node's `fetch` always sends `cors`.
 */
export function wantsPage({ headers }: { headers: Pick<Headers, 'get'> }, { forwarded = false } = {}): boolean {
  const mode = headers.get('Sec-Fetch-Mode');
  if (forwarded && mode) return mode === 'navigate';
  // A navigation that a service worker passes on keeps only its mode.
  const isNavigation = mode === 'navigate' || (headers.get('Sec-Fetch-Dest') ?? 'document') === 'document';
  return isNavigation && /\btext\/html\b/.test(headers.get('Accept') ?? '') && headers.get('Upgrade') === null;
}
