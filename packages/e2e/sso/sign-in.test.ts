// Promise 16: whom a connection signs in.
import { describe, expect, test } from 'vitest';
import { outcomeOf } from '../organizations/support.ts';
import {
  enableTotp,
  expectSignedIn,
  expectSignedOut,
  expectSoon,
  MockProvider,
  newEmail,
  openCallback,
  registerApp,
  totpCode,
  useSystem,
} from '../src/index.ts';
import { attemptOf, identitiesOf, me } from '../src/scenarios/passwordless.ts';
import { SsoOrg } from './support/sso-org.ts';

const system = useSystem();

async function expectRefused({ browser, ...arrived }, problem) {
  expect(arrived).toMatchObject({ path: '/signin/sso', problem });
  await browser.get('/api/me').expect(401);
}

async function moveTo({ device, password }, email) {
  await device.post('/api/me/email', { email, current_password: password }).expect(200);
  await device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
}

describe.concurrent('a sign-in through a connection', () => {
  test('is found by the domain alone, opens a confirmed account that is a member, and keeps its destination', async () => {
    const [org, browser] = [await SsoOrg.connected(system), system.device()];
    const claims = { ...org.newClaims(), name: 'Ann' };
    const find = async (email) => (await browser.post('/api/signin/sso', { email }).expect(200)).json.url;
    expect([await find(newEmail()), await find(`a@sub.${org.domain}`)]).toEqual([null, null]);
    const query = `${new URL(await find(claims.email.toUpperCase())).search.slice(1)}&next=/todos%3Fa%3D1`;

    expect(await org.signIn(claims, browser, query)).toMatchObject({ path: '/todos', a: '1' });
    expect(org.provider.requests.at(-1).login_hint).toBe(claims.email);
    const { json } = await org.check(browser).expect(200);
    expect(json).toMatchObject({ email: claims.email, name: 'Ann', confirmed: true, org: { role: 'member' } });
    expect((await me((await org.signIn({ ...claims, email: org.newEmail() })).browser)).id).toBe(json.id);
    expect(JSON.stringify((await browser.get('/api/site')).json)).not.toContain(org.slug);
  });

  test('joins a confirmed account, whose owner is mailed and keeps their password and role', async () => {
    const org = await SsoOrg.connected(system);
    const user = await system.user({ email: org.newEmail() });
    await org.add(user, 'admin');
    const { id, device } = await org.ssoUser(org.newClaims(user.email));
    expect(id).toBe(user.id);
    await org.check(device, '&org_role=admin').expect(200);
    await expectSignedIn(user.device, await system.browser(user));
    await system.mail.take(user.email, new RegExp(`SSO \\(${org.slug}\\)`));
    const [identity] = await identitiesOf(device);
    await device.delete(`/api/me/identities/${identity.id}`).expect(403);
  });

  test('takes from an unconfirmed account all that its opener had', async () => {
    const org = await SsoOrg.connected(system);
    const stranger = await system.signUp({ email: org.newEmail() });
    const { device } = await org.ssoUser(org.newClaims(stranger.email));
    expect(await me(device)).toMatchObject({ id: stranger.id, confirmed: true, has_password: false });
    await expectSignedOut(stranger.device);
  });

  test.for([
    ['domain', 'an address at another domain', () => ({ email: newEmail() })],
    ['domain', 'an address at a subdomain', (org) => ({ email: `a@sub.${org.domain}` })],
    ['domain', 'an address at a domain that is only claimed', (org) => ({ email: `a@claimed.${org.domain}` })],
    ['no_email', 'no address', () => ({ email: undefined })],
    ['email_unverified', 'an unverified address', () => ({ email_verified: false })],
    ['email_unverified', 'an address that is unverified in words', () => ({ email_verified: 'false' })],
    ['audience', 'another audience', () => ({ aud: 'other' })],
    ['issuer', 'another issuer', () => ({ iss: 'https://other.example.com' })],
    ['clock', 'an expired token', () => ({ exp: 1000 })],
    ['idp_refused', 'an error', () => ({ error: 'access_denied' })],
  ])('fails with %s for %s, mails no code, and says so in the organisation’s log', async ([problem, , change]) => {
    const org = await SsoOrg.connected(system);
    await org.owner.device.post(`${org.path}/domains`, { domain: `claimed.${org.domain}` }).expect(201);
    const claims = { ...org.newClaims(), ...change(org) };
    const arrived = await org.signIn(claims);
    await expectRefused(arrived, problem);
    expect(arrived.attempt).toBeUndefined();
    expect(await system.sql('select from users where email = $1', claims.email)).toEqual([]);
    expect((await org.events())[0]).toMatchObject({ type: 'sso_failed', details: { problem } });
  });

  test('cannot assert the address of another organisation’s member, even through the same IdP', async () => {
    const org = await SsoOrg.connected(system);
    const other = await SsoOrg.connected(system, org.provider);
    const victim = await other.ssoUser();
    await expectRefused(await org.signIn(victim.claims), 'domain');
    const sameSubject = await org.ssoUser({ sub: victim.claims.sub, email: org.newEmail() });
    expect(sameSubject.id).not.toBe(victim.id);

    const browser = system.device();
    const callback = (await org.visit(browser, victim.claims)).replace(org.slug, other.slug);
    await expectRefused({ ...(await openCallback(browser, callback)), browser }, 'stale');
  });

  test('works only in the browser that began it, and once', async () => {
    const [org, browser, other] = [await SsoOrg.connected(system), system.device(), system.device()];
    const callback = await org.visit(browser, org.newClaims());
    const copy = browser.copy();
    await expectRefused({ ...(await openCallback(other, callback)), browser: other }, 'stale');
    expect((await openCallback(browser, callback)).path).toBe('/');
    await expectRefused({ ...(await openCallback(copy, callback)), browser: copy }, 'idp_refused');
  });

  test('is judged each time, for the account’s present email address and for the domain', async () => {
    const org = await SsoOrg.connected(system);
    const moved = await system.user({ email: org.newEmail() });
    const [{ claims }, stays] = [await org.ssoUser(org.newClaims(moved.email)), await org.ssoUser()];
    await moveTo(moved, newEmail());
    await expectRefused(await org.signIn(claims), 'domain');
    // Another subject cannot take the address either, while its owner can still undo the move.
    await expectRefused(await org.signIn(org.newClaims(claims.email)), 'undo_pending');
    await system.signUp({ email: claims.email });
    await expectRefused(await org.signIn(org.newClaims(claims.email)), 'undo_pending');

    await org.owner.device.delete(`${org.path}/domains/${org.domain}`).expect(200);
    await expectRefused(await org.signIn(stays.claims), 'domain');
  });

  test.for([
    [{ role: 'manager' }, 'privileged'],
    [{ role: 'admin', confirmed_at: null }, 'privileged'],
    [{ disabled: true }, 'account_disabled'],
  ])('leaves an account with %o as it is', async ([columns, problem]) => {
    const org = await SsoOrg.connected(system);
    const { id, email } = await system.account({ email: org.newEmail(), ...columns });
    await expectRefused(await org.signIn(org.newClaims(email)), problem);
    expect(await system.sql('select version from users where id = $1', id)).toEqual([{ version: 1 }]);
  });

  test('ends with every other session, grant and key when the account is promoted', async () => {
    const [org, app] = [await SsoOrg.connected(system), await registerApp(system)];
    const user = await org.ssoUser();
    const [script, tokens] = [await system.script(user), await app.tokens(user.device, { scope: 'offline_access' })];
    await system.manage('PATCH', user.id, { role: 'manager' });
    await expectSignedOut(user.device);
    await script.get('/api/me').expect(401);
    await app.expectEnded(tokens);
    await expectRefused(await org.signIn(user.claims), 'privileged');
  });

  test('makes nobody a member while auto_join is off', async () => {
    const org = await SsoOrg.connected(system);
    await org.owner.device.patch(org.path, { auto_join: false }).expect(200);
    const user = await org.ssoUser();
    await org.check(user.device).expect(403, 'not_a_member');
    await user.device.post((await org.invite(user.email)).path, {}).expect(200);
    await org.check(user.device).expect(200);
  });

  test('brings back nobody who was removed, even with a new account, subject or address', async () => {
    const org = await SsoOrg.connected(system);
    const user = await org.ssoUser();
    await org.owner.device.delete(org.memberPath(user)).expect(200);
    for (const claims of [
      user.claims,
      user.claims,
      org.newClaims(user.email),
      { ...user.claims, email: org.newEmail() },
    ]) {
      const { device } = await org.ssoUser(claims);
      await org.check(device).expect(403, 'not_a_member');
      await device.delete('/api/me', {}).expect(200);
    }
  });

  test('is a fresh proof for the same user only, and only if the IdP has just asked them', async () => {
    const org = await SsoOrg.connected(system);
    const claims = { ...org.newClaims(), auth_time: 1_600_000_000 };
    const { device } = await org.ssoUser(claims);
    const isFresh = async () => (await device.get('/api/me/proof')).json.fresh;
    expect((await org.signIn(claims, device, 'prove=1')).problem).toBe('not_fresh');
    expect((await org.signIn(org.newClaims(), device, 'prove=1')).problem).toBe('not_linked');
    expect(await isFresh()).toBe(false);
    await org.signIn({ ...claims, auth_time: Math.floor(Date.now() / 1000) }, device, 'prove=1');
    expect([await isFresh(), org.provider.requests.at(-1).prompt]).toEqual([true, 'login']);
  });

  test('stops during a suspension', async () => {
    const [org, browser] = [await SsoOrg.connected(system), system.device()];
    const callback = await org.visit(browser, org.newClaims());
    await org.manage('PATCH', { suspended: true });
    await expectRefused({ ...(await openCallback(browser, callback)), browser }, 'not_offered');
    expect(await org.start(browser)).toContain('problem=not_offered');
  });
});

