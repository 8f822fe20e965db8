// By the time a revoking request is answered, access has also ended at every service that holds a lease.
import { beforeAll, describe, expect, test } from 'vitest';
import { newPassword, registerApp, RESOURCE, sleep, storedKeys, twice, until, useSystem } from '../src/index.ts';
import { newMember } from '../src/programs/customers.ts';
import { change } from '../src/scenarios/statements.ts';
import { overBinding, overHttp, serviceWorker } from './services.ts';

const system = useSystem({
  settings: { CHECK_LEASE_MS: 2000, REFRESH_GRACE_SECONDS: 0 },
  extraWorkers: [await serviceWorker()],
});
let app;
beforeAll(async () => void (app = await registerApp(system)));

const holding = (bearer) => Object.assign(system.device(), { bearer });

/** Makes each kind of service, or `only` one, take a lease on a credential. Returns a function that checks it again. */
async function leased(device, options, only?) {
  const [held, services] = [device.copy(), only ? [only] : [overBinding(system), await overHttp(system)]];
  const ask = () => Promise.all(services.map((service) => service.check(held, options)));
  await until('leases', async () => (await ask()).every(({ status, leased }) => status === 200 && leased));
  return async () => (await ask()).map(({ status }) => status);
}

const ofSession = (user) => leased(user.device);
const ofKey = async (user) => leased(await system.script(user));
const ofGrant = (tokens) => leased(holding(tokens.access_token), { audience: app.id });

const OF_THE_ACCOUNT = {
  'a reset': (user) => system.resetPassword(user.email),
  disabling: (user) => system.manage('PATCH', user.id, { disabled: true }),
  deletion: (user) => system.manage('DELETE', user.id),
};

/** Each takes a lease, revokes the credential, and returns the function that checks it again. */
const ENDINGS = {
  ...Object.fromEntries(
    Object.entries(OF_THE_ACCOUNT).map(([name, end]) => [name, async (user) => after(await ofKey(user), end(user))]),
  ),
  'a sign-out': async (user) => after(await ofSession(user), user.device.delete('/api/signin').expect(200)),
  'a sign-out by an admin': async (user) =>
    after(await ofSession(user), system.manage('DELETE', `${user.id}/sessions`)),
  'a new role': async (user) => after(await ofSession(user), system.manage('PATCH', user.id, { role: 'manager' })),
  'new groups': async (user) => after(await ofSession(user), system.manage('PATCH', user.id, { groups: ['staff'] })),
  async 'a new password'(user) {
    const [other, body] = [await system.browser(user), { current_password: user.password, ...twice(newPassword()) }];
    return after(await ofSession(user), other.put('/api/me/password', body).expect(200));
  },
  async theft(user) {
    const thief = user.device.copy();
    await user.device.refresh().expect(200);
    return after(await ofSession(user), thief.refresh().expect(401));
  },
  async 'a fresh proof, which disowns earlier tokens'(user) {
    const body = { email: user.email, password: user.password, keep_session: true };
    return after(await ofSession(user), user.device.post('/api/signin', body).expect(200));
  },
  async 'revoking a key'(user) {
    const script = await system.script(user);
    const [{ id }] = (await user.device.get('/api/me/keys')).json;
    return after(await leased(script), user.device.delete(`/api/me/keys/${id}`).expect(200));
  },
  async 'revoking a grant'(user) {
    const tokens = await app.tokens(user.device, { scope: 'offline_access' });
    return after(await ofGrant(tokens), app.post('revoke', { token: tokens.refresh_token }).expect(200));
  },
  'disconnecting an app': async (user) =>
    after(await ofGrant(await app.tokens(user.device)), user.device.delete(`/api/me/apps/${app.id}`).expect(200)),
  'the end of a grant’s session': async (user) =>
    after(await ofGrant(await app.tokens(user.device)), user.device.delete('/api/signin').expect(200)),
  async 'a hand edit that a sign-in finds'(user) {
    await system.sql(`update users set role = 'manager' where id = $1`, user.id);
    return after(await ofSession(user), system.browser(user));
  },
};

/** The leases are renewed continuously. Otherwise they could simply expire during a slow revocation. */
async function after(askAgain, ending) {
  let ended = false;
  const renewing = until('the ending', async () => ended || !(await askAgain()));
  await ending.finally(() => (ended = true));
  await renewing;
  return askAgain();
}

test.concurrent.for(Object.keys(ENDINGS))('no lease outlasts %s', async (name) => {
  expect(await ENDINGS[name](await system.user())).toEqual([401, 401]);
});

/** Each takes access away from an organisation's admin who is in the group `sales`, and gives the refusal's code. */
const ORG_ENDINGS = {
  'a removal': [(org, user) => org.remove(user), 'not_a_member'],
  'a demotion': [(org, user) => org.put(user, 'member', ['sales']), 'forbidden'],
  'the loss of a group': [(org, user) => org.put(user, 'admin'), 'forbidden'],
  'a suspension': [(org) => org.suspend(), 'not_a_member'],
  'a new policy': [(org) => org.requireSecondFactor(), 'org_second_factor_required'],
};

test.concurrent.for(Object.keys(ORG_ENDINGS))('no lease for an organisation outlasts %s', async (name) => {
  const [{ user, org }, [end, code]] = [await newMember(system, 'admin', ['sales']), ORG_ENDINGS[name]];
  const demands = { org: org.slug, orgRole: 'admin', orgGroup: 'sales' };
  const { access_token } = await app.tokens(user.device, { scope: 'gatehouse:orgs' });
  const both = [
    await leased(user.device, demands),
    await leased(holding(access_token), { ...demands, audience: app.id }),
  ];
  const askAgain = async () => (await Promise.all(both.map((ask) => ask()))).flat();
  expect(await after(askAgain, end(org, user))).toEqual([403, 403, 403, 403]);
  for (const service of [overBinding(system), await overHttp(system)]) {
    expect((await service.check(user.device, demands)).json).toEqual({ code, error: expect.any(String) });
    expect((await service.check(user.device)).status).toBe(200);
  }
});

