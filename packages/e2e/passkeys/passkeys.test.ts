import { describe, expect, test } from 'vitest';
import {
  addPasskey,
  Authenticator,
  enableTotp,
  expectSignedIn,
  mentioning,
  newPassword,
  tally,
  times,
  totpCode,
  twice,
  useSystem,
  wrongCode,
} from '../src/index.ts';

const system = useSystem();
const list = async ({ device }) => (await device.get('/api/me/passkeys').expect(200)).json;
const askOptions = ({ device, password }, code) =>
  device.post('/api/me/passkeys/options', { current_password: password, code });
const register = ({ device }, credential) => device.post('/api/me/passkeys', { name: 'Phone', credential });
const present = (body, path = '/api/signin') => system.device().post(path, body);
const signInWith = async (passkey, bent) => present(await passkey.signInBody(system.device(), bent));

const DISHONEST = [{ origin: 'https://other.example' }, { rpId: 'other.example' }, { verified: false }];

describe.concurrent('adding a passkey', () => {
  test('asks for a discoverable, verified one, for the site of the settings', async () => {
    const user = await system.user();
    const existing = await addPasskey(user);
    user.device.headers.host = 'other.example';
    expect((await askOptions(user).expect(200)).json).toMatchObject({
      rp: { id: 'localhost' },
      user: { name: user.email },
      authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
      excludeCredentials: [{ id: existing.id }],
    });
  });

  test('needs the password, a confirmed email address, and a code if TOTP is on', async () => {
    const user = await system.user();
    await askOptions({ ...user, password: newPassword() }).expect(422);
    await askOptions(await system.signUp()).expect(403, 'email_unconfirmed');
    const { secret } = await enableTotp(user);
    for (const code of [undefined, wrongCode(secret)])
      expect((await askOptions(user, code).expect(422)).json.fields).toHaveProperty('code');
    await addPasskey(user, totpCode(secret, 1));
  });

  test.each(DISHONEST)('is refused with %j', async (bent) => {
    const user = await system.user();
    await register(user, new Authenticator(system.url).create((await askOptions(user)).json, bent)).expect(422);
    expect(await list(user)).toEqual([]);
  });

  test.each([
    [0, 422],
    [1023, 201],
    [1024, 422],
    [12_000, 422],
  ])('with an id of %i bytes gets a %i', async (bytes, status) => {
    const [user, passkey] = [await system.user(), new Authenticator(system.url)];
    passkey.id = Buffer.alloc(bytes, 7).toString('base64url');
    const credential = passkey.create((await askOptions(user)).json);
    await register(user, credential).expect(status);
    if (status === 201) return expect((await signInWith(passkey)).status).toBe(200);
    await register(user, { ...credential, id: 'AAAA', rawId: 'AAAA' }).expect(422);
    expect(await list(user)).toEqual([]);
  });

  test('stores neither a padded key nor made-up transports', async () => {
    const [user, passkey] = [await system.user(), new Authenticator(system.url)];
    const options = (await askOptions(user)).json;
    await register(user, passkey.create(options, { keyFields: [[99, Buffer.alloc(2048)]] })).expect(422);
    const credential = passkey.create(options);
    credential.response.transports = ['x'.repeat(20_000), ...times(500, () => 'usb')];
    await register(user, credential).expect(201);
    const [{ passkeys }] = await system.sql('select passkeys from users where id = $1', user.id);
    expect(passkeys).toMatchObject([{ transports: ['usb'] }]);
  });

  test('with a deeply nested field is a 400, as is such a sign-in, and neither spends the challenge', async () => {
    const [user, passkey] = [await system.user(), new Authenticator(system.url)];
    const nest = (body, depth) =>
      JSON.stringify(body).replace(
        '"clientExtensionResults":{}',
        `"clientExtensionResults":{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`,
      );
    const adding = { name: 'Phone', credential: passkey.create((await askOptions(user)).json) };
    const signingIn = await passkey.signInBody(system.device());
    for (const depth of [62, 25_000]) await user.device.post('/api/me/passkeys', nest(adding, depth)).expect(400);
    await user.device.post('/api/me/passkeys', nest(adding, 61)).expect(201);
    for (const depth of [62, 25_000]) await present(nest(signingIn, depth)).expect(400, 'bad_request');
    await present(nest(signingIn, 61)).expect(200);
  });

  test('uses a challenge once, for one user, in one session', async () => {
    const [user, other] = [await system.user(), await system.user()];
    const options = (await askOptions(user)).json;
    const fresh = () => new Authenticator(system.url).create(options);
    await register(other, fresh()).expect(422);
    await register({ device: await system.browser(user) }, fresh()).expect(422);
    expect(await tally(times(3, () => register(user, fresh())))).toEqual({ 201: 1, 422: 2 });
  });

  test('cannot skip the password with a challenge that was meant for signing in', async () => {
    const user = await system.user();
    const { challenge } = (await user.device.post('/api/signin/passkey_options')).json;
    await register(user, new Authenticator(system.url).create({ ...(await askOptions(user)).json, challenge })).expect(
      422,
    );
  });

  test('cannot be finished without a code once TOTP has been turned on', async () => {
    const user = await system.user();
    const intruder = { ...user, device: await system.browser(user) };
    const credential = new Authenticator(system.url).create((await askOptions(intruder)).json);
    await enableTotp(user);
    await register(intruder, credential).expect(422);
  });

  test('cannot be finished once the password has changed', async () => {
    const user = await system.user();
    const credential = new Authenticator(system.url).create((await askOptions(user)).json);
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await register(user, credential).expect(422);
  });
});

