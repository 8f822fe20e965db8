import { Hono } from 'hono';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { csrfDigest, requireSignature } from './index.ts';

async function newSigner(kid) {
  const { privateKey, publicKey } = await generateKeyPair('EdDSA');
  return { kid, privateKey, jwk: { ...(await exportJWK(publicKey)), kid } };
}

const [signer, successor] = [await newSigner('first'), await newSigner('second')];
const csrf = await csrfDigest('the token');
const now = () => Math.floor(Date.now() / 1000);
const keySet = vi.fn();
let url;

beforeEach(() => {
  // Key sets are cached by URL, so each test has its own.
  url = `https://${crypto.randomUUID()}.example.com`;
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.stubGlobal(
    'fetch',
    keySet.mockReset().mockImplementation(async () => Response.json({ keys: [signer.jwk] })),
  );
});
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

const claims = () => ({
  iss: url,
  aud: url,
  sub: 'ada',
  sid: 's',
  role: 'manager',
  csrf,
  iat: now(),
  exp: now() + 900,
});

const sign = (changes = {}, header = {}, { kid, privateKey } = signer) =>
  new SignJWT({ ...claims(), ...changes })
    .setProtectedHeader({ alg: 'EdDSA', typ: 'at+jwt', kid, ...header })
    .sign(privateKey);

function send(headers, options = {}, method = 'POST') {
  const app = new Hono().all('/', requireSignature({ url, ...options }), (c) => c.json(c.var.user));
  return app.request('/', { method, headers });
}

const statusFor = async (token, options = {}) =>
  (await send({ Authorization: `Bearer ${await token}` }, options)).status;

test('a good token passes in either header form, and the keys are fetched once', async () => {
  for (const Authorization of [`bEaReR ${await sign()}`, `Token token="${await sign()}"`])
    expect(await (await send({ Authorization })).json()).toEqual({ id: 'ada', role: 'manager' });
  expect(keySet.mock.calls.map(([target]) => target)).toEqual([`${url}/api/jwks`]);
});

test.each([
  ['another issuer', () => sign({ iss: 'https://other.example' })],
  ['another audience', () => sign({ aud: 'https://other.example' })],
  ['another type', () => sign({}, { typ: 'JWT' })],
  ['no expiry', () => sign({ exp: undefined })],
  ['an unknown role', () => sign({ role: 'root' })],
  ['an unknown key', () => sign({}, {}, successor)],
  ["a stranger's signature", () => sign({}, { kid: signer.kid, jwk: successor.jwk }, successor)],
  ['no signature', () => new UnsecuredJWT(claims()).encode()],
  [
    'a MAC under the public key',
    () => sign({}, { alg: 'HS256' }, { ...signer, privateKey: Buffer.from(signer.jwk.x, 'base64url') }),
  ],
  ['no shape at all', () => 'a.b.c'],
])('a token with %s gets a 401', async (_, make) => {
  expect(await statusFor(make())).toBe(401);
});

test('clocks may differ by a few seconds and no more', async () => {
  expect(await statusFor(sign({ exp: now() - 4 }))).toBe(200);
  expect(await statusFor(sign({ iat: now() + 4 }))).toBe(200);
  expect(await statusFor(sign({ exp: now() - 6 }))).toBe(401);
});

test('a role is met by that role or a higher one', async () => {
  const statuses = await Promise.all(['user', 'manager', 'admin'].map((role) => statusFor(sign(), { role })));
  expect(statuses).toEqual([200, 200, 403]);
});

test('a cookie needs the __Host- prefix, and its CSRF token for an unsafe method', async () => {
  const Cookie = `__Host-jwt_access=${await sign()}`;
  expect((await send({ Cookie }, {}, 'GET')).status).toBe(200);
  expect((await send({ Cookie, 'X-CSRF-Token': 'the token' })).status).toBe(200);
  for (const headers of [{ Cookie }, { Cookie, 'X-CSRF-Token': csrf }])
    expect((await (await send(headers)).json()).code).toBe('invalid_csrf');
  expect((await send({ Cookie: Cookie.replace('__Host-', '') }, {}, 'GET')).status).toBe(401);
});

test('a new key is picked up without a restart', async () => {
  expect(await statusFor(sign())).toBe(200);
  keySet.mockImplementation(async () => Response.json({ keys: [successor.jwk, signer.jwk] }));
  vi.advanceTimersByTime(1500);
  expect(await statusFor(sign({}, {}, successor))).toBe(200);
});

test('while the keys cannot be had the answer is 503, not 401', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  keySet.mockRejectedValueOnce(new TypeError('fetch failed')).mockResolvedValueOnce(new Response('', { status: 502 }));
  expect([await statusFor(sign()), await statusFor(sign()), await statusFor(sign())]).toEqual([503, 503, 200]);
});

test('the key set is asked for with a User-Agent', async () => {
  expect(await statusFor(sign())).toBe(200);
  expect(new Headers(keySet.mock.calls[0][1].headers).get('User-Agent')).toBe('gatehouse-token');
});
