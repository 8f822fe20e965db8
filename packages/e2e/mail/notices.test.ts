// A thief must not be able to keep a warning from its reader.
import { describe, expect, test } from 'vitest';
import { editStored, linkToken, newEmail, newPassword, registerApp, twice, useSystem } from '../src/index.ts';

// The backstop is four times this, so four notices of a kind reach one recipient in an hour.
const system = useSystem({ settings: { LIMIT_MAIL_PER_RECIPIENT: 1 } });

const changePassword = ({ device, password }) =>
  device.put('/api/me/password', { current_password: password, ...twice(newPassword()) }).expect(200);

describe.concurrent('a security notice', () => {
  test('is also in each language that the account had in the last week, with one undo link', async () => {
    const [thief, email] = [await system.user({ locale: 'de' }), newEmail()];
    for (const locale of ['ar', 'ja']) await thief.device.patch('/api/me', { locale }).expect(200);
    await thief.device.post('/api/me/email', { email, current_password: thief.password }).expect(200);
    await thief.device
      .patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {})
      .expect(200);

    const mail = await system.mail.take(thief.email, /password_resets/);
    expect(mail.subject).toMatch(/^Gatehouse: Ihre E-Mail-Adresse.* \/ .*メールアドレス/);
    expect([...mail.html.matchAll(/<td lang="(\w+)" dir="(\w+)"/g)].map((match) => match.slice(1).join())).toEqual([
      'de,ltr',
      'ar,rtl',
      'ja,ltr',
    ]);
    const token = linkToken(mail, 'password_resets');
    expect(mail.text.match(/password_resets\/\S+/g)).toEqual(
      ['de', 'ar', 'ja'].map((tag) => `password_resets/${token}?lang=${tag}`),
    );
  });

  test('is in English too if the account had no language before', async () => {
    const user = await system.user();
    await user.device.patch('/api/me', { locale: 'ja' }).expect(200);
    await changePassword(user);
    expect((await system.mail.take(user.email)).text).toMatch(/Your password was changed.*パスワード/s);
  });

  test('is in one language again after a week', async () => {
    const user = await system.user();
    await user.device.patch('/api/me', { locale: 'ja' }).expect(200);
    await editStored(system, 'UserObject', user.id, (stored, key) => {
      if (key.startsWith('former_locale.1')) stored.replacedAt -= 7 * 86_400_000;
    });
    await changePassword(user);
    expect((await system.mail.take(user.email, /パスワード/)).text).not.toMatch(/Your password/);
  });

  test('about a new admin arrives after a flood of notices about another', async () => {
    const [witness, decoy, real] = [
      await system.account({ role: 'admin' }),
      await system.account(),
      await system.account(),
    ];
    for (let round = 0; round < 6; round++)
      for (const role of ['admin', 'user']) await system.manage('PATCH', decoy.id, { role });
    await system.manage('PATCH', real.id, { role: 'admin' });
    await system.mail.take(witness.email, new RegExp(real.email));
    expect(system.mail.to(witness.email).filter(({ text }) => text.includes(decoy.email)).length).toBeLessThanOrEqual(
      4,
    );
  });
});

describe.concurrent('the owner is mailed about access that outlives the session that gave it:', () => {
  test('an API key', async () => {
    const user = await system.user();
    await system.script(user);
    await system.mail.take(user.email, /API key was created/);
  });

  test('a device, and an app with offline_access, but not an app that ends with the session', async () => {
    const [user, app] = [await system.user(), await registerApp(system, { trusted: false, device: true })];
    await app.tokens(user.device, { scope: 'openid' });
    await app.deviceTokens(user.device);
    await system.mail.take(user.email, /app or device was connected/);
    await app.tokens(user.device, { scope: 'openid offline_access' });
    await system.mail.take(user.email, /app or device was connected/);
    expect(system.mail.to(user.email)).toHaveLength(2);
  });
});

test.for([
  ['apps', { name: 'Reports', redirect_uris: ['https://app.example.com/callback'], trusted: true }],
  ['webhooks', { url: 'https://hooks.example.com/users' }],
])('the admins are mailed about new %s, and so is the owner of an API key that made one', async ([kind, body]) => {
  const [admin, witness] = [await system.admin(), await system.account({ role: 'admin' })];
  const create = async (device) => {
    const { json } = await device.post(`/api/admin/${kind}`, body).expect(201);
    const link = `/admin/${kind}/${json.client_id ?? json.id}`;
    expect((await system.mail.take(witness.email, new RegExp(link))).text).toContain(admin.email);
    await admin.device.delete(`/api${link}`).expect(200);
    return link;
  };
  const [bySession, byKey] = [await create(admin.device), await create(await system.script(admin))];
  await system.mail.take(admin.email, new RegExp(byKey));
  expect(system.mail.to(admin.email).filter(({ text }) => text.includes(bySession))).toEqual([]);
});