describe.concurrent('a passkey', () => {
  test.each(['/api/signin', '/api/tokens'])('signs in at %s with no email address and no TOTP code', async (path) => {
    const [user, device] = [await system.user(), system.device()];
    const passkey = await addPasskey(user);
    await enableTotp(user);
    await device.post(path, await passkey.signInBody(device)).expect(200);
    expect((await device.get('/api/me').expect(200)).json.id).toBe(user.id);
    expect(await list(user)).toMatchObject([{ name: 'Laptop', last_used_at: expect.stringMatching(/Z$/) }]);
  });

  test('is renamed and removed by its owner alone, and each change is mailed or audited', async () => {
    const [user, stranger] = [await system.user(), await system.user()];
    const passkey = await addPasskey(user);
    const path = `/api/me/passkeys/${(await list(user))[0].id}`;
    await stranger.device.patch(path, { name: 'Mine' }).expect(404);
    await stranger.device.delete(path, { current_password: stranger.password }).expect(404);
    await user.device.patch(path, { name: 'Work laptop' }).expect(200);
    await user.device.delete(path, { current_password: newPassword() }).expect(422);
    expect(await list(user)).toMatchObject([{ name: 'Work laptop' }]);
    await user.device.delete(path, { current_password: user.password }).expect(200);
    expect((await signInWith(passkey)).status).toBe(401);

    for (const pattern of [/passkey.* added/i, /passkey.* removed/i]) await system.mail.take(user.email, pattern);
    const types = (await user.device.get('/api/me/events')).json.map(({ type }) => type);
    expect(types).toEqual(expect.arrayContaining(['passkey_added', 'passkey_renamed', 'passkey_removed']));
  });

  test.each([...DISHONEST, { userHandle: 'bm9ib2R5' }, { userHandle: '' }])('signs nobody in with %j', async (bent) => {
    expect((await signInWith(await addPasskey(await system.user()), bent)).status).toBe(401);
  });

  test('signs in to no other account, even one whose passkey has the same id', async () => {
    const [victim, attacker] = [await system.user(), await system.user()];
    const [genuine, twin] = [await addPasskey(victim), new Authenticator(system.url)];
    twin.id = genuine.id;
    await register(attacker, twin.create((await askOptions(attacker)).json)).expect(201);
    const userHandle = (await askOptions(victim)).json.user.id;
    expect((await signInWith(twin, { userHandle })).status).toBe(401);
    expect((await signInWith(genuine)).status).toBe(200);
  });

  test('answers a challenge once, also in a race or after other sign-ins, and only one of ours', async () => {
    const passkey = await addPasskey(await system.user());
    const body = await passkey.signInBody(system.device());
    expect(await tally(times(4, () => present(body)))).toEqual({ 200: 1, 401: 3 });
    expect((await signInWith(passkey)).status).toBe(200);
    await present(body, '/api/tokens').expect(401);
    await present({ passkey: passkey.get({ challenge: 'bWFkZSB1cCBjaGFsbGVuZ2U' }) }).expect(401);
  });

  test('whose counter goes back is treated as a clone', async () => {
    const passkey = await addPasskey(await system.user());
    const statuses = [];
    for (const counter of [5, 4, 5, 6]) statuses.push((await signInWith(passkey, { counter })).status);
    expect(statuses).toEqual([200, 401, 401, 200]);
  });

  test('that is garbled is refused as the caller’s fault', async () => {
    const { passkey } = await (await addPasskey(await system.user())).signInBody(system.device());
    const garbled = Object.keys(passkey.response).flatMap((name) =>
      ['', '\0!', 'bnVsbA', 7].map((value) => ({ ...passkey, response: { ...passkey.response, [name]: value } })),
    );
    const replies = await Promise.all([{}, 'text', ...garbled].map((each) => present({ passkey: each })));
    for (const { status } of replies) expect([400, 401]).toContain(status);
  });

  test('of a disabled user gives no access', async () => {
    const user = await system.user();
    const passkey = await addPasskey(user);
    await system.manage('PATCH', user.id, { disabled: true });
    expect((await signInWith(passkey)).json.code).toBe('account_disabled');
  });

  test('outlives a password change, but not a reset, whose mail says so', async () => {
    const [user, device] = [await system.user(), system.device()];
    const passkey = await addPasskey(user);
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await device.post('/api/signin', await passkey.signInBody(device)).expect(200);
    await expectSignedIn(device);
    await system.resetPassword(user.email);
    expect((await signInWith(passkey)).status).toBe(401);
    expect(system.mail.to(user.email).find(({ text }) => text.includes('/password_resets/')).text).toMatch(/passkey/i);
  });

  test('that is being verified leaves no session after a reset', async () => {
    const [user, late] = [await system.user(), system.device()];
    const [passkey, token] = [await addPasskey(user), await system.resetToken(user.email)];
    const trap = system.proxy.trap('hold_reply', (found) => mentioning(user.id)(found) && /^select/.test(found.sql));
    const signIn = late.post('/api/signin', await passkey.signInBody(late));
    await trap.reached;
    await system.device().patch(`/api/password_resets/${token}`, twice(newPassword())).expect(200);
    await trap.release();
    await signIn.expect(401);
  });
});
