// Who may change what in an organisation, and promise 15: it cannot reach outside itself.
import { describe, expect, test } from 'vitest';
import { enableTotp, expectSoon, newEmail, pagesOf, statusesOf, useSystem } from '../src/index.ts';
import { outcomeOf, TestOrg } from './support.ts';

const system = useSystem();
const rolesIn = async ({ id }) =>
  (await system.sql('select role::text from org_members where org_id = $1 order by 1', id)).map(({ role }) => role);

describe.concurrent('an organisation’s roles', () => {
  test('let nobody give, change or remove a role above their own', async () => {
    const org = await TestOrg.create(system);
    const [admin, member, other] = [await org.member('admin'), await org.member(), await org.member()];
    for (const [{ device }, method, path, body] of [
      [member, 'PATCH', org.memberPath(member), { role: 'admin' }],
      [member, 'PATCH', org.memberPath(member), { groups: ['billing'] }],
      [member, 'DELETE', org.memberPath(other)],
      [member, 'POST', `${org.path}/invitations`, { email: newEmail() }],
      [member, 'GET', `${org.path}/invitations`],
      [member, 'GET', `${org.path}/events`],
      [admin, 'PATCH', org.memberPath(admin), { role: 'owner' }],
      [admin, 'PATCH', org.memberPath(member), { sso_exempt: true }],
      [admin, 'PATCH', org.memberPath(org.owner), { role: 'member' }],
      [admin, 'PATCH', org.memberPath(org.owner), { groups: ['x'] }],
      [admin, 'DELETE', org.memberPath(org.owner)],
      [admin, 'POST', `${org.path}/invitations`, { email: newEmail(), role: 'owner' }],
      [admin, 'PATCH', org.path, { name: 'Mine' }],
      [admin, 'DELETE', org.path, { current_password: admin.password }],
      [org.owner, 'PATCH', `/api/admin/orgs/${org.slug}`, { metadata: { plan: 'free' } }],
    ])
      expect([method, path, body, (await device.call(method, path, body)).status]).toEqual([method, path, body, 403]);
    expect(await rolesIn(org)).toEqual(['admin', 'member', 'member', 'owner']);

    await admin.device.patch(org.memberPath(member), { role: 'admin' }).expect(200);
    await admin.device.delete(org.memberPath(member)).expect(200);
  });

  test('are only the three known ones, on every route that takes one', async () => {
    const [org, { device }] = [await TestOrg.create(system), await system.sharedAdmin()];
    const user = await org.member();
    for (const role of ['manager', 'Owner', '', 'owner,admin', ['owner'], null]) {
      const statuses = await statusesOf([
        device.patch(org.memberPath(user), { role }),
        device.put(`/api/admin/orgs/${org.slug}/members/${user.id}`, { role }),
        device.post(`${org.path}/invitations`, { email: newEmail(), role }),
      ]);
      expect([role, statuses]).toEqual([role, Array(3).fill(typeof role === 'string' ? 422 : 400)]);
    }
    expect(await rolesIn(org)).toEqual(['member', 'owner']);
  });

  test('need a session to change a policy or to delete', async () => {
    const org = await TestOrg.create(system);
    const script = await system.script(org.owner);
    await script.patch(org.path, { name: 'Renamed' }).expect(200);
    await script.patch(org.path, { require_second_factor: false }).expect(403);
    await script.patch(org.memberPath(org.owner), { sso_exempt: true }).expect(403);
    await script.delete(org.path, { current_password: org.owner.password }).expect(403);
    await org.owner.device.delete(org.path, { current_password: 'not the password' }).expect(422);
    expect((await org.check(script).expect(200)).json.org.name).toBe('Renamed');
  });
});

