// What holds for an account with every sign-in method.
import { beforeAll, describe, expect, test } from 'vitest';
import { change } from '../src/scenarios/statements.ts';
import {
  addPasskey,
  openCallback,
  claimsOf,
  enableTotp,
  expectSignedIn,
  expectSignedOut,
  expectSoon,
  MockProvider,
  newEmail,
  newPassword,
  registerApp,
  statusesOf,
  totpCode,
  twice,
  until,
  useSystem,
  wrongCode,
} from '../src/index.ts';
import {
  askForCode,
  attemptOf,
  eventsOf,
  finishByCode,
  identitiesOf,
  me,
  verifiedClaims,
} from '../src/scenarios/passwordless.ts';

const [acme, apple] = [await MockProvider.start(), await MockProvider.start()];
const system = useSystem({
  settings: { EMAIL_SIGNIN: 'on', ...acme.settings('acme', { TRUST_EMAIL: 'true' }), ...apple.settings('apple') },
});

const ofReply = ({ status, json }) => ({ answer: status === 200 ? 'in' : json.code, challenge: json.challenge });

async function ofArrival(browser, arrived) {
  if (!arrived.attempt) return { answer: arrived.problem ?? 'in' };
  const { step, challenge } = await attemptOf(browser, arrived);
  return { answer: step === 'second_factor' ? 'second_factor_required' : step, challenge };
}

const METHODS = [
  {
    label: 'a mailed code',
    method: 'mailed_code',
    identities: 0,
    enter: async (browser, email) => ofReply(await (await askForCode(system, email, browser)).enter()),
  },
  {
    label: 'a provider that verifies the email address',
    method: 'provider',
    identities: 1,
    enter: async (browser, email) => ofArrival(browser, await acme.signIn(browser, 'acme', verifiedClaims(email))),
  },
  {
    label: 'a provider and a mailed code',
    method: 'provider',
    identities: 1,
    async enter(browser, email) {
      const arrived = await acme.signIn(browser, 'acme', { ...verifiedClaims(email), email_verified: false });
      return ofReply(await finishByCode(system, browser, arrived));
    },
  },
];

/** A user who has only ever signed in through the provider. */
async function newcomer(claims = verifiedClaims()) {
  const device = system.device();
  await acme.signIn(device, 'acme', claims);
  return { ...(await me(device)), device, claims };
}

const link = async ({ device, password }, claims = verifiedClaims(), code = undefined) =>
  openCallback(device, await acme.visitToLink(device, { provider: 'acme', current_password: password, code }, claims));
const unlink = (device, { id }) => device.delete(`/api/me/identities/${id}`);
const makeKey = (device) => device.post('/api/me/keys', { name: 'script' });
const LINKED = { path: '/account' };

async function invite(email = newEmail()) {
  const { device } = await system.sharedAdmin();
  const { id } = (await device.post('/api/admin/users', { email, role: 'manager' }).expect(201)).json;
  return { id, email, token: await system.mail.takeLink(email, 'password_resets') };
}

