import { Response } from 'miniflare';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  CALLBACK,
  editStored,
  expectSoon,
  formOf,
  OAuthApp,
  RESOURCE,
  sleep,
  storedKeys,
  tally,
  times,
  useSystem,
} from '../src/index.ts';

const [HOUR, DAY] = [3_600_000, 86_400_000];
/** Longer than an isolate may cache an app. */
const APP_CACHE_MS = 5100;
const ASKED = { scope: 'openid files:read', resource: RESOURCE };

/** The mock for `fetch`: the response for each URL, and every URL that was requested. */
const hosted = new Map();
const fetched = [];
const system = useSystem({
  settings: {
    APP_URL: 'https://auth.example.com',
    APP_REGISTRATION: 'open',
    OPEN_RESOURCES: RESOURCE,
    LIMIT_APPS_PER_IP: 3,
  },
  internet({ url }) {
    fetched.push(url);
    return hosted.get(url)?.() ?? new Response(null, { status: 404 });
  },
});

let user;
beforeAll(async () => void (user = await system.user()));

/** The user’s browser, at an IP address that has not counted against any rate limit. */
const browser = () => Object.assign(user.device.copy(), { headers: system.device().headers });

const register = (fields, from = system.device()) =>
  from.post('/api/oauth/register', { client_name: 'Editor', redirect_uris: [CALLBACK], ...fields });

async function registered(fields) {
  const { json } = await register(fields).expect(201);
  return new OAuthApp(system, json.client_id, json.client_secret);
}

/** An app whose client id is the URL of its metadata document. `serve` may change the response for that URL. */
function published(fields, serve = Response.json) {
  const client_id = `https://editor.example.org/${crypto.randomUUID()}.json`;
  hosted.set(client_id, () => serve({ client_id, client_name: 'Editor', redirect_uris: [CALLBACK], ...fields }));
  return new OAuthApp(system, client_id);
}

const visit = (app, fields, from = system.device()) =>
  from.get(`/api/authorizations?${formOf({ request: app.request({ ...ASKED, ...fields }).request })}`);
const fetchesOf = ({ id }) => fetched.filter((url) => url === id).length;

async function age(app, ms) {
  await editStored(system, 'AppObject', app.id, (stored) => {
    stored.lapsesAt -= ms;
    stored.app.createdAt -= ms;
  });
  await sleep(APP_CACHE_MS);
}

describe.concurrent.for([
  ['registers itself', registered],
  ['has a document', published],
])('an app that %s', ([, make]) => {
  test('needs consent as an unverified app, and cannot give itself more rights in its metadata', async () => {
    const claims = {
      trusted: true,
      device: true,
      resources: ['https://other.example.com'],
      backchannel_logout_uri: 'https://editor.example.org/out',
    };
    const app = await make(claims);
    expect((await app.authorize(browser(), ASKED)).step).toMatchObject({
      step: 'consent',
      app: { name: 'Editor', registered: false },
      redirect_uri: CALLBACK,
    });
    const tokens = await app.tokens(browser(), ASKED);
    await app.check(tokens, { audience: RESOURCE, scope: 'files:read' }).expect(200);
    await app.refresh(tokens).expect(200);
    await app.post('introspect', { token: tokens.access_token }).expect(401, 'invalid_client');
    await app.post('device_authorization', ASKED).expect(400, 'unauthorized_client');
    expect((await app.manage('GET')).json).toMatchObject({
      registered: false,
      trusted: false,
      backchannel_logout_uri: null,
    });
    expect((await app.manage('PATCH', { trusted: true })).status).toBe(422);
    expect((await app.manage('POST', {}, '/secrets')).status).toBe(422);
  });

  test('needs an open resource and PKCE, and its errors redirect only to loopback', async () => {
    const app = await make({ redirect_uris: [CALLBACK, 'http://127.0.0.1/cb'] });
    const faults = [
      ['invalid_target', { resource: undefined }],
      ['invalid_target', { resource: 'https://other.example.com' }],
      ['invalid_request', { code_challenge: undefined, code_challenge_method: undefined }],
      ['login_required', { prompt: 'none' }],
    ];
    for (const [error, fault] of faults) {
      const location = expect.stringContaining(`error=${error}`);
      expect((await visit(app, fault)).json).toMatchObject({ step: 'leave', location });
      expect((await visit(app, { ...fault, redirect_uri: 'http://127.0.0.1:4000/cb' })).json).toMatchObject({
        step: 'redirect',
        location,
      });
    }
    await visit(app, { redirect_uri: 'https://elsewhere.example.com/cb' }).expect(400);
  });

  test('can be permanently removed by an admin', async () => {
    const app = await make();
    const tokens = await app.tokens(browser(), ASKED);
    expect((await app.manage('DELETE')).status).toBe(200);
    await visit(app).expect(400);
    await app.expectEnded(tokens, RESOURCE);
  });
});

