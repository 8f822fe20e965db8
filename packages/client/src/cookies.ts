import { createCookieJar } from './cookie-jar.ts';
import { createCookieSession } from './cookie-session.ts';
import type { Credentials } from './credentials.ts';
import { ignoreNoSession } from './errors.ts';
import { withHeaders } from './request.ts';
import { createTransport, type Send, type Transport } from './transport.ts';

/** A browser hides `Set-Cookie` and sends the cookies itself, so there the jar stays empty. */
export function connectWithCookies(origin: string, send: Send, timeoutMs: number) {
  const jar = createCookieJar();
  const home = new URL(origin);

  function cookieHeaders(url: string): Record<string, string> {
    const cookies = jar.header();
    const { protocol, hostname } = new URL(url);
    return cookies && protocol === home.protocol && hostname === home.hostname ? { Cookie: cookies } : {};
  }

  const sendWithCookies: Send = async (request) => {
    const response = await send({ ...withHeaders(request, cookieHeaders(request.url)), credentials: 'include' });
    if (new URL(request.url).origin === origin) jar.store(response);
    return response;
  };
  const transport = createTransport(origin, sendWithCookies, timeoutMs);
  return { transport, credentials: cookieCredentials(transport, cookieHeaders) };
}

function cookieCredentials({ call }: Transport, cookieHeaders: (url: string) => Record<string, string>): Credentials {
  const { setCsrf, fetchCsrf, csrfHeaders, refresh } = createCookieSession(call);
  return {
    async headers(method, url) {
      // Without a session the request is sent with no token, and the route decides what to answer.
      const csrf = await csrfHeaders(method).catch(ignoreNoSession);
      return { ...cookieHeaders(url), ...csrf };
    },
    signIn: async (body) => setCsrf(await call('POST /signin', { body })),
    signedUp: async (reply) => setCsrf(reply),
    // Another tab may have signed in since the token was fetched, which changes it.
    refresh: () => fetchCsrf().then(refresh),
    // Scripts cannot read the cookies, so only Gatehouse can tell whether another tab has refreshed them.
    async refreshedSince() {
      const user = await call('GET /me').catch(ignoreNoSession);
      if (user) await fetchCsrf();
      return Boolean(user);
    },
    forget: async () => setCsrf(undefined),
  };
}
