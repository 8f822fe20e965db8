import { beforeAll, describe, expect, test } from 'vitest';
import { newEmail, newPassword, twice, useSystem } from '../src/index.ts';

const PARTNER = 'https://partner.example';
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

const system = useSystem({ settings: { ALLOWED_ORIGINS: `${PARTNER}, http://localhost:8080` } });

// Every route that needs a body, with the fields that it needs.
const ROUTES = [
  ['POST /api/signup', 'email password password_confirmation'],
  ['POST /api/signin', 'email password'],
  ['POST /api/tokens', 'email password'],
  ['POST /api/tokens/refresh', 'refresh_token'],
  ['POST /api/password_resets', 'email'],
  ['PATCH /api/password_resets/LINK', 'password password_confirmation'],
  ['POST /api/confirmations', 'email'],
  ['PUT /api/me/password', 'current_password password password_confirmation'],
  ['POST /api/me/email', 'current_password email'],
  ['DELETE /api/me', 'current_password'],
  ['POST /api/me/keys', 'current_password name'],
  ['POST /api/me/totp', 'current_password'],
  ['PATCH /api/me/totp', 'code'],
  ['DELETE /api/me/totp', 'current_password code'],
  ['POST /api/me/passkeys/options', 'current_password'],
  ['POST /api/me/passkeys', 'name credential'],
  ['POST /api/admin/users', 'email'],
];

const nested = (depth) => `${'{"user":'.repeat(depth)}1${'}'.repeat(depth)}`;

describe.concurrent.each(ROUTES)('%s', (route, fieldNames) => {
  const allFields = (value) => Object.fromEntries(fieldNames.split(' ').map((name) => [name, value]));

  let send;

  beforeAll(async () => {
    const admin = await system.admin();
    const [method, path] = route.split(' ');
    const link = path.includes('LINK') ? await system.resetToken(admin.email) : '';
    send = (body) => admin.device.call(method, path.replace('LINK', link), body);
  });

  test('answers 400 to a body that is empty, null, an array, broken, wrongly typed or deeply nested', async () => {
    const unreadable = [
      undefined,
      '',
      'null',
      '[]',
      '"text"',
      '{"email":',
      '{"user":null}',
      new Uint8Array([0xff, 0xfe, 0]),
    ];
    const mistyped = [null, 7, true, ['a@example.com']].map(allFields);
    for (const body of [...unreadable, ...mistyped, nested(7000), `${'['.repeat(30_000)}${']'.repeat(30_000)}`]) {
      expect((await send(body).expect(400, 'bad_request')).json.error).toMatch(/\w.*\.$/);
    }
  });

  test('refuses a NUL or an object in its fields as the caller’s fault', async () => {
    const filledWith = (value) => send({ ...allFields(value), password_confirmation: 'unequal' });
    await filledWith({ $ne: null }).expect(400, 'bad_request');
    expect([400, 401, 422]).toContain((await filledWith('a\u0000b@example.com\u0000')).status);
  });
});

describe.concurrent('a body', () => {
  const shapes = {
    'JSON in a wrapper': (user) => [{ user }],
    'JSON after a byte-order mark': (user) => [`\ufeff${JSON.stringify(user)}`],
    'JSON with a charset': (user) => [user, { 'content-type': 'Application/JSON; charset=UTF-8' }],
    'JSON with unknown fields': (user) => [`{"__proto__":{"role":"admin"},"utm":[{}],${JSON.stringify(user).slice(1)}`],
    'a form': (user) => [new URLSearchParams(user)],
    'a form after a byte-order mark': (user) => [`\ufeff${new URLSearchParams(user)}`, FORM],
    'a wrapped form': (user) => [
      new URLSearchParams(Object.entries(user).map(([name, value]) => [`user[${name}]`, value])),
    ],
  };

  test.each(Object.keys(shapes))('can be %s', async (shape) => {
    const fields = { email: newEmail(), ...twice(`${newPassword()} é&=+%`), name: 'Åsa & Co' };
    const device = system.device();
    await device.post('/api/signup', ...shapes[shape](fields)).expect(200);
    expect((await device.get('/api/me')).json).toMatchObject({ email: fields.email, name: fields.name, role: 'user' });
    await system.browser(fields);
  });

  test('that is a form can carry booleans', async () => {
    const [admin, { id }] = [await system.admin(), await system.account()];
    for (const disabled of [true, false]) {
      const { json } = await admin.device
        .patch(`/api/admin/users/${id}`, `user[disabled]=${disabled}`, FORM)
        .expect(200);
      expect(json.disabled).toBe(disabled);
    }
  });

  test('may have 64 KiB and no more, whether or not it says its length', async () => {
    const ofSize = (bytes) => JSON.stringify({ email: newEmail() }).padEnd(bytes);
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
      await system.device().post('/api/password_resets', ofSize(65_536), headers).expect(200);
      await system.device().post('/api/password_resets', ofSize(65_537), headers).expect(413, 'body_too_large');
    }
  });
});

describe.concurrent('origins', () => {
  test('one that is allowed may call with credentials, and read errors too', async () => {
    const device = system.device({ origin: PARTNER });
    const preflight = await device.call('OPTIONS', '/api/me', undefined, { 'access-control-request-method': 'PATCH' });
    expect(preflight.headers.get('Access-Control-Allow-Methods')).toContain('PATCH');
    expect(preflight.headers.get('Access-Control-Allow-Headers')).toMatch(/x-csrf-token/i);
    const replies = [
      preflight,
      await device.get('/api/me').expect(401),
      await device.post('/api/signin', await system.account()).expect(200),
    ];
    for (const { headers } of replies) {
      expect(headers.get('Access-Control-Allow-Origin')).toBe(PARTNER);
      expect(headers.get('Access-Control-Allow-Credentials')).toBe('true');
    }
    await device.patch('/api/me', {}, { origin: system.url }).expect(200);
  });

  test.each([
    'https://other.example',
    `${PARTNER}.other.example`,
    'http://partner.example',
    'http://localhost:8081',
    'null',
  ])('%s may not write, and cannot read', async (origin) => {
    const user = await system.user();
    await system.device({ origin }).post('/api/signin', user).expect(403, 'origin_not_allowed');
    await user.device.delete('/api/signin', undefined, { origin }).expect(403, 'origin_not_allowed');
    const { headers } = await user.device.get('/api/csrf', { origin }).expect(200);
    expect(headers.has('Access-Control-Allow-Origin')).toBe(false);
  });
});

describe.concurrent('replies', () => {
  test('are never cached, except the key set', async () => {
    const { device } = await system.admin();
    for (const path of ['me', 'csrf', 'verify', 'health', 'admin/users', 'nowhere']) {
      expect((await device.get(`/api/${path}`)).headers.get('Cache-Control')).toBe('no-store');
    }
    expect((await device.get('/api/jwks')).headers.get('Cache-Control')).toMatch(/max-age=[1-9]/);
  });

  test.each(['GET /api/nowhere', 'GET /api/%', 'PUT /api/signin'])(
    'to %s are a JSON 404 with a request id',
    async (route) => {
      const { json, headers } = await system
        .device()
        .call(...route.split(' '))
        .expect(404);
      expect(json).toEqual({ error: expect.any(String), code: 'not_found' });
      expect(headers.get('X-Request-Id')).toMatch(/^[\w-]{16,}$/);
    },
  );
});