describe.concurrent('registration', () => {
  test('is advertised in the metadata, and issues a secret unless the app wants none', async () => {
    expect((await system.device().get('/.well-known/oauth-authorization-server')).json).toMatchObject({
      registration_endpoint: 'https://auth.example.com/api/oauth/register',
      client_id_metadata_document_supported: true,
    });
    expect((await register().expect(201)).json).toMatchObject({
      client_secret: expect.any(String),
      client_secret_expires_at: 0,
      token_endpoint_auth_method: 'client_secret_basic',
    });
    const { json } = await register({ token_endpoint_auth_method: 'none', client_name: undefined }).expect(201);
    expect(json).not.toHaveProperty('client_secret');
    expect(json.client_name).toBe('app.example.com');
  });

  test('refuses invalid metadata', async () => {
    const uris = [
      'javascript:alert(1)',
      'com.example.app:/cb',
      'http://app.example.com/cb',
      `${CALLBACK}#x`,
      `${CALLBACK}"><b>`,
      7,
    ];
    for (const redirect_uris of [undefined, [], CALLBACK, ...uris.map((uri) => [CALLBACK, uri])])
      await register({ redirect_uris }).expect(400, 'invalid_redirect_uri');
    for (const fault of [
      { token_endpoint_auth_method: 'private_key_jwt' },
      { grant_types: ['implicit'] },
      { grant_types: 'x' },
    ])
      await register(fault).expect(400, 'invalid_client_metadata');
    for (const body of ['', '{', '[]', 'null'])
      await system.device().post('/api/oauth/register', body).expect(400, 'invalid_client_metadata');
  });

  test('is rate limited by IP address, together with the fetching of metadata documents', async () => {
    const from = system.device();
    await visit(published(), {}, from).expect(200);
    expect(await tally(times(4, () => register({}, from)))).toEqual({ 201: 2, 429: 2 });
    const late = published();
    await visit(late, {}, from).expect(429);
    expect(fetchesOf(late)).toBe(0);
  });

  test('expires after a day without a token, and otherwise outlives its grants', async () => {
    const [unused, used, forgotten] = [await registered(), await registered(), await registered()];
    for (const app of [used, forgotten]) await app.refresh(await app.tokens(browser(), ASKED)).expect(200);
    await Promise.all([age(unused, DAY), age(used, 90 * DAY), age(forgotten, 91 * DAY)]);
    await visit(used).expect(200);
    for (const app of [unused, forgotten]) {
      await visit(app).expect(400);
      await expectSoon(() => storedKeys(system, app.id, 'AppObject'), []);
    }
  });
});

describe.concurrent('a client’s metadata document', () => {
  test('is not fetched from a URL that is private, our own, or deceptively spelled', async () => {
    const hosts = [
      'localhost',
      'app.localhost',
      'intranet',
      'db.internal',
      'printer.local',
      'db.internal.',
      '127.0.0.1',
      '10.0.0.1',
      '2130706433',
      '0x7f.1',
      '[::1]',
      'auth.example.com',
      'auth.example.com.',
      'AUTH.example.com',
      'example.net:8443',
      'me@example.net',
    ];
    const ids = [
      ...hosts.map((host) => `https://${host}/app.json`),
      'http://example.net/app.json',
      'https://example.net',
      'https://example.net/',
      'https://example.net/a/../app.json',
      'https://example.net/app.json#x',
      `https://example.net/${'x'.repeat(300)}`,
    ];
    for (const id of ids) await visit(new OAuthApp(system, id)).expect(400);
    expect(fetched.filter((url) => !url.startsWith('https://editor.example.org/'))).toEqual([]);
  });

  test('that cannot be fetched gives the same error, whatever the host did', async () => {
    const target = published();
    const failures = [
      (document) => Response.json(document, { status: 500 }),
      () => new Response(null, { status: 302, headers: { Location: target.id } }),
      (document) => Response.json({ ...document, padding: 'x'.repeat(8192) }),
      (document) => sleep(8000).then(() => Response.json(document)),
    ];
    const replies = await Promise.all(failures.map((serve) => visit(published({}, serve)).expect(400)));
    expect(new Set(replies.map(({ json }) => json.error)).size).toBe(1);
    expect(fetchesOf(target)).toBe(0);
  });

  test('has to be JSON that names its own URL and describes a public web app', async () => {
    const faults = [
      { client_id: published().id },
      { client_id: undefined },
      { token_endpoint_auth_method: 'client_secret_basic' },
      { redirect_uris: ['com.example.app:/cb'] },
    ];
    for (const app of [...faults.map((fault) => published(fault)), published({}, () => new Response('<html>'))]) {
      await visit(app).expect(400);
      expect(fetchesOf(app)).toBe(1);
    }
    await visit(published({ redirect_uris: ['com.example.app:/cb', CALLBACK] })).expect(200);
  });

  test('is cached for an hour, and never fetched for a refresh', async () => {
    const app = published();
    const tokens = await app.tokens(browser(), ASKED);
    hosted.set(app.id, () => Response.json({ client_id: app.id, redirect_uris: [`${CALLBACK}/new`] }));
    await visit(app).expect(200);
    await age(app, HOUR);
    await app.refresh(tokens).expect(200);
    await published().refresh(tokens).expect(401, 'invalid_client');
    expect(fetchesOf(app)).toBe(1);
    await visit(app).expect(400);
    await visit(app, { redirect_uri: `${CALLBACK}/new` }).expect(200);
    expect(fetchesOf(app)).toBe(2);
  });
});

test('a resource that is no longer open, and closing registration, end such apps’ access', async () => {
  const apps = [await registered(), published()];
  const connect = () => Promise.all(apps.map((app) => app.tokens(browser(), ASKED)));
  const [first, second] = [await connect(), await connect()];
  await system.restart({ OPEN_RESOURCES: 'https://other.example.com' });
  for (const [index, app] of apps.entries()) await app.expectEnded(first[index], RESOURCE);

  await system.restart({ APP_REGISTRATION: undefined });
  for (const [index, app] of apps.entries()) await app.expectEnded(second[index], RESOURCE);
  const unknown = published();
  for (const app of [...apps, unknown]) await visit(app).expect(400);
  expect(fetchesOf(unknown)).toBe(0);
  await register().expect(403, 'access_denied');
});
