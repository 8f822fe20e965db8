import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished } from 'vitest';
import { formOf, registerApp } from '../index.ts';

/** A registered app with a site of its own. Its callback redirects to a third origin, as many do. */
export async function startAppSite(system, settings = {}) {
  const arrivals = [];
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, origin);
    if (pathname !== '/callback') return response.setHeader('Content-Type', 'text/html').end('<main>In the app');
    arrivals.push(Object.fromEntries(searchParams));
    response.writeHead(302, { Location: origin.replace('127.0.0.1', 'localhost') }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const callback = `${origin}/callback`;
  const app = await registerApp(system, {
    redirect_uris: [callback],
    post_logout_redirect_uris: [callback],
    ...settings,
  });
  const withoutPkce = { redirect_uri: callback, code_challenge: undefined, code_challenge_method: undefined };
  const query = (fields) => app.request({ ...withoutPkce, state: 'a b&c', ...fields }).request;

  /**
   * Waits for the tab to reach the app, and returns the callback's parameters. The callback must be called only once.
   */
  async function waitForCallback(tab) {
    await tab.sees('In the app');
    expect(arrivals).toHaveLength(1);
    return arrivals.pop();
  }

  return {
    app,
    origin,
    arrivals,
    waitForCallback,
    query,
    signInPath: (fields) => `/oauth/authorize?${query(fields)}`,
    logoutPath: ({ id_token }, fields) =>
      `/oauth/logout?${formOf({ id_token_hint: id_token, post_logout_redirect_uri: callback, state: 'bye', ...fields })}`,
    /** Waits for the tab to bring a code, and redeems it. */
    async signedIn(tab) {
      const { code, state } = await waitForCallback(tab);
      expect(state).toBe('a b&c');
      const grant = { grant_type: 'authorization_code', code, redirect_uri: callback };
      const tokens = (await app.post('token', grant).expect(200)).json;
      return { ...tokens, claims: JSON.parse(Buffer.from(tokens.id_token.split('.')[1], 'base64url')) };
    },
  };
}

/** Registers an app by dynamic client registration, which needs `APP_REGISTRATION` to be open. Returns its id. */
export async function registerOpenApp(system, client_name, redirectUri) {
  const metadata = { client_name, redirect_uris: [redirectUri], token_endpoint_auth_method: 'none' };
  return (await system.device().post('/api/oauth/register', metadata).expect(201)).json.client_id;
}
