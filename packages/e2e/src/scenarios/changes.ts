import { expect } from 'vitest';
import { askForCode, identitiesOf } from './passwordless.ts';
import { expectSignedIn, expectSignedOut, MockProvider, newEmail, newPassword, twice, until } from '../index.ts';

export const provider = await MockProvider.start();

/** A user with a second device and an API key, and the admin who may act on them. */
async function cast(system, admin, columns) {
  const user = await system.user(columns);
  return { system, admin, user, phone: await system.app(user), script: await system.script(user) };
}

const rowOf = async ({ system, user }) => (await system.sql('select * from users where id = $1', user.id))[0];
const adminPatch =
  (body) =>
  async ({ admin, user }) =>
  () =>
    admin.device.patch(`/api/admin/users/${user.id}`, body);

async function allEnded({ user, phone, script }) {
  await expectSignedOut(user.device, phone);
  await script.get('/api/me').expect(401);
}

/**
 * Prepares the last step of a sign-in that links an identity: the mailed code, when the provider gave no email
 * address.
 */
async function joining(people) {
  const { system, user } = people;
  const browser = system.device();
  people.claims = { sub: crypto.randomUUID() };
  const { attempt } = await provider.signIn(browser, 'acme', people.claims);
  const { enter } = await askForCode(system, user.email, browser, { attempt });
  return () => enter();
}

async function signsInByIdentity({ system, claims }) {
  const browser = system.device();
  await provider.signIn(browser, 'acme', claims);
  return (await browser.get('/api/me')).status === 200;
}

const roleChanged =
  (role) =>
  async ({ user, phone, script }) => {
    for (const device of [user.device, phone]) {
      await device.get('/api/me').expect(401);
      await device.refresh().expect(200);
    }
    for (const device of [user.device, phone, script])
      expect((await device.get('/api/me').expect(200)).json.role).toBe(role);
  };

/**
 * The changes to a user that are written to Postgres. `prepare` returns the request, `inRow` tells from the row
 * whether it
 * committed, and `whole` checks everything else that must then be true.
 */
export const CHANGES = {
  'a reset': {
    event: 'password_reset',
    async prepare(people) {
      const { system, user } = people;
      people.link = `/api/password_resets/${await system.resetToken(user.email)}`;
      people.password = newPassword();
      return () => system.device().patch(people.link, twice(people.password));
    },
    inRow: (row, before) => row.password_hash !== before.password_hash,
    async whole(people) {
      const { system, user, link, password } = people;
      await allEnded(people);
      await system.device().get(link).expect(401);
      await system.browser({ email: user.email, password });
      await system.mail.take(user.email, /password was changed/);
    },
  },
  'a password change': {
    event: 'password_changed',
    prepare:
      async ({ user }) =>
      () =>
        user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }),
    inRow: (row, before) => row.password_hash !== before.password_hash,
    async whole({ user, phone, script }) {
      await expectSignedOut(phone);
      await expectSignedIn(user.device, script);
    },
  },
  'a role change': {
    event: 'role_changed',
    prepare: adminPatch({ role: 'manager' }),
    inRow: (row) => row.role === 'manager',
    whole: roleChanged('manager'),
  },
  'demoting an admin': {
    event: 'role_changed',
    columns: { role: 'admin' },
    prepare: adminPatch({ role: 'user' }),
    inRow: (row) => row.role === 'user',
    whole: roleChanged('user'),
  },
  disabling: {
    event: 'disabled',
    prepare: adminPatch({ disabled: true }),
    inRow: (row) => row.disabled,
    whole: allEnded,
  },
  deletion: {
    event: 'deleted',
    prepare:
      async ({ user }) =>
      () =>
        user.device.copy().delete('/api/me', { current_password: user.password }),
    inRow: (row) => row === undefined,
    whole: allEnded,
  },
  'removing factors': {
    event: 'factors_removed',
    prepare:
      async ({ admin, user }) =>
      () =>
        admin.device.delete(`/api/admin/users/${user.id}/factors`),
    inRow: (row, before) => row.password_stamp !== before.password_stamp,
    whole: allEnded,
  },
  'an email change': {
    event: 'email_changed',
    harmless: true,
    async prepare(people) {
      const { system, user } = people;
      people.email = newEmail();
      await user.device.post('/api/me/email', { email: people.email, current_password: user.password }).expect(200);
      people.link = `/api/confirmations/${await system.mail.takeLink(people.email, 'confirmations')}`;
      return () => user.device.patch(people.link, {});
    },
    inRow: (row, before) => row.email !== before.email,
    async whole({ system, user, phone, email, link }) {
      await until('the new email address', async () => (await phone.get('/api/me').expect(200)).json.email === email);
      await system.device().get(link).expect(401);
      await system.mail.take(user.email, /Undo the change/);
    },
  },
  'linking an identity': {
    event: 'identity_linked',
    harmless: true,
    prepare: joining,
    inRow: (row) => row.identities.length > 0,
    async whole(people) {
      expect(await signsInByIdentity(people)).toBe(true);
      await people.system.mail.take(people.user.email, /Acme was linked/);
    },
  },
  'claiming an unconfirmed account': {
    event: 'account_claimed',
    columns: { confirmed_at: null },
    prepare: joining,
    inRow: (row) => row.identities.length > 0,
    async whole(people) {
      const { email, password } = people.user;
      await allEnded(people);
      await people.system.device().post('/api/signin', { email, password }).expect(401);
    },
  },
  'unlinking an identity': {
    event: 'identity_unlinked',
    harmless: true,
    async prepare(people) {
      const { device } = people.user;
      await (await joining(people))().expect(200);
      const [{ id }] = await identitiesOf(device);
      return () => device.delete(`/api/me/identities/${id}`);
    },
    inRow: (row) => row.identities.length === 0,
    async whole(people) {
      expect(await signsInByIdentity(people)).toBe(false);
      await people.system.mail.take(people.user.email, /Acme was unlinked/);
    },
  },
  'undoing an email change': {
    event: 'email_change_undone',
    async prepare(people) {
      const { system, user } = people;
      const changeEmail = await CHANGES['an email change'].prepare(people);
      await changeEmail().expect(200);
      people.link = `/api/password_resets/${await system.mail.takeLink(user.email, 'password_resets')}`;
      people.restored = { email: user.email, password: newPassword() };
      user.email = people.email;
      return () => system.device().patch(people.link, twice(people.restored.password));
    },
    inRow: (row, before) => row.email !== before.email,
    async whole(people) {
      await allEnded(people);
      await people.system.device().get(people.link).expect(401);
      await people.system.browser(people.restored);
    },
  },
};

/** Prepares a change. `outcome` then checks that it happened completely or not at all, and returns which. */
export async function stage(change, system, admin) {
  const people = await cast(system, admin, change.columns);
  const request = await change.prepare(people);
  const before = await rowOf(people);
  const { user, phone, script } = people;

  async function outcome() {
    const committed = change.inRow(await rowOf(people), before);
    const events = await system.sql('select from events where user_id = $1 and type = $2', user.id, change.event);
    expect(events).toHaveLength(committed ? 1 : 0);
    if (committed) {
      await change.whole(people);
      return 'whole';
    }
    await expectSignedIn(user.device, phone, script);
    await system.browser(user);
    if (people.link) await system.device().get(people.link).expect(200);
    return 'not at all';
  }
  return { ...people, request, outcome };
}