describe.concurrent('the last owner', () => {
  test('cannot leave, step down or delete their account, until there is another who can sign in', async () => {
    const org = await TestOrg.create(system);
    const { device, password } = org.owner;
    const disabled = await org.member('owner');
    await system.manage('PATCH', disabled.id, { disabled: true });
    expect(outcomeOf(await device.delete(org.memberPath(org.owner)))).toBe('422 last_owner');
    expect(outcomeOf(await device.patch(org.memberPath(org.owner), { role: 'admin' }))).toBe('422 last_owner');
    expect(outcomeOf(await device.delete('/api/me', { current_password: password }))).toBe('422 last_owner');

    const heir = await org.member();
    await device.patch(org.memberPath(heir), { role: 'owner' }).expect(200);
    await device.delete('/api/me', { current_password: password }).expect(200);
    await expectSoon(async () => (await org.events(heir))[0].details, { reason: 'account_deleted' });
  });

  test.for([
    ['remove each other', (org, user, other) => user.device.delete(org.memberPath(other))],
    ['demote each other', (org, user, other) => user.device.patch(org.memberPath(other), { role: 'member' })],
    ['both leave', (org, user) => user.device.delete(org.memberPath(user))],
    ['both delete their accounts', (_, user) => user.device.delete('/api/me', { current_password: user.password })],
  ])('stays when two owners %s at once', async ([, act]) => {
    const org = await TestOrg.create(system);
    const second = await org.member('owner');
    const statuses = await statusesOf([act(org, org.owner, second), act(org, second, org.owner)]);
    expect(statuses.filter((status) => status === 200)).toHaveLength(1);
    expect((await rolesIn(org)).filter((role) => role === 'owner')).toHaveLength(1);
  });

  test.for([
    ['removed', (admin, org) => admin.delete(org.memberPath(org.owner))],
    ['disabled', (admin, org) => admin.patch(`/api/admin/users/${org.owner.id}`, { disabled: true })],
    ['deleted', (admin, org) => admin.delete(`/api/admin/users/${org.owner.id}`)],
  ])('can be %s by a Gatehouse admin, who then finds the organisation among those with no owner', async ([, act]) => {
    const [org, { device }] = [await TestOrg.create(system), await system.sharedAdmin()];
    const ownerless = async () => (await device.get(`/api/admin/orgs?status=ownerless&q=${org.slug}`)).json;
    expect(await ownerless()).toEqual([]);
    await act(device, org).expect(200);
    expect(await ownerless()).toMatchObject([{ id: org.id, has_owner: false }]);
  });
});

