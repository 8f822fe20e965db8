import { describe, expect, test } from 'vitest';
import { newEmail, newPassword, statusesOf, times, twice, useSystem } from '../src/index.ts';
import { askForCode } from '../src/scenarios/passwordless.ts';
import { newSlug, outcomeOf, TestOrg } from './support.ts';

const system = useSystem({ settings: { ORG_CREATION: 'open', LIMIT_ORGS_PER_USER: 3, EMAIL_SIGNIN: 'on' } });
const create = ({ device }, fields = {}) => device.post('/api/orgs', { name: 'Acme', slug: newSlug(), ...fields });

describe.concurrent('with ORG_CREATION=open', () => {
  test('a confirmed user becomes the owner, and gets a slug from the name', async () => {
    const user = await system.user();
    const { json } = await create(user, { name: ' Müller & Söhne ', slug: undefined }).expect(201);
    expect(json).toEqual({
      id: expect.any(String),
      slug: 'muller-sohne',
      name: 'Müller & Söhne',
      suspended: false,
      metadata: {},
      require_second_factor: false,
      require_sso: false,
      sso_session_hours: 24,
      auto_join: true,
      created_at: expect.any(String),
    });
    expect((await user.device.get('/api/me/orgs')).json).toEqual([
      { id: json.id, slug: 'muller-sohne', name: 'Müller & Söhne', role: 'owner', groups: [] },
    ]);
    const slugOf = async (name) => (await create(user, { name, slug: undefined }).expect(201)).json.slug;
    expect(await slugOf('Müller & Söhne')).toMatch(/^muller-sohne-[\da-f]{6}$/);
    expect(await slugOf('株式会社')).toMatch(/^org-[\da-f]{6}$/);

    expect(outcomeOf(await create(await system.signUp()))).toBe('403 email_unconfirmed');
  });

  test('a bad or taken slug is refused, and of two at once one wins', async () => {
    const [user, other, slug] = [await system.user(), await system.user(), newSlug()];
    for (const bad of ['a', 'a'.repeat(49), 'a b', 'a/b', 'é', crypto.randomUUID()])
      expect(Object.keys((await create(user, { slug: bad }).expect(422)).json.fields)).toEqual(['slug']);
    expect(await statusesOf([create(user, { slug }), create(other, { slug })])).toEqual([201, 422]);
    const lists = [await user.device.get('/api/me/orgs'), await other.device.get('/api/me/orgs')];
    expect(lists.flatMap(({ json }) => json)).toHaveLength(1);
  });

  test('a user can create only so many, even at once', async () => {
    const user = await system.user();
    const replies = await Promise.all(times(5, () => create(user)));
    expect(replies.map(outcomeOf).sort()).toEqual([201, 201, 201, '422 limit_reached', '422 limit_reached']);
  });

  test('a Gatehouse admin finds one by its name, slug or id, and a manager can only read', async () => {
    const [name, manager] = [`Fjörd ${newSlug()}`, await system.user({ role: 'manager' })];
    const org = await TestOrg.create(system, name);
    for (const q of [name.replace('ö', 'o'), org.slug, org.id])
      expect((await manager.device.get(`/api/admin/orgs?q=${q}`)).json).toMatchObject([{ id: org.id }]);
    expect((await manager.device.get(`/api/admin/users/${org.owner.id}/orgs`)).json).toMatchObject([{ id: org.id }]);
    await manager.device.patch(`/api/admin/orgs/${org.id}`, { suspended: true }).expect(403);
    await org.owner.device.get('/api/admin/orgs').expect(403);
  });
});

describe('with other settings', () => {
  const signUp = ({ email, token }) =>
    system.device().post('/api/signup', { email, invitation: token, ...twice(newPassword()) });

  test('SIGNUP=closed lets only an organisation that a Gatehouse admin created open accounts', async () => {
    const [byAdmin, byUser] = [await TestOrg.create(system), new TestOrg(system)];
    byUser.owner = await system.user();
    await create(byUser.owner, { slug: byUser.slug }).expect(201);
    await system.restart({ SIGNUP: 'closed', SIGNUP_DOMAINS: 'example.com', ORG_CREATION: undefined });

    await signUp(await byAdmin.invite(newEmail())).expect(200);
    expect(outcomeOf(await signUp(await byUser.invite(newEmail())))).toBe('403 signup_closed');
    await signUp(await byAdmin.invite('someone@elsewhere.example')).expect(422);
    const existing = await system.user();
    await existing.device.post((await byUser.invite(existing.email)).path, {}).expect(200);

    const invitation = await byAdmin.invite(newEmail());
    const { browser, enter } = await askForCode(system, invitation.email);
    await enter().expect(200);
    await browser.post(invitation.path, {}).expect(200);
    await byAdmin.check(browser).expect(200);
  });

  test('by default only a Gatehouse admin can create one', async () => {
    await system.restart({ ORG_CREATION: undefined });
    expect(outcomeOf(await create(await system.user()))).toBe('403 forbidden');
    await create(await system.admin()).expect(201);
  });
});
