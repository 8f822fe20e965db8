import type { User } from '@gatehouse/client';
import {
  buildRequest,
  createCaller,
  createCookieSession,
  createPagedCaller,
  withRefresh,
  type EncodeParam,
  type PlainRequest,
  type SendToRoute,
} from '@gatehouse/client/internal';
import { ApiError } from '@gatehouse/http';
import { env } from 'cloudflare:workers';
import { forward } from '../../routing.ts';
import { appUrlOf, createVisitorCookies } from './cookies.ts';
import { readRefusal, unless } from './refusal.ts';

/** Without these the API would see all visitors as one client, and rate limit them together. */
const VISITOR_HEADERS = ['CF-Connecting-IP', 'User-Agent'];

/** A value that could lead to another route becomes "-", which matches no record. A client ID may be a URL. */
const encodeParam: EncodeParam = (value, name) => {
  if (name === 'client_id' && value.startsWith('https:')) return encodeURIComponent(value);
  return /^[\w-][\w.~-]*$/.test(value) ? value : '-';
};

export type Api = ReturnType<typeof createApi>;

/** Calls the API on behalf of the visitor who sent `request`. An error reply is thrown as an `ApiError`. */
export function createApi(request: Request, language?: string) {
  const appUrl = appUrlOf(request);
  const cookies = createVisitorCookies(request);
  // A page's loads run concurrently. They share these, so that one request refreshes at most once.
  let refreshed: Promise<boolean> | undefined;
  let viewer: Promise<User | undefined> | undefined;

  async function send({ url, ...init }: PlainRequest): Promise<Response> {
    const headers = new Headers(init.headers);
    headers.set('Cookie', cookies.header());
    for (const name of VISITOR_HEADERS) {
      const value = request.headers.get(name);
      if (value) headers.set(name, value);
    }
    if (language) headers.set('Accept-Language', language);
    const response = await forward(new Request(url, { ...init, headers, cf: request.cf }), new URL(url).pathname, env);
    cookies.store(response);
    return response;
  }

  const toRoutes =
    (sendRequest: typeof send): SendToRoute =>
    async (route, input) => {
      const response = await sendRequest(buildRequest(new URL(appUrl).origin, route, input, encodeParam));
      if (!response.ok) throw await readRefusal(response);
      return response;
    };

  const callPublic = createCaller(toRoutes(send));
  // Adding the CSRF token for the visitor is safe, because SvelteKit has rejected form posts from other origins. The
  // pages under `/oauth` also post when they load, but there the API decides what an app may get without consent.
  const session = createCookieSession(callPublic);
  const refreshOnce = () => (refreshed ??= session.refresh().then(() => true));

  const sendWithRefresh = withRefresh(send, {
    headers: session.csrfHeaders,
    needsRefresh: async (response) =>
      response.status === 401 && cookies.canRefresh() && (await readRefusal(response.clone())).code === 'unauthorized',
    refresh: refreshOnce,
  });

  const sendWithSession = toRoutes(async (outgoing) => {
    // The request may change the viewer, and the page that follows must show that.
    if (outgoing.method !== 'GET') viewer = undefined;
    if (!cookies.hasSession()) throw new ApiError('unauthorized');
    return sendWithRefresh(outgoing);
  });
  const call = createCaller(sendWithSession);

  /** Refreshes an expired access token without using the new one, and returns whether it did. */
  async function refreshIfExpired(): Promise<boolean> {
    if (!cookies.canRefresh()) return false;
    const user = await unless('unauthorized', callPublic('GET /me'));
    if (!user && (await unless('unauthorized', refreshOnce()))) return true;
    viewer = Promise.resolve(user);
    return false;
  }

  return {
    /** For a route that needs the session. An expired access token is refreshed. */
    call,
    /** For a route that needs no session. */
    callPublic,
    /** One page of a list, and the cursor of the next page if there is one. */
    list: createPagedCaller(sendWithSession),
    /** The signed-in user. An outage throws, so that it is never mistaken for a sign-out. */
    viewer: () => (viewer ??= unless('unauthorized', call('GET /me'))),
    /** Like `viewer`, but it never refreshes, and returns undefined on any failure. */
    viewerIfAvailable: async () =>
      (viewer ?? (cookies.hasSession() ? callPublic('GET /me') : undefined))?.catch(() => undefined),
    refreshIfExpired,
    appUrl,
    cookies,
  };
}
