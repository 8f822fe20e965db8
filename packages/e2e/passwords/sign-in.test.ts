import { createLocalJWKSet, jwtVerify } from 'jose';
import { describe, expect, test } from 'vitest';
import { expectSignedIn, expectSignedOut, newPassword, useSystem } from '../src/index.ts';

const system = useSystem();
const signIn = (fields) => system.device().post('/api/signin', fields);
const cookieLine = (reply, name) => reply.headers.getSetCookie().find((line) => line.startsWith(`${name}=`));

describe.concurrent('sign-in', () => {
  test('sets cookies that scripts cannot read and that end with the browser', async () => {
    const reply = await signIn(await system.account()).expect(200);
    expect(reply.json).toEqual({ csrf: expect.any(String) });
    for (const name of ['jwt_access', 'jwt_refresh']) {
      expect(cookieLine(reply, name).split('; ').slice(1).sort()).toEqual(['HttpOnly', 'Path=/', 'SameSite=Lax']);
    }
  });

  test('with remember_me keeps the refresh cookie for ninety days, through a refresh too', async () => {
    const device = system.device();
    const first = await device.post('/api/signin', { ...(await system.account()), remember_me: true }).expect(200);
    for (const reply of [first, await device.refresh().expect(200)]) {
      const seconds = Number(/Max-Age=(\d+)/.exec(cookieLine(reply, 'jwt_refresh'))?.[1]);
      expect(seconds / 86_400).toBeCloseTo(90);
    }
  });

  test('takes a username in any case', async () => {
    const { password } = await system.account({ username: 'kenji_7' });
    await signIn({ username: ' Kenji_7 ', password }).expect(200);
  });

  test('is a 400 without an email address or username', async () => {
    await signIn({ password: newPassword() }).expect(400);
  });

  test('with a wrong password sets no cookie', async () => {
    const reply = await signIn({ ...(await system.account()), password: newPassword() }).expect(401);
    expect(reply.json.code).toBe('invalid_credentials');
    expect(reply.headers.getSetCookie()).toEqual([]);
  });

  test('says that an account is disabled only after the right password', async () => {
    const account = await system.account({ disabled: true });
    await signIn({ ...account, password: newPassword() }).expect(401, 'invalid_credentials');
    await signIn(account).expect(403, 'account_disabled');
    await system.device().post('/api/tokens', account).expect(403, 'account_disabled');
  });

  test('ignores the cookies of an earlier session, and needs no CSRF token', async () => {
    const [first, second] = [await system.user(), await system.account()];
    await first.device.post('/api/signin', second, { 'x-csrf-token': undefined }).expect(200);
    expect((await first.device.get('/api/me')).json.id).toBe(second.id);
  });

  test('gives an access token that the published keys verify, with the documented claims', async () => {
    const { id, device } = await system.user({ role: 'manager' });
    const keySet = (await system.device().get('/api/jwks').expect(200)).json;
    const expected = { issuer: system.url, audience: system.url, typ: 'at+jwt', algorithms: ['EdDSA'] };
    const { payload, protectedHeader } = await jwtVerify(device.accessToken, createLocalJWKSet(keySet), expected);
    const [session] = (await device.get('/api/me/sessions')).json;
    expect(payload).toMatchObject({ sub: id, sid: session.id, role: 'manager', exp: payload.iat + 900 });
    expect(protectedHeader.kid).toBe(keySet.keys[0].kid);
    expect(keySet.keys[0]).not.toHaveProperty('d');
  });

  test('picks up a manual edit of the row, and revokes what the edit took away', async () => {
    const [user, other] = [await system.user({ role: 'admin' }), await system.account({ password: newPassword() })];
    await system.sql(`update users set role = 'user' where id = $1`, user.id);
    expect((await (await system.browser(user)).get('/api/me')).json.role).toBe('user');
    await user.device.get('/api/me').expect(401);

    const copyPassword = `update users set (password_hash, password_stamp) =
      (select password_hash, gen_random_uuid() from users where id = $2) where id = $1`;
    await system.sql(copyPassword, user.id, other.id);
    await system.browser({ email: user.email, password: other.password });
    await expectSignedOut(user.device);
  });
});

describe.concurrent('sign-out', () => {
  test('ends this session, clears its cookies and leaves the others', async () => {
    const user = await system.user();
    const [other, kept] = [await system.browser(user), user.device.copy()];
    expect((await user.device.delete('/api/signin').expect(200)).json).toBe('ok');
    expect(Object.keys(user.device.cookies)).toEqual(['known_browser']);
    await expectSignedOut(kept);
    await expectSignedIn(other);
  });

  test('needs the CSRF token', async () => {
    const { device } = await system.user();
    await device.delete('/api/signin', undefined, { 'x-csrf-token': 'wrong' }).expect(401);
    await expectSignedIn(device);
  });

  test('works with a revoked access token', async () => {
    const user = await system.user();
    const app = await system.app(user);
    await system.manage('PATCH', user.id, { role: 'manager' });
    for (const device of [user.device, app]) {
      await device.copy().delete('/api/signin').expect(200);
      await expectSignedOut(device);
    }
  });

  test('of a session that has ended is a 401 that still clears the cookies', async () => {
    const { device } = await system.user();
    await device.copy().delete('/api/signin').expect(200);
    await device.delete('/api/signin').expect(401);
    expect(device.cookies).not.toHaveProperty('jwt_refresh');
  });
});

describe('on an HTTPS site', () => {
  const secure = useSystem({ settings: { APP_URL: 'https://app.example.com' } });

  test('cookies are Secure and bound to the host, and one without the prefix is ignored', async () => {
    const device = secure.device();
    const lines = (await device.post('/api/signin', await secure.account()).expect(200)).headers.getSetCookie();
    expect(lines).toEqual(Array(3).fill(expect.stringMatching(/^__Host-.*; Secure/)));
    await device.get('/api/me', { cookie: `jwt_access=${device.accessToken}` }).expect(401);
    await device.refresh().expect(200);
    const cleared = (await device.delete('/api/signin').expect(200)).headers.getSetCookie();
    expect(cleared).toEqual(Array(2).fill(expect.stringMatching(/^__Host-jwt_.*; Secure/)));
  });
});