describe.concurrent.for(METHODS)('$label', ({ enter, method, identities }) => {
  test('takes an unconfirmed account from whoever created it, and revokes all their access', async () => {
    const [stranger, owner] = [await system.signUp(), system.device()];
    const [script, next] = [await system.script(stranger), newEmail()];
    await stranger.device.post('/api/me/email', { email: next, current_password: stranger.password }).expect(200);
    const changeLink = `/api/confirmations/${await system.mail.takeLink(next, 'confirmations')}`;
    expect(await enter(owner, stranger.email)).toEqual({ answer: 'in' });
    expect(await me(owner)).toMatchObject({
      id: stranger.id,
      confirmed: true,
      has_password: false,
      pending_email: null,
    });
    await expectSignedOut(stranger.device, script);
    await system.device().post('/api/signin', { email: stranger.email, password: stranger.password }).expect(401);
    await system.device().get(changeLink).expect(401);
    await system.mail.take(stranger.email, /no longer has its password/);
  });

  test('leaves a confirmed account’s credentials unchanged, and is audited', async () => {
    const [user, browser] = [await system.user(), system.device()];
    expect(await enter(browser, user.email)).toEqual({ answer: 'in' });
    expect(await me(browser)).toMatchObject({ id: user.id, has_password: true });
    await expectSignedIn(user.device);
    const expected = [...(identities ? ['identity_linked:acme'] : []), `signed_in:${method}`, 'signed_in:password'];
    await expectSoon(async () => (await eventsOf(system, user.id)).sort(), expected.sort());
    if (identities) await system.mail.take(user.email, /Acme was linked/);
  });

  test('is one factor: with TOTP on, its code comes before the link and the session', async () => {
    const [user, browser] = [await system.user(), system.device()];
    const { secret } = await enableTotp(user);
    const { answer, challenge } = await enter(browser, user.email);
    expect(answer).toBe('second_factor_required');
    await browser.post('/api/signin', { challenge, code: wrongCode(secret) }).expect(401, 'invalid_code');
    await browser.get('/api/me').expect(401);
    expect(await identitiesOf(user.device)).toEqual([]);
    await browser.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
    expect(await identitiesOf(browser)).toHaveLength(identities);
  });

  test('opens no disabled account, and links nothing to it', async () => {
    const [{ id, email }, browser] = [await system.account({ disabled: true }), system.device()];
    expect(await enter(browser, email)).toEqual({ answer: 'account_disabled' });
    await browser.get('/api/me').expect(401);
    await expectSoon(() => eventsOf(system, id), ['sign_in_failed:account_disabled']);
  });

  test('lets a user do everything without a password', async () => {
    const [device, email, next, password] = [system.device(), newEmail(), newEmail(), newPassword()];
    await enter(device, email);
    expect(await eventsOf(system, (await me(device)).id)).toEqual(['signed_up']);
    await device.post('/api/signin', { email, password }).expect(401, 'invalid_credentials');
    await makeKey(device).expect(201);
    await addPasskey({ device });
    await device.post('/api/me/totp', {}).expect(200);
    await device.post('/api/me/email', { email: next }).expect(200);
    await device.put('/api/me/password', twice(password)).expect(200);
    expect((await me(device)).has_password).toBe(true);
    await makeKey(device).expect(400);
    await system.browser({ email, password });
  });
});

