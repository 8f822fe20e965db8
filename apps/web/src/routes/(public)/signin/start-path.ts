import { withNext, nextPath, reauthenticationPath, signInAgainPath } from '#lib/destination.ts';
import type { PageUrl } from '#lib/urls.ts';

/** The page where this sign-in started. */
export function signInStartPath(url: PageUrl, signedIn: boolean): string {
  const [to, next] = [new URLSearchParams(url.search).get('to'), nextPath(url)];
  if (to === 'link') return '/account/security#identities';
  if (to === 'prove') return reauthenticationPath(next);
  return signedIn ? signInAgainPath(next ?? '/', 'account') : withNext('/signin', next);
}