describe.concurrent('with TOTP on', () => {
  async function atCodeStep() {
    const org = await SsoOrg.connected(system);
    const user = await system.user({ email: org.newEmail() });
    const { secret } = await enableTotp(user);
    const { browser, ...arrived } = await org.signIn(org.newClaims(user.email));
    const { step, challenge } = await attemptOf(browser, arrived);
    expect(step).toBe('second_factor');
    return {
      org,
      user,
      browser,
      giveCode: () => browser.post('/api/signin', { challenge, code: totpCode(secret, 1) }),
    };
  }

  test('nothing is linked or joined before the code, and the session then counts as SSO', async () => {
    const { org, user, browser, giveCode } = await atCodeStep();
    await org.requireSso();
    expect(await identitiesOf(user.device)).toEqual([]);
    await org.check(user.device).expect(403, 'not_a_member');
    await giveCode().expect(200);
    await org.check(browser).expect(200);
    expect(await identitiesOf(browser)).toHaveLength(1);
  });

  test.for([
    ['the connection is disabled', ({ org }) => org.enable(false)],
    ['the domain is given up', ({ org }) => org.owner.device.delete(`${org.path}/domains/${org.domain}`).expect(200)],
    ['the account is promoted', ({ user }) => system.manage('PATCH', user.id, { role: 'manager' })],
  ])('the code opens no session once %s', async ([, act]) => {
    const pending = await atCodeStep();
    await act(pending);
    expect(outcomeOf(await pending.giveCode())).toBe('403 forbidden');
    await pending.browser.get('/api/me').expect(401);
  });
});

