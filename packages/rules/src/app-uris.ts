import type { Parsed } from './parsed.ts';

const MAX_LENGTH = 500;

/** Schemes that a browser acts on by itself, so that no native app can own them. */
const BROWSER_SCHEMES = /^(javascript|vbscript|data|blob|file|filesystem|about|view-source|jar|intent|ftp|wss?):$/;

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Whether the URL is https, or http on loopback, so that nothing crosses a network unencrypted. */
export const isSafeWebUrl = (url: URL) => url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url));

/** Checks a URL that the Gatehouse at `appUrl` will post to. Only a local Gatehouse may post to loopback. */
export function receiverProblem(uri: string, appUrl: string): string | undefined {
  return isLoopback(new URL(uri)) && !isLoopback(new URL(appUrl))
    ? 'Use https, on a host that the internet reaches.'
    : undefined;
}

/** Only the characters of RFC 3986, so that every parser finds the same host, and no quote or bracket gets into a page. */
function absoluteUri(text: string): Parsed<URL> {
  if (text.length > MAX_LENGTH) return { problem: `An address has ${MAX_LENGTH} characters at most.` };
  if (text.includes('*')) return { problem: 'An address cannot hold a wildcard. List each one.' };
  if (!/^[\w.~:/?[\]@!$&()+,;=%-]+$/.test(text) || !URL.canParse(text) || /^https?:(?!\/\/[^/])/i.test(text))
    return { problem: 'Give a whole address, like https://app.example.com/callback, with no space and no #.' };
  const url = new URL(text);
  return url.username || url.password ? { problem: 'An address cannot hold a user or a password.' } : { value: url };
}

function uriRule(accepts: (url: URL) => boolean, problem: string) {
  return (typed: string): Parsed<string> => {
    const text = typed.trim();
    const parsed = absoluteUri(text);
    if (!parsed.value) return { problem: parsed.problem };
    return accepts(parsed.value) ? { value: text } : { problem };
  };
}

export const normalizeWebUri = uriRule(isSafeWebUrl, 'Use https, or http on localhost.');

export const normalizeRedirectUri = uriRule(
  // `localhost:3000/callback` parses too, with the host as its scheme.
  (url) => isSafeWebUrl(url) || !(BROWSER_SCHEMES.test(url.protocol) || /^(http:|[^:]+:\d)/.test(url.href)),
  'Use https, http on localhost, or a native app’s own scheme.',
);

export const normalizeResource = uriRule(
  ({ protocol }) => !BROWSER_SCHEMES.test(protocol),
  'Give the address of a service, like https://api.example.com.',
);

/** An exact match, except for the port on loopback, which a native app picks when it starts (RFC 8252). */
export function matchesRedirectUri(registered: string, requested: string): boolean {
  if (registered === requested) return true;
  const withoutPort = (uri: string) => uri.replace(/^(http:\/\/(?:\[::1\]|[^/:?@]+)):\d+(?=$|[/?])/, '$1');
  return (
    withoutPort(registered) === withoutPort(requested) && URL.canParse(requested) && isLoopback(new URL(requested))
  );
}

/** Clients differ on whether a resource ends in a slash. */
export const bareResource = (resource: string) => resource.replace(/\/$/, '');

export const sameResource = (one: string, other: string) => bareResource(one) === bareResource(other);
