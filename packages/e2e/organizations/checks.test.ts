// Promise 14: a membership ends immediately.
import { describe, expect, test } from 'vitest';
import { enableTotp, expectSignedIn, totpCode, useSystem } from '../src/index.ts';
import { outcomeOf, TestOrg } from './support.ts';

const system = useSystem();

describe.concurrent('a check that names an organisation', () => {
  test('tells the service about the membership, by slug or id, for a session and for an API key', async () => {
    const org = await TestOrg.create(system);
    await org.manage('PATCH', { metadata: { plan: 'pro' } });
    const user = await org.member('admin', ['Billing', 'dev']);
    const expected = { id: org.id, slug: org.slug, name: 'Acme', role: 'admin', groups: ['billing', 'dev'] };
    for (const device of [user.device, await system.script(user)])
      for (const name of [org.slug, org.id, org.slug.toUpperCase()]) {
        const { json, headers } = await device.get(`/api/verify?org=${name}`).expect(200);
        expect(json.org).toEqual({ ...expected, metadata: { plan: 'pro' } });
        expect(['Id', 'Role', 'Groups'].map((each) => headers.get(`X-User-Org-${each}`))).toEqual([
          org.id,
          'admin',
          'billing,dev',
        ]);
      }
    const plain = await user.device.get('/api/verify').expect(200);
    expect([plain.json.org, plain.json.groups, plain.headers.get('X-User-Org-Id')]).toEqual([undefined, [], null]);
  });

  test('demands the role and group in that organisation, and not the global ones', async () => {
    const org = await TestOrg.create(system);
    const user = await system.user({ role: 'manager', groups: '["global"]' });
    await org.add(user, 'admin', ['local']);
    for (const [query, outcome] of Object.entries({
      'org_role=member': 200,
      'org_role=admin&org_group=local&group=global': 200,
      'org_role=owner': '403 forbidden',
      'org_group=global': '403 forbidden',
      'group=local': '403 forbidden',
      'org_role=boss': '400 bad_request',
      'org_role=': '400 bad_request',
      'org_group=': '400 bad_request',
    }))
      expect([query, outcomeOf(await org.check(user.device, `&${query}`))]).toEqual([query, outcome]);
    for (const query of ['org=', 'org=%20', 'org_role=member', 'org_group=local'])
      await user.device.get(`/api/verify?${query}`).expect(400);
  });

  test('refuses a non-member, a Gatehouse admin and a made-up name alike', async () => {
    const [org, other, admin] = [await TestOrg.create(system), await TestOrg.create(system), await system.admin()];
    const replies = [
      await org.check(other.owner.device),
      await org.check(admin.device),
      await org.owner.device.get('/api/verify?org=nowhere'),
      await org.owner.device.get(`/api/verify?org=${crypto.randomUUID()}`),
    ];
    expect(new Set(replies.map(({ status, text }) => `${status} ${text}`)).size).toBe(1);
    expect(outcomeOf(replies[0])).toBe('403 not_a_member');
    await org.check(system.device()).expect(401);
  });

  test('fails at once after a removal, while the session and the other memberships go on', async () => {
    const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
    const user = await org.member();
    await other.add(user);
    const script = await system.script(user);
    await org.check(user.device).expect(200);

    await org.owner.device.delete(org.memberPath(user)).expect(200);
    for (const device of [user.device, script]) expect(outcomeOf(await org.check(device))).toBe('403 not_a_member');
    await user.device.get(org.path).expect(404);
    await expectSignedIn(user.device);
    await user.device.refresh().expect(200);
    await org.check(user.device).expect(403);
    await other.check(user.device).expect(200);
    expect((await user.device.get('/api/me/orgs')).json.map(({ slug }) => slug)).toEqual([other.slug]);
    expect((await system.mail.take(user.email, /removed/)).text).toMatch(/“Acme”.*\/account\/orgs/s);
  });

  test('fails at once after a demotion or the loss of a group, with the same access token', async () => {
    const org = await TestOrg.create(system);
    const user = await org.member('admin', ['a', 'b']);
    await org.check(user.device, '&org_role=admin&org_group=a').expect(200);
    await org.owner.device.patch(org.memberPath(user), { remove_groups: ['a'], add_groups: ['c'] }).expect(200);
    await org.check(user.device, '&org_group=a').expect(403);
    await org.owner.device.patch(org.memberPath(user), { role: 'member' }).expect(200);
    await org.check(user.device, '&org_role=admin').expect(403);
    expect((await org.check(user.device).expect(200)).json.org).toMatchObject({ role: 'member', groups: ['b', 'c'] });
  });

  test('fails at once during a suspension, as do its own routes except leaving, and passes at once afterwards', async () => {
    const org = await TestOrg.create(system);
    const [stays, leaves] = [await org.member(), await org.member()];
    await org.check(stays.device).expect(200);

    await org.manage('PATCH', { suspended: true });
    expect(outcomeOf(await org.check(stays.device))).toBe('403 not_a_member');
    for (const suffix of ['', '/members', '/invitations', '/events'])
      await org.owner.device.get(org.path + suffix).expect(403);
    await org.owner.device.patch(org.path, { name: 'Other', suspended: false }).expect(403);
    await org.owner.device.delete(org.memberPath(stays)).expect(403);
    expect((await leaves.device.get('/api/me/orgs')).json).toMatchObject([{ suspended: true }]);
    await leaves.device.delete(org.memberPath(leaves)).expect(200);

    await org.manage('PATCH', { suspended: false });
    await org.check(stays.device).expect(200);
    await org.check(leaves.device).expect(403);
  });

  test('needs a session that passed a second factor, once an owner requires that', async () => {
    const org = await TestOrg.create(system);
    const [user, admin] = [await org.member(), await system.sharedAdmin()];
    await org.check(user.device).expect(200);
    await admin.device.patch(org.path, { require_second_factor: true }).expect(200);
    expect(outcomeOf(await org.check(user.device))).toBe('403 org_second_factor_required');
    expect(outcomeOf(await user.device.get(`${org.path}/members`))).toBe('403 org_second_factor_required');
    await expectSignedIn(user.device);

    const { secret } = await enableTotp(user);
    const browser = system.device();
    const { challenge } = (await browser.post('/api/signin', { email: user.email, password: user.password })).json;
    await browser.post('/api/signin', { challenge, code: totpCode(secret, 1) }).expect(200);
    await org.check(browser).expect(200);

    await admin.device.patch(org.path, { require_second_factor: false }).expect(200);
    await org.check(org.owner.device).expect(200);
  });

  test('fails at once after a deletion, whose slug is never used again', async () => {
    const org = await TestOrg.create(system);
    const [user, admin] = [await org.member(), await system.sharedAdmin()];
    await org.check(user.device).expect(200);
    await org.owner.device.delete(org.path, { current_password: org.owner.password }).expect(200);
    expect(outcomeOf(await org.check(user.device))).toBe('403 not_a_member');
    expect((await user.device.get('/api/me/orgs')).json).toEqual([]);
    for (const device of [org.owner.device, admin.device]) await device.get(org.path).expect(404);
    const again = await admin.device.post('/api/admin/orgs', { name: 'Acme', slug: org.slug }).expect(422);
    expect(Object.keys(again.json.fields)).toEqual(['slug']);
  });
});

test('a check runs no SQL, also for objects that have to wake up, and for a made-up name', async () => {
  const org = await TestOrg.create(system);
  await system.restart();
  const endOutage = system.proxy.outage();
  await org.check(org.owner.device, '&org_role=owner').expect(200);
  await org.owner.device.get('/api/verify?org=nowhere').expect(403);
  await org.owner.device.get('/api/me/orgs').expect(200);
  await org.owner.device.get(`${org.path}/members`).expect(503);
  endOutage();
});