describe.concurrent('an organisation', () => {
  test('is a 404 on every route to a non-member, as one that does not exist is', async () => {
    const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
    const invitation = await org.invite(newEmail());
    for (const { device, id } of [other.owner, await system.user({ role: 'manager' })])
      for (const [method, suffix, body] of [
        ['GET', ''],
        ['PATCH', '', { name: 'Mine' }],
        ['PATCH', '', { name: 5 }],
        ['DELETE', '', {}],
        ['GET', '/members'],
        ['PATCH', `/members/${org.owner.id}`, { role: 'member' }],
        ['DELETE', `/members/${org.owner.id}`],
        ['DELETE', `/members/${id}`],
        ['GET', '/invitations'],
        ['POST', '/invitations', { email: newEmail() }],
        ['DELETE', `/invitations/${invitation.id}`],
        ['GET', '/events'],
      ]) {
        const [real, madeUp] = [
          await device.call(method, org.path + suffix, body),
          await device.call(method, `/api/orgs/nowhere${suffix}`, body),
        ];
        expect([method, suffix, real.status, real.text]).toEqual([method, suffix, 404, madeUp.text]);
      }
  });

  test('accepts no id from another organisation in its own routes', async () => {
    const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
    const [victim, invitation] = [await other.member(), await other.invite(newEmail())];
    const { device } = org.owner;
    await device.patch(org.memberPath(victim), { role: 'admin' }).expect(404);
    await device.delete(org.memberPath(victim)).expect(404);
    await device.delete(`${org.path}/invitations/${invitation.id}`).expect(404);
    for (const q of [victim.email, victim.id])
      expect((await device.get(`${org.path}/members?q=${q}`)).json).toEqual([]);

    expect((await other.check(victim.device).expect(200)).json.org.role).toBe('member');
    await org.check(victim.device).expect(403);
    await system.device().get(invitation.path).expect(200);
  });

  test('sees of a member only the name, the email address and whether a second factor is on', async () => {
    const org = await TestOrg.create(system);
    const username = `hidden${crypto.randomUUID().slice(0, 8)}`;
    const user = await system.user({ name: 'Zoë Ångström', username, groups: '["global"]' });
    await org.add(user);
    await enableTotp(user);
    const search = async ({ device }, q) => (await device.get(`${org.path}/members?q=${q}`).expect(200)).json;
    const seen = { user_id: user.id, email: user.email, name: 'Zoë Ångström', role: 'member', groups: [] };
    expect(await search(org.owner, 'angstrom zoe')).toEqual([{ ...seen, sso_exempt: false, second_factor: true }]);
    expect(await search(user, user.email)).toEqual([{ ...seen, sso_exempt: false }]);
    for (const q of [username, '%25', '_']) expect(await search(org.owner, q)).toEqual([]);
  });

  test('lists more than 100 members, each once', async () => {
    const org = await TestOrg.create(system);
    await system.sql(
      `insert into users (email, confirmed_at, memberships)
       select $2 || n || '@example.com', now(), jsonb_build_array(jsonb_build_object('id', gen_random_uuid(), 'orgId', $1::text,
         'slug', $2::text, 'role', case when n % 2 = 0 then 'admin' else 'member' end, 'groups', '[]'::jsonb, 'ssoExempt', false, 'createdAt', now()))
       from generate_series(1, 250) as n`,
      org.id,
      org.slug,
    );
    const idsOf = async (query) =>
      (await pagesOf(org.owner.device, `${org.path}/members?${query}`)).flat().map(({ user_id }) => user_id);
    for (const [query, count] of Object.entries({ 'limit=100': 251, 'role=admin': 125, [`q=${org.slug}`]: 250 })) {
      const ids = await idsOf(query);
      expect([query, ids.length, new Set(ids).size]).toEqual([query, count, count]);
    }
  });

  test('has a log of its own events, which shows a Gatehouse admin as such and nothing else of an account', async () => {
    const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
    const user = await org.member();
    await other.add(user);
    await org.owner.device.patch(org.memberPath(user), { role: 'admin', groups: ['dev'] }).expect(200);
    await org.owner.device.patch(org.path, { name: 'Renamed' }).expect(200);
    await org.owner.device.delete(org.memberPath(user)).expect(200);
    const laterEmail = newEmail();
    await system.manage('PATCH', user.id, { email: laterEmail });

    const events = await org.events();
    expect(events.map(({ type, by_admin, actor_email, email }) => [type, by_admin, actor_email, email])).toEqual([
      ['member_removed', false, org.owner.email, user.email],
      ['org_changed', false, org.owner.email, null],
      ['member_changed', false, org.owner.email, user.email],
      ['member_added', true, null, user.email],
      ['member_added', true, null, org.owner.email],
      ['org_created', true, null, null],
    ]);
    expect(events[2].details).toEqual({ from: 'member', to: 'admin', added: 'dev' });
    expect(JSON.stringify(events)).not.toContain(org.owner.device.ip);
  });

  test('takes only a user with a confirmed email address', async () => {
    const [org, { device }] = [await TestOrg.create(system), await system.sharedAdmin()];
    const { id } = await system.account({ confirmed_at: null });
    await device.put(`/api/admin/orgs/${org.slug}/members/${id}`, { role: 'member' }).expect(422);
    expect(await rolesIn(org)).toEqual(['owner']);
  });

  test('is in a member’s data export', async () => {
    const org = await TestOrg.create(system);
    const { json } = await org.owner.device.get('/api/me/export').expect(200);
    expect(json.memberships).toMatchObject([{ role: 'owner' }]);
  });
});