describe.concurrent('a linked identity', () => {
  test('needs the password, the second factor and a confirmed email address', async () => {
    const [user, stranger] = [await system.user(), await system.signUp()];
    const start = ({ device }, fields) => device.post('/api/me/identities', { provider: 'acme', ...fields });
    await start(stranger, { current_password: stranger.password }).expect(403, 'email_unconfirmed');
    const { recoveryCodes } = await enableTotp(user);
    await start(user, { code: recoveryCodes[0] }).expect(400);
    await start(user, { current_password: user.password }).expect(422);
    expect(await link(user, verifiedClaims(), recoveryCodes[0])).toEqual(LINKED);
  });

  test('needs the second factor each time, and cannot sign in once it is unlinked', async () => {
    const [user, claims, browser] = [await system.user(), verifiedClaims(), system.device()];
    await link(user, claims);
    const { secret } = await enableTotp(user);
    const { answer, challenge } = await ofArrival(browser, await acme.signIn(browser, 'acme', claims));
    expect(answer).toBe('second_factor_required');
    await unlink(user.device, (await identitiesOf(user.device))[0]).expect(200);
    await browser.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(401, 'invalid_challenge');
    expect((await newcomer(claims)).id).not.toBe(user.id);
    await system.mail.take(user.email, /Acme was unlinked/);
    expect(await eventsOf(system, user.id)).toContain('identity_unlinked:acme');
  });

  test('opens no disabled account', async () => {
    const { id, claims } = await newcomer();
    await system.manage('PATCH', id, { disabled: true });
    expect(await acme.signIn(system.device(), 'acme', claims)).toMatchObject({ problem: 'account_disabled' });
  });

  test('belongs to one account, until that is deleted', async () => {
    const [holder, user, browser] = [system.device(), await system.user(), system.device()];
    const claims = verifiedClaims();
    const { attempt } = await acme.signIn(browser, 'acme', { sub: claims.sub });
    await acme.signIn(holder, 'acme', claims);
    expect(await link(user, claims)).toMatchObject({ problem: 'taken' });
    for (const email of [newEmail(), user.email])
      await (await askForCode(system, email, browser, { attempt })).enter().expect(422);
    await unlink(user.device, (await identitiesOf(holder))[0]).expect(404);
    await holder.delete('/api/me').expect(200);
    expect(await link(user, claims)).toEqual(LINKED);
  });

  test('can be linked again when Postgres has lost the first try, or its reply', async () => {
    const [user, claims] = [await system.user(), verifiedClaims()];
    for (const fault of ['drop', 'lose_reply']) {
      system.proxy.trap(fault, change(user.id));
      expect(await link(user, claims)).toMatchObject({ problem: 'unavailable', to: 'link' });
    }
    expect(await link(user, claims)).toEqual(LINKED);
    expect(await identitiesOf(user.device)).toHaveLength(1);
  });

  test('ends no session when it is unlinked, just like a passkey', async () => {
    const { device, email } = await newcomer();
    const [authenticator, phone] = [await addPasskey({ device }), system.device()];
    await phone.post('/api/signin', await authenticator.signInBody(phone)).expect(200);
    const { enter, browser } = await askForCode(system, email);
    await enter().expect(200);
    await unlink(browser, (await identitiesOf(browser))[0]).expect(200);
    await browser.delete(`/api/me/passkeys/${(await browser.get('/api/me/passkeys')).json[0].id}`).expect(200);
    await expectSignedIn(device, phone);
    for (const each of [device, phone]) await makeKey(each).expect(403, 'reauthentication_required');
  });

  test('is not shown to an API key that names its owner', async () => {
    const [admin, { id }] = [await system.admin(), await system.account()];
    const script = await system.script(admin);
    await script.get(`/api/admin/users/${id}/identities`).expect(200);
    await script.get(`/api/admin/users/${admin.id}/identities`).expect(403, 'session_required');
  });

  test('is shown to staff, and to no other user', async () => {
    const { id, device } = await newcomer();
    expect((await system.manage('GET', `${id}/identities`)).json).toEqual(await identitiesOf(device));
    await device.get(`/api/admin/users/${id}/identities`).expect(403);
  });

  test('is removed by a reset, and so is one that was being linked', async () => {
    const [user, claims] = [await system.user(), verifiedClaims()];
    await link(user, claims);
    const body = { provider: 'acme', current_password: user.password };
    const callback = await acme.visitToLink(user.device, body, verifiedClaims());
    const password = await system.resetPassword(user.email);
    expect(await openCallback(user.device, callback)).toMatchObject({ problem: 'stale' });
    expect(await identitiesOf(await system.browser({ email: user.email, password }))).toEqual([]);
    expect((await newcomer(claims)).id).not.toBe(user.id);
  });

  test('leaves none of its provider’s tokens in a table or the log', async () => {
    const { id, claims } = await newcomer();
    const kept = JSON.stringify([await system.sql('select * from users where id = $1', id), system.log]);
    expect(kept).toContain(claims.sub);
    expect(kept).not.toMatch(/provider-token|eyJ/);
  });

  test('and a mailed code are reported to an app as the sign-in method', async () => {
    const [app, { device, email }] = [await registerApp(system), await newcomer()];
    const amrOf = async (browser) => claimsOf({ accessToken: (await app.tokens(browser)).id_token }).amr;
    expect(await amrOf(device)).toEqual(['fed']);
    const { enter, browser } = await askForCode(system, email);
    await enter().expect(200);
    expect(await amrOf(browser)).toEqual(['otp']);
  });
});

describe.concurrent('the last sign-in method', () => {
  test('cannot be removed, by requests that race either', async () => {
    const user = await newcomer();
    const { device } = user;
    await unlink(device, (await identitiesOf(device))[0]).expect(422, 'last_way_in');
    await link(user);
    await addPasskey(user);
    const [passkey] = (await device.get('/api/me/passkeys')).json;
    const unlinking = (await identitiesOf(device)).map((each) => unlink(device, each));
    expect(await statusesOf([...unlinking, device.delete(`/api/me/passkeys/${passkey.id}`)])).toEqual([200, 200, 422]);
  });

  test('is replaced by a mailed link when an admin removes it', async () => {
    const { id, email, device } = await newcomer();
    await addPasskey({ device });
    await unlink(device, (await identitiesOf(device))[0]).expect(200);
    await system.manage('DELETE', `${id}/factors`);
    const [token, password] = [await system.mail.takeLink(email, 'password_resets'), newPassword()];
    await system.device().patch(`/api/password_resets/${token}`, twice(password)).expect(200);
    await system.browser({ email, password });
  });

  test('may be a mailed code, once one has arrived', async () => {
    const { device, email } = await newcomer();
    await (await askForCode(system, email)).enter().expect(200);
    await unlink(device, (await identitiesOf(device))[0]).expect(200);
  });
});

