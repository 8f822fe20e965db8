import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ERRORS } from '@gatehouse/http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { API_ERROR_CODES, createClient, isGatehouseError, memoryTokens } from './index.ts';

const url = 'https://app.example.com';
const neverAnswers = (_, { signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

test("the error codes are exactly the API's", () => {
  expect(API_ERROR_CODES.toSorted()).toEqual(Object.keys(ERRORS).sort());
});

test('the generated types match the route schemas', { timeout: 60_000 }, () => {
  const script = join(import.meta.dirname, '../../../scripts/api-types.ts');
  expect(spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('an id cannot turn one route into another', async () => {
  const fetch = vi.fn(async () => Response.json('ok'));
  const client = createClient({ url, apiKey: 'key', fetch });
  for (const id of ['', '.', '..', undefined])
    await expect(client.sessions.end(id)).rejects.toMatchObject({ code: 'not_found' });
  await client.sessions.end('../keys/1?x#');
  expect(fetch.mock.calls.map(([target]) => target)).toEqual([`${url}/api/me/sessions/..%2Fkeys%2F1%3Fx%23`]);
});

test('a method ignores the extra arguments that a callback is given', async () => {
  const fetch = vi.fn(async () => Response.json('ok'));
  await Promise.all(['a', 'b'].map(createClient({ url, apiKey: 'key', fetch }).keys.revoke));
  expect(fetch.mock.calls.map(([target, { body }]) => [target, body])).toEqual([
    [`${url}/api/me/keys/a`, undefined],
    [`${url}/api/me/keys/b`, undefined],
  ]);
});

test('a request that hangs ends as a network error, and frees the lock', async () => {
  const tokens = memoryTokens({ access_token: 'a', refresh_token: 'r' });
  const client = createClient({ url, tokens, timeoutMs: 10, fetch: neverAnswers });
  const errors = await Promise.all([client.refresh(), client.signOut()].map((call) => call.catch((error) => error)));
  expect(errors.map((error) => isGatehouseError(error, 'network'))).toEqual([true, true]);
  expect(tokens.get()).toEqual({ access_token: 'a', refresh_token: 'r' });
});

test("the reason for a caller's abort is thrown unchanged", async () => {
  const abort = new AbortController();
  const pending = createClient({ url, apiKey: 'key', fetch: neverAnswers }).fetch('/slow', { signal: abort.signal });
  setTimeout(() => abort.abort('changed my mind'));
  await expect(pending).rejects.toBe('changed my mind');
});

test('a service that refuses every token gets the request twice and no more', async () => {
  const fetch = vi.fn(async (target) =>
    target.endsWith('/refresh')
      ? Response.json({ access_token: 'b', refresh_token: 's' })
      : new Response('', { status: 401 }),
  );
  const client = createClient({ url, tokens: memoryTokens({ access_token: 'a', refresh_token: 'r' }), fetch });
  expect((await client.fetch('https://service.example/')).status).toBe(401);
  expect(fetch.mock.calls.map(([, init]) => new Headers(init.headers).get('Authorization'))).toEqual([
    'Bearer a',
    null,
    'Bearer b',
  ]);
});

test("outside a browser, cookies go to Gatehouse's host alone", async () => {
  const fetch = vi.fn(async () => Response.json({ csrf: 'c' }, { headers: { 'Set-Cookie': 'jwt_access=a; Path=/' } }));
  const client = createClient({ url, fetch });
  await client.signIn({ username: 'ada', password: 'secret' });
  for (const target of ['/mine', 'https://elsewhere.example/', 'http://app.example.com/']) await client.fetch(target);
  expect(fetch.mock.calls.slice(1).map(([, init]) => init.headers.get('Cookie'))).toEqual(['jwt_access=a', null, null]);
});

test('invalid options throw at once', () => {
  expect(() => createClient({ url: 'localhost:8787' })).toThrow('`url` must be');
  expect(() => createClient({ url, apiKey: 'key', tokens: memoryTokens() })).toThrow('not both');
});

test.each([
  ['Cloudflare-Workers', ['gatehouse-client', 'mine']],
  ['Mozilla/5.0', [null, 'mine']],
])('in %s, the User-Agents that the client sets are %j', async (userAgent, expected) => {
  const fetch = vi.fn(async () => Response.json({}));
  vi.stubGlobal('fetch', fetch).stubGlobal('navigator', { userAgent });
  onTestFinished(() => void vi.unstubAllGlobals());
  const client = createClient({ url, apiKey: 'key' });
  await client.verify();
  await client.fetch('/mine', { headers: { 'User-Agent': 'mine' } });
  expect(fetch.mock.calls.map(([, init]) => new Headers(init.headers).get('User-Agent'))).toEqual(expected);
});

test.each([401, 403])("Cloudflare's own %i to a refresh signs nobody out", async (status) => {
  const onSignedOut = vi.fn();
  const tokens = memoryTokens({ access_token: 'a', refresh_token: 'r' });
  const fetch = async () => new Response('error code: 1010', { status });
  await expect(createClient({ url, tokens, fetch, onSignedOut }).refresh()).rejects.toMatchObject({
    code: 'bad_reply',
  });
  expect(onSignedOut).not.toHaveBeenCalled();
});
