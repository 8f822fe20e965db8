import { describe, expect, test } from 'vitest';
import {
  expectSignedIn,
  expectSignedOut,
  newEmail,
  newPassword,
  registerApp,
  statusesOf,
  times,
  twice,
  useSystem,
} from '../src/index.ts';
import { outcomeOf, TestOrg } from './support.ts';

const system = useSystem({ settings: { LIMIT_INVITATIONS_PER_ORG: 8 } });

const signUp = (device, { email, token }, fields = {}) =>
  device.post('/api/signup', { email, invitation: token, ...twice(newPassword()), ...fields });
const openInvitations = async (org) => (await org.owner.device.get(`${org.path}/invitations`).expect(200)).json;

async function expectDead(invitation, { device }) {
  expect(outcomeOf(await system.device().get(invitation.path))).toBe('401 invalid_link');
  expect(outcomeOf(await device.post(invitation.path, {}))).toBe('401 invalid_link');
}

describe.concurrent('an invitation', () => {
  test('names its sender, is accepted only on request, works once, and leads on to the app', async () => {
    const [org, user] = [await TestOrg.create(system), await system.user()];
    const home_url = 'https://app.example.com/start';
    const app = await registerApp(system, { home_url });
    const invitation = await org.invite(user.email, { role: 'admin', groups: ['dev'], client_id: app.id });
    expect(invitation.mail.text).toContain(org.owner.email);
    expect((await user.device.get(invitation.path).expect(200)).json).toEqual({
      org: { name: 'Acme' },
      email: user.email,
      role: 'admin',
      invited_by: org.owner.email,
      home_url,
    });
    await org.check(user.device).expect(403);
    await (await system.script(user)).post(invitation.path, {}).expect(403);

    expect((await user.device.post(invitation.path, {}).expect(200)).json).toMatchObject({ home_url });
    await org.check(user.device, '&org_role=admin&org_group=dev').expect(200);
    await expectDead(invitation, user);
    expect(await openInvitations(org)).toEqual([]);
  });

  test('has its token only in the mail, and looks the same whether or not the address has an account', async () => {
    const [org, user] = [await TestOrg.create(system), await system.user()];
    const invitations = [await org.invite(user.email), await org.invite(newEmail())];
    const [known, unknown] = invitations.map(({ id, email, created_at, expires_at, token, path, mail, ...rest }) => ({
      ...rest,
      text: mail.text.replace(token, '').replaceAll(email, ''),
    }));
    expect(known).toEqual(unknown);
    const rows = await system.sql('select * from org_invitations where org_id = $1', org.id);
    const elsewhere = JSON.stringify([await openInvitations(org), await org.events(), rows, system.log]);
    for (const { id, token } of invitations) {
      expect(elsewhere).toContain(id);
      expect(elsewhere).not.toContain(token.slice(32));
      await system
        .device()
        .get(`/api/invitations/${token.slice(0, 32).padEnd(token.length, '0')}`)
        .expect(401);
    }
  });

  test('opens a confirmed account for a newcomer, signed in and a member', async () => {
    const [org, device] = [await TestOrg.create(system), system.device()];
    const invitation = await org.invite(newEmail());
    await signUp(device, invitation, twice('short')).expect(422);
    await signUp(device, invitation, { name: 'Ann' }).expect(200);
    expect((await org.check(device).expect(200)).json).toMatchObject({ name: 'Ann', confirmed: true });
    expect(outcomeOf(await signUp(system.device(), invitation))).toBe('401 invalid_link');
  });

  test('accepted twice at once makes one member, with one password', async () => {
    const [org, user] = [await TestOrg.create(system), await system.user()];
    const [forUser, forNewcomer] = [await org.invite(user.email), await org.invite(newEmail())];
    expect(await statusesOf(times(4, () => user.device.post(forUser.path, {})))).toEqual([200, 401, 401, 401]);

    const passwords = times(3, newPassword);
    const replies = await Promise.all(passwords.map((each) => signUp(system.device(), forNewcomer, twice(each))));
    const won = passwords.filter((_, index) => replies[index].status === 200);
    expect(won).toHaveLength(1);
    await system.browser({ email: forNewcomer.email, password: won[0] });
    expect((await org.events()).filter(({ type }) => type === 'member_added')).toHaveLength(3);
  });

  test('is refused to another address, and still works for its own afterwards', async () => {
    const [org, user, other] = [await TestOrg.create(system), await system.user(), await system.user()];
    const invitation = await org.invite(user.email);
    await other.device.post(invitation.path, {}).expect(403);
    await signUp(system.device(), { ...invitation, email: newEmail() }).expect(403);
    await org.check(other.device).expect(403);
    await user.device.post(invitation.path, {}).expect(200);
  });

  test('cannot replace the password of a confirmed account', async () => {
    const [org, user] = [await TestOrg.create(system), await system.user()];
    await signUp(system.device(), await org.invite(user.email)).expect(422);
    await expectSignedIn(user.device, await system.browser(user));
    await org.check(user.device).expect(403);
  });

  test('shuts out a stranger who signed up with the address before', async () => {
    const [org, stranger] = [await TestOrg.create(system), await system.signUp({ name: 'Stranger' })];
    const [invitation, device] = [await org.invite(stranger.email), system.device()];
    await org.check(stranger.device).expect(403);

    await signUp(device, invitation).expect(200);
    expect((await org.check(device).expect(200)).json.name).toBeNull();
    await expectSignedOut(stranger.device);
    await system.device().post('/api/signin', { email: stranger.email, password: stranger.password }).expect(401);
  });

  test('confirms the address of a user who is signed in', async () => {
    const [org, user] = [await TestOrg.create(system), await system.signUp()];
    await user.device.post((await org.invite(user.email)).path, {}).expect(200);
    expect((await org.check(user.device).expect(200)).json.confirmed).toBe(true);
  });

  test('takes no role from somebody who is a member already', async () => {
    const org = await TestOrg.create(system);
    await org.owner.device.post((await org.invite(org.owner.email, { role: 'member' })).path, {}).expect(200);
    await org.check(org.owner.device, '&org_role=owner').expect(200);
  });

  test.for([
    ['it is revoked', ({ org, id }) => org.owner.device.delete(`${org.path}/invitations/${id}`).expect(200)],
    ['it is sent again', ({ org, user }) => org.invite(user.email)],
    [
      'seven days have passed',
      ({ id }) =>
        system.sql(`update org_invitations set expires_at = expires_at - '7 days'::interval where id = $1`, id),
    ],
    ['its sender is removed', ({ org, sender }) => org.owner.device.delete(org.memberPath(sender)).expect(200)],
    ['its sender’s account is deleted', ({ sender }) => system.manage('DELETE', sender.id)],
    [
      'its sender was disabled for a while',
      async ({ sender }) => {
        for (const disabled of [true, false]) await system.manage('PATCH', sender.id, { disabled });
      },
    ],
    [
      'its sender was demoted for a while',
      async ({ org, sender }) => {
        for (const role of ['member', 'admin']) await org.add(sender, role);
      },
    ],
    [
      'its recipient joined otherwise and was removed',
      async ({ org, user }) => {
        await org.add(user);
        await org.owner.device.delete(org.memberPath(user)).expect(200);
      },
    ],
    [
      'the organisation is deleted',
      ({ org }) => org.owner.device.delete(org.path, { current_password: org.owner.password }).expect(200),
    ],
  ])('is dead once %s', async ([, act]) => {
    const [org, user] = [await TestOrg.create(system), await system.user()];
    const sender = await org.member('admin');
    const invitation = await org.invite(user.email, {}, sender);
    await system.device().get(invitation.path).expect(200);
    await act({ org, user, sender, id: invitation.id });
    await expectDead(invitation, user);
    await org.check(user.device).expect(403);
  });

  test('for an owner cannot be revoked or replaced by an admin', async () => {
    const org = await TestOrg.create(system);
    const [{ device }, invitation] = [await org.member('admin'), await org.invite(newEmail(), { role: 'owner' })];
    await device.delete(`${org.path}/invitations/${invitation.id}`).expect(403);
    await device.post(`${org.path}/invitations`, { email: invitation.email }).expect(403);
    await system.device().get(invitation.path).expect(200);
  });

  test('does not work during a suspension', async () => {
    const [org, user, admin] = [await TestOrg.create(system), await system.user(), await system.sharedAdmin()];
    const invitation = await org.invite(user.email);
    await org.manage('PATCH', { suspended: true });
    await expectDead(invitation, user);
    await admin.device.post(`${org.path}/invitations`, { email: newEmail() }).expect(403);
    await org.manage('PATCH', { suspended: false });
    await user.device.post(invitation.path, {}).expect(200);
  });

  test('is rate limited for its organisation alone', async () => {
    const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
    await other.add(org.owner, 'admin');
    const invite = ({ path }) => org.owner.device.post(`${path}/invitations`, { email: newEmail() });
    expect(await statusesOf(times(9, () => invite(org)))).toEqual([...Array(8).fill(201), 429]);
    await invite(other).expect(201);
  });

  test('keeps the organisation’s name from posing as a link or as our own words', async () => {
    const org = await TestOrg.create(system, 'A” <b>Pay</b> at https://evil.example or a＠b．example');
    const { mail } = await org.invite(newEmail());
    expect(mail.subject).not.toContain('Pay');
    expect(mail.text).toContain(`“A' <b>Pay</b> at https[:]//evil[.]example or a[@]b[.]example”`);
    expect(mail.html).not.toContain('<b>');
    expect([...mail.html.matchAll(/href="([^"]+)"/g)].filter(([, url]) => !url.startsWith(system.url))).toEqual([]);
  });

  test('names no app of another organisation', async () => {
    const [org, other] = [await TestOrg.create(system), await TestOrg.create(system)];
    const theirs = await registerApp(system, { org: other.slug });
    const [bound, unknown] = await Promise.all(
      [theirs.id, crypto.randomUUID()].map((client_id) =>
        org.owner.device.post(`${org.path}/invitations`, { email: newEmail(), client_id }).expect(422),
      ),
    );
    expect(bound.text).toBe(unknown.text);
  });
});