describe.concurrent('a connection that is', () => {
  test.for([
    ['disabled', (org) => org.enable(false)],
    ['disabled and enabled again', (org) => org.enable(false).then(() => org.enable(true))],
    ['replaced', async (org) => org.connect(await MockProvider.start()).expect(200)],
    ['removed', (org) => org.owner.device.delete(`${org.path}/sso`).expect(200)],
  ])('%s stops sign-ins under way, fails checks at once, and then ends its sessions and grants', async ([, act]) => {
    const [org, app, browser] = [await SsoOrg.connected(system), await registerApp(system), system.device()];
    const account = await system.user({ email: org.newEmail() });
    const user = await org.ssoUser(org.newClaims(account.email));
    const tokens = await app.tokens(user.device, { scope: 'offline_access' });
    const callback = await org.visit(browser, user.claims);
    await org.check(user.device).expect(200);

    const issuer = `sso:${(await org.owner.device.get(`${org.path}/sso`)).json.id}`;
    const endOutage = system.proxy.outage(
      ({ sql, params }) => /from "identity_owners" where/.test(sql) && params.includes(issuer),
    );
    await act(org);
    await org.check(user.device).expect(403, 'sso_required');
    await expectRefused({ ...(await openCallback(browser, callback)), browser }, 'not_offered');

    endOutage();
    await expectSoon(async () => (await user.device.get('/api/me')).status, 401);
    await app.expectEnded(tokens);
    await org.check(account.device).expect(200);
  });

  test('replaced inherits no identity, and one that is saved again keeps them and its sessions', async () => {
    const org = await SsoOrg.connected(system);
    const user = await org.ssoUser();
    await org.connect(org.provider, { client_secret: undefined, enabled: undefined }).expect(200);
    await org.check(user.device).expect(200);
    expect((await org.ssoUser({ ...user.claims, email: org.newEmail() })).id).toBe(user.id);

    await org.connect(await MockProvider.start()).expect(200);
    expect((await org.ssoUser({ ...user.claims, email: org.newEmail() })).id).not.toBe(user.id);
  });
});

test('while sign-up is closed, only an organisation that a Gatehouse admin created opens accounts', async () => {
  const [byAdmin, byUser] = [await SsoOrg.connected(system), await SsoOrg.connected(system)];
  const elsewhere = await SsoOrg.connected(system);
  await system.sql('update orgs set created_by = $1 where id = $2', byUser.owner.id, byUser.id);
  await system.restart({
    SIGNUP: 'closed',
    SIGNUP_DOMAINS: `${byAdmin.domain},${byUser.domain}`,
    LIMIT_SIGNUP_PER_IP: 1,
  });
  const office = system.device().headers;
  for (let count = 0; count < 2; count++)
    expect((await byAdmin.signIn(byAdmin.newClaims(), system.device(office))).path).toBe('/');
  for (const org of [byUser, elsewhere]) await expectRefused(await org.signIn(org.newClaims()), 'signup_closed');
});
