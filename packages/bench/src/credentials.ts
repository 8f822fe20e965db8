// The credentials that callers bring to a service, each obtained through the API.
import { AUDIENCE } from '../service/app.ts';
import type { Database } from './database.ts';
import { addUsers, PASSWORD, send, signIn, type Browser, type Call, type TestUser } from './users.ts';

const CALLBACK = 'https://app.example.com/callback';

const post = (path: string, browser: Browser, body: object): Call => ({
  method: 'POST',
  path,
  headers: { ...browser, 'Content-Type': 'application/json' },
  body: JSON.stringify(body),
});

/** The cookies of `count` refreshes of each browser, round by round. Every one of the access tokens stays good. */
export async function manyCookies(auth: string, browsers: Browser[], count: number): Promise<string[]> {
  const cookies: string[] = [];
  for (let round = 0, latest = browsers; round < count; round++) {
    const refresh = async (browser: Browser) => ({
      ...browser,
      Cookie: (await send(auth, post('/api/refresh', browser, {}))).cookie,
    });
    latest = await Promise.all(latest.map(refresh));
    cookies.push(...latest.map(({ Cookie }) => Cookie));
  }
  return cookies;
}

export async function apiKey(auth: string, browser: Browser): Promise<string> {
  return (await send(auth, post('/api/me/keys', browser, { name: 'Benchmark', current_password: PASSWORD }), 201)).json
    .key;
}

/** Registers an app, and gives it an access token for the service from each browser. */
export async function appTokens(auth: string, database: Database, browsers: Browser[]): Promise<string[]> {
  const [admin] = (await addUsers(database, 1, 'admin')) as [TestUser];
  const settings = { name: 'Benchmark', redirect_uris: [CALLBACK], trusted: true, resources: [AUDIENCE] };
  const { client_id, client_secret } = (
    await send(auth, post('/api/admin/apps', await signIn(auth, admin), settings), 201)
  ).json;
  const client = { client_id, redirect_uri: CALLBACK };
  const request = String(new URLSearchParams({ ...client, response_type: 'code', scope: 'email', resource: AUDIENCE }));

  async function obtain(browser: Browser): Promise<string> {
    const { location } = (await send(auth, post('/api/me/authorizations', browser, { request }))).json;
    const code = new URL(location).searchParams.get('code') ?? '';
    const body = String(new URLSearchParams({ ...client, client_secret, grant_type: 'authorization_code', code }));
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
    return (await send(auth, { method: 'POST', path: '/api/oauth/token', headers, body })).json.access_token;
  }
  return Promise.all(browsers.map(obtain));
}