describe.concurrent('reauthentication', () => {
  test('stops counting when the identity that it used is unlinked, or the email address changes', async () => {
    const user = await newcomer();
    const { enter, browser } = await askForCode(system, user.email);
    await enter().expect(200);
    await unlink(browser, (await identitiesOf(browser))[0]).expect(200);
    await makeKey(user.device).expect(403, 'reauthentication_required');
    const email = newEmail();
    await browser.post('/api/me/email', { email }).expect(200);
    await browser.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
    await makeKey(browser).expect(403, 'reauthentication_required');
  });

  test('accepts only an identity that is already linked, needs the second factor, and keeps the session', async () => {
    const user = await newcomer();
    const [{ device, claims }, { sid }] = [user, claimsOf(user.device)];
    const { secret } = await enableTotp(user);
    await makeKey(device).expect(403, 'reauthentication_required');
    for (const other of [verifiedClaims(user.email), (await newcomer()).claims])
      expect(await acme.signIn(device, 'acme', other, 'prove=1')).toMatchObject({ problem: 'not_linked' });
    const { challenge } = await ofArrival(device, await acme.signIn(device, 'acme', claims, 'prove=1'));
    await makeKey(device).expect(403, 'reauthentication_required');
    await device.post('/api/signin', { challenge, code: totpCode(secret, 1), keep_session: true }).expect(200);
    await makeKey(device).expect(201);
    expect(claimsOf(device).sid).toBe(sid);
  });
});