describe.concurrent('races', () => {
  test('no lease outlasts the removal of an app', async () => {
    const [user, removed] = [await system.user(), await registerApp(system)];
    const { access_token } = await removed.tokens(user.device, { resource: RESOURCE });
    const askAgain = await leased(holding(access_token), { audience: RESOURCE });
    expect(await after(askAgain, removed.manage('DELETE'))).toEqual([401, 401]);
  });

  test('no lease is active when a change commits, though the service keeps requesting them', async () => {
    const [user, service] = [await system.user(), await overHttp(system)];
    const askAgain = await leased(user.device, {}, service);
    const trap = system.proxy.trap('hold_reply', change(user.id));
    const disabling = system.manage('PATCH', user.id, { disabled: true });
    let committed = false;
    const asking = until('the commit', async () => committed || !(await askAgain()));
    await trap.reached;
    committed = true;
    const during = askAgain();
    await trap.release();
    await Promise.all([disabling, asking]);
    expect(await during).toEqual([401]);
  });

  test('a request that finds the access already revoked waits too', async () => {
    const user = await system.user();
    const askAgain = await ofSession(user);
    await Promise.race([user.device.copy().delete('/api/signin'), user.device.copy().delete('/api/signin')]);
    expect(await askAgain()).toEqual([401, 401]);
  });

  test('a successful check that arrives after the sign-out is not cached', async () => {
    const [user, service] = [await system.user(), await overHttp(system)];
    service.delay = () => user.device.copy().delete('/api/signin').expect(200);
    expect((await service.check(user.device)).status).toBe(200);
    service.delay = undefined;
    expect((await service.check(user.device)).status).toBe(401);
  });

  test('a restarted object remembers that leases are active', async () => {
    const user = await system.user();
    const askAgain = await ofSession(user);
    await system.evict(user.id);
    expect(await after(askAgain, user.device.delete('/api/signin').expect(200))).toEqual([401, 401]);
  });

  test('a new name is seen at once', async () => {
    const [user, service] = [await system.user(), await overHttp(system)];
    await leased(user.device, {}, service);
    await user.device.patch('/api/me', { name: 'Ada' }).expect(200);
    expect((await service.check(user.device)).json.name).toBe('Ada');
  });

  test('a lease applies only to the check request that it was issued for', async () => {
    const [{ device }, service] = [await system.user(), await overHttp(system)];
    await leased(device, {}, service);
    expect((await service.check(device, {}, 'POST')).status).toBe(200);
    const [forged, asBearer] = [Object.assign(device.copy(), { csrf: 'wrong' }), holding(device.accessToken)];
    expect((await service.check(asBearer, {}, 'POST')).status).toBe(200);
    expect((await service.check(forged, {}, 'POST')).json.code).toBe('invalid_csrf');
    for (const [options, status] of [
      [{ role: 'manager' }, 403],
      [{ group: 'staff' }, 403],
      [{ audience: RESOURCE }, 401],
    ])
      expect((await service.check(asBearer, options, 'POST')).status).toBe(status);
  });

  test('a caller that requests no lease gets none, and a deleted user leaves no lease in storage', async () => {
    const user = await system.user();
    expect((await user.device.get('/api/verify').expect(200)).headers.has('X-Lease-Ms')).toBe(false);
    expect(await storedKeys(system, user.id)).not.toContain('leases.1');
    await ofSession(user);
    expect(await storedKeys(system, user.id)).toContain('leases.1');
    await system.manage('DELETE', user.id);
    await until('empty storage', async () => (await storedKeys(system, user.id)).length === 0);
  });
});

test('a deploy that turns leases off still waits for active ones, also for a sign-out that it interrupted', async () => {
  await system.restart({ CHECK_LEASE_MS: 5000 });
  const [early, late] = [await system.user(), await system.user()];
  const [askEarly, askLate] = await Promise.all(
    [early, late].map(async ({ device }) => leased(device, {}, await overHttp(system))),
  );
  const cutShort = early.device
    .copy()
    .delete('/api/signin')
    .catch(() => undefined);
  await until('the ending', async () => !(await storedKeys(system, early.id)).some((key) => key.startsWith('session')));
  await system.restart({ CHECK_LEASE_MS: 0 });
  await cutShort;
  const statuses = [
    after(askEarly, early.device.delete('/api/signin')),
    after(askLate, late.device.delete('/api/signin').expect(200)),
  ];
  expect(await Promise.all(statuses)).toEqual([[401], [401]]);
  const { device } = await system.user();
  expect((await device.get('/api/verify?lease=true').expect(200)).headers.has('X-Lease-Ms')).toBe(false);
});

test.for(['ACCESS_TTL_SECONDS', 'SESSION_TTL_SECONDS', 'SESSIONS_NOT_BEFORE'])('no lease outlasts %s', async (name) => {
  const notBefore = Date.now() + 8000;
  await system.restart({
    CHECK_LEASE_MS: 5000,
    [name]: name.endsWith('SECONDS') ? 3 : new Date(notBefore).toISOString(),
  });
  const { device } = await system.user();
  if (!name.endsWith('SECONDS')) await sleep(notBefore - Date.now() - 3000);
  const askAgain = await leased(device);
  await until('the end', async () => (await device.get('/api/me')).status === 401);
  expect(await askAgain()).toEqual([401, 401]);
});
