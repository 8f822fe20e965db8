import { describe, expect, test } from 'vitest';
import { expectSignedIn, newEmail, useSystem } from '../src/index.ts';
import { ageSsoTime, SsoOrg } from './support/sso-org.ts';

const system = useSystem();

describe.concurrent('require_sso', () => {
  test('lets no password, reset, API key, new email address or other organisation’s SSO round it', async () => {
    const [org, other] = [await SsoOrg.connected(system), await SsoOrg.connected(system)];
    const [user, guest] = [await system.user({ email: org.newEmail() }), await other.ssoUser()];
    const viaSso = await org.ssoUser(org.newClaims(user.email));
    const script = await system.script({ ...user, device: viaSso.device });
    await org.add(guest);
    await org.check(user.device).expect(200);

    await org.requireSso();
    for (const device of [user.device, script, guest.device]) {
      await org.check(device).expect(403, 'sso_required');
      await device.get(`${org.path}/members`).expect(403, 'sso_required');
    }
    await org.check(viaSso.device).expect(200);
    await expectSignedIn(user.device);
    await other.check(guest.device).expect(200);

    const email = newEmail();
    await system.manage('PATCH', user.id, { email });
    const browser = await system.browser({ email, password: await system.resetPassword(email) });
    await org.check(browser).expect(403, 'sso_required');
    await browser.delete(org.memberPath(user)).expect(200);
  });

  test('spares a member for as long as an owner exempts them, and lists whom it locks out', async () => {
    const org = await SsoOrg.connected(system);
    const [guest, manager] = [await org.member(), await system.account({ email: org.newEmail(), role: 'manager' })];
    await org.add(manager);
    await org.add(await system.account({ email: org.newEmail() }));
    const lockedOut = async () =>
      (await org.owner.device.get(`${org.path}/members?without_sso=true`)).json.map(({ email }) => email);
    expect(await lockedOut()).toEqual([manager.email, guest.email, org.owner.email]);
    await guest.device.get(`${org.path}/members?without_sso=true`).expect(403);

    await org.requireSso();
    await org.owner.device.patch(org.memberPath(guest), { sso_exempt: true }).expect(200);
    await org.check(guest.device).expect(200);
    expect(await lockedOut()).toEqual([manager.email]);
    await org.owner.device.patch(org.memberPath(guest), { sso_exempt: false }).expect(200);
    await org.check(guest.device).expect(403, 'sso_required');
  });

  test('lapses after sso_session_hours, which a password neither renews nor erases, and one trip renews', async () => {
    const org = await SsoOrg.connected(system);
    const account = await system.account({ email: org.newEmail() });
    const { device, claims } = await org.ssoUser(org.newClaims(account.email));
    const givePassword = () =>
      device.post('/api/signin', { email: account.email, password: account.password, keep_session: true }).expect(200);
    await org.requireSso({ sso_session_hours: 2 });
    await ageSsoTime(system, account.id, 1.5);
    await givePassword();
    await org.check(device).expect(200);

    await ageSsoTime(system, account.id, 1);
    await givePassword();
    await org.check(device).expect(403, 'sso_required');
    await org.signIn({ ...claims, auth_time: 1_600_000_000 }, device);
    await org.check(device).expect(200);
    expect((await device.get('/api/me/sessions')).json).toHaveLength(1);
  });

  test('needs an enabled connection, and an exempt owner or the caller’s own SSO sign-in', async () => {
    const [org, unconnected] = [await SsoOrg.connected(system), await SsoOrg.withDomain(system)];
    const turnOn = ({ device }, { path }) => device.patch(path, { require_sso: true });
    await unconnected.owner.device.patch(unconnected.memberPath(unconnected.owner), { sso_exempt: true }).expect(200);
    await turnOn(unconnected.owner, unconnected).expect(422);
    await turnOn(org.owner, org).expect(422);
    const owner = await org.ssoUser();
    await org.add(owner, 'owner');
    await turnOn(owner, org).expect(200);
  });
});

test('require_second_factor passes a sign-in through the organisation’s own connection', async () => {
  const [org, other] = [await SsoOrg.connected(system), await SsoOrg.connected(system)];
  const [own, guest] = [await org.ssoUser(), await other.ssoUser()];
  await org.add(guest);
  await org.owner.device.patch(org.path, { require_second_factor: true }).expect(200);
  await org.check(own.device).expect(200);
  await org.check(guest.device).expect(403, 'org_second_factor_required');
});

test('an API key makes no owner where a domain is verified, and manages no domain or connection', async () => {
  const [org, admin] = [await SsoOrg.connected(system), await system.script(await system.admin())];
  const [user, script] = [await org.member(), await system.script(org.owner)];
  await admin.put(`/api/admin/orgs/${org.slug}/members/${user.id}`, { role: 'owner' }).expect(403, 'session_required');
  await script.patch(org.memberPath(user), { role: 'owner' }).expect(403, 'session_required');
  await script.post(`${org.path}/invitations`, { email: newEmail(), role: 'owner' }).expect(403, 'session_required');
  await script.patch(org.memberPath(user), { role: 'admin' }).expect(200);
  for (const [method, suffix, body] of [
    ['GET', '/domains'],
    ['POST', '/domains', { domain: 'example.org' }],
    ['POST', `/domains/${org.domain}/verification`],
    ['DELETE', `/domains/${org.domain}`],
    ['GET', '/sso'],
    ['PUT', '/sso', { type: 'oidc' }],
    ['PATCH', '/sso', { enabled: false }],
    ['DELETE', '/sso'],
    ['POST', '/sso/tests', {}],
  ]) {
    await script.call(method, org.path + suffix, body).expect(403, 'session_required');
    await user.device.call(method, org.path + suffix, body).expect(403, 'forbidden');
    await (await system.user()).device.call(method, org.path + suffix, body).expect(404);
  }
});