describe('under stricter settings', () => {
  let askedEarlier;
  beforeAll(async () => {
    askedEarlier = [await askForCode(system, newEmail()), await askForCode(system, newEmail())];
  });
  const eachWay = (check) => Promise.all(METHODS.map(check));

  /**
   * An email address that may not sign up gets no mail. A later mail to another one shows that the queue has drained.
   */
  async function expectNoCode(email) {
    await system.device().post('/api/signin/email', { email }).expect(200);
    const browser = system.device();
    expect((await ofArrival(browser, await acme.signIn(browser, 'acme', { sub: email, email }))).answer).toBe('code');
    await askForCode(system, (await system.account()).email);
    expect(system.mail.to(email)).toEqual([]);
  }

  async function expectAccepted({ enter }) {
    const [{ id, email, token }, browser] = [await invite(), system.device({ 'accept-language': 'de' })];
    expect(await enter(browser, email)).toEqual({ answer: 'in' });
    expect(await me(browser)).toMatchObject({ id, role: 'manager', confirmed: true, locale: 'de' });
    await browser.get(`/api/password_resets/${token}`).expect(401);
  }

  test('SIGNUP=closed lets in invited users by every method, and nobody else', async () => {
    await system.restart({ SIGNUP: 'closed' });
    await askedEarlier.pop().enter().expect(403, 'signup_closed');
    expect(await acme.signIn(system.device(), 'acme', verifiedClaims())).toMatchObject({ problem: 'signup_closed' });
    await expectNoCode(newEmail());
    await eachWay(expectAccepted);
  });

  test('SIGNUP_DOMAINS needs a verified email address at exactly that domain, except for invited users', async () => {
    await system.restart({ SIGNUP_DOMAINS: 'Corp.example' });
    await askedEarlier.pop().enter().expect(422);
    for (const email of ['a@notcorp.example', 'a@sub.corp.example', 'a@corp.example.com']) {
      expect(await acme.signIn(system.device(), 'acme', verifiedClaims(email))).toMatchObject({
        problem: 'wrong_domain',
      });
      await system
        .device()
        .post('/api/signup', { email, ...twice(newPassword()) })
        .expect(422);
    }
    await expectNoCode(newEmail());
    await eachWay(async ({ enter }, index) =>
      expect(await enter(system.device(), `${index}@corp.example`)).toEqual({ answer: 'in' }),
    );
    await eachWay(expectAccepted);

    const browser = system.device();
    expect(
      (await ofArrival(browser, await apple.signIn(browser, 'apple', verifiedClaims('old@corp.example')))).answer,
    ).toBe('code');
    await system
      .device()
      .post('/api/signup', { email: 'new@corp.example', ...twice(newPassword()) })
      .expect(202);
    const { device } = await newcomer(verifiedClaims('mover@corp.example'));
    await device.post('/api/me/email', { email: newEmail() }).expect(422);
  });

  test('every method satisfies EMAIL_CONFIRMATION, and none alone satisfies ADMIN_SECOND_FACTOR', async () => {
    const admins = await Promise.all(METHODS.map(() => system.account({ role: 'admin', confirmed_at: null })));
    await system.restart({ EMAIL_CONFIRMATION: 'required', ADMIN_SECOND_FACTOR: 'required' });
    await eachWay(async ({ enter }, index) => {
      const [{ email }, device] = [admins[index], system.device()];
      expect(await enter(device, email)).toEqual({ answer: 'in' });
      const { secret } = await enableTotp({ device });
      await device.get('/api/admin/users').expect(403, 'admin_second_factor_required');
      const { challenge } = await enter(device, email);
      await device.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
      await device.get('/api/admin/users').expect(200);
    });
  });

  test('EMAIL_CONFIRMATION can be met by an imported account that has only an identity', async () => {
    await system.restart({ EMAIL_CONFIRMATION: 'required' });
    const [first, second, browser] = [await newcomer(), await newcomer(), system.device()];
    await system.sql('update users set confirmed_at = null where id in ($1, $2)', first.id, second.id);
    expect(await acme.signIn(browser, 'acme', first.claims)).toEqual({ path: '/' });
    expect(await me(browser)).toMatchObject({ id: first.id, confirmed: true });

    // That the provider has verified another email address says nothing about the account's.
    const arrived = await acme.signIn(browser, 'acme', { ...second.claims, email: newEmail() });
    expect(await attemptOf(browser, arrived)).toMatchObject({ step: 'code', email: second.email });
    expect((await finishByCode(system, browser, arrived)).status).toBe(200);
    expect(await me(browser)).toMatchObject({ id: second.id, confirmed: true });
    expect(await identitiesOf(browser)).toHaveLength(1);
  });

  test('unlinking is rate limited, since an identity can be linked again any number of times', async () => {
    await system.restart({ LIMIT_CHANGES_PER_USER: 1 });
    const { device, email } = await system.user();
    for (const status of [200, 429]) {
      await acme.signIn(device, 'acme', verifiedClaims(email));
      await unlink(device, (await identitiesOf(device))[0]).expect(status);
    }
  });

  test('sign-ups by all methods share a limit, and a refresh does not make a sign-in recent', async () => {
    await system.restart({ LIMIT_SIGNUP_PER_IP: 1, REAUTH_SECONDS: 1 });
    const { device } = await newcomer();
    for (const { enter } of METHODS) expect(await enter(device.copy(), newEmail())).toEqual({ answer: 'throttled' });
    await until('a stale proof', async () => (await device.post('/api/me/totp', {})).status === 403);
    await device.refresh().expect(200);
    await device.delete('/api/me').expect(403, 'reauthentication_required');
  });

  test('EMAIL_SIGNIN=off keeps the code that follows a provider, but a code alone cannot sign in', async () => {
    const { device, email } = await newcomer();
    await (await askForCode(system, email)).enter().expect(200);
    const early = await askForCode(system, email);
    await system.restart({ EMAIL_SIGNIN: undefined });
    await early.enter().expect(401, 'invalid_challenge');
    await device.post('/api/signin/email', { email }).expect(403);
    await unlink(device, (await identitiesOf(device))[0]).expect(422, 'last_way_in');
    expect(await METHODS[2].enter(system.device(), newEmail())).toEqual({ answer: 'in' });
  });

  test('an admin with only an identity counts as one who can sign in, while its provider is set up', async () => {
    await system.sql(`update users set role = 'user'`);
    const [{ id }, admin] = [await newcomer(), await system.admin()];
    await system.sql(`update users set role = 'admin' where id = $1`, id);
    const leave = () => admin.device.delete('/api/me', { current_password: admin.password });
    await system.restart({ PROVIDER_ACME_ISSUER: apple.url });
    await leave().expect(422, 'last_admin');
    await system.restart();
    await leave().expect(200);
  });
});
