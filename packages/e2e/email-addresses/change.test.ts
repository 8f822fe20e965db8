import { describe, expect, test } from 'vitest';
import { expectSignedIn, linkToken, newEmail, newPassword, statusesOf, twice, useSystem } from '../src/index.ts';

const system = useSystem();
const me = async ({ device }) => (await device.get('/api/me').expect(200)).json;
const ask = (user, email) => user.device.post('/api/me/email', { current_password: user.password, email });

async function emailChangeLink(user, email = newEmail()) {
  await ask(user, email).expect(200);
  return `/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`;
}

describe.concurrent('an email change', () => {
  test('takes effect only once the new address is confirmed, and signs nobody out', async () => {
    const [user, email] = [await system.user(), newEmail()];
    const link = await emailChangeLink(user, email);
    expect(await me(user)).toMatchObject({ email: user.email, pending_email: email });
    await system
      .device()
      .post('/api/signin', { ...user, email })
      .expect(401);
    const phone = await system.browser(user);

    await user.device.patch(link, {}).expect(200);
    expect(await me(user)).toMatchObject({ email, pending_email: null, confirmed: true });
    await expectSignedIn(phone, await system.browser({ ...user, email }));
    await system.device().post('/api/signin', user).expect(401);
    await user.device.patch(link, {}).expect(401);
  });

  test('is reported to the old email address, without the link', async () => {
    const user = await system.user();
    await emailChangeLink(user);
    expect(linkToken(await system.mail.take(user.email), 'confirmations')).toBeUndefined();
  });

  test('needs the password and a valid email address', async () => {
    const user = await system.user();
    const wrong = await ask({ ...user, password: newPassword() }, newEmail()).expect(422);
    expect(wrong.json.fields).toHaveProperty('current_password');
    expect((await ask(user, 'not an address').expect(422)).json.fields).toHaveProperty('email');
    expect((await me(user)).pending_email).toBeNull();
  });

  test('cannot be finished by the holder of the new email address alone', async () => {
    const user = await system.user();
    const link = await emailChangeLink(user);
    await system.device().patch(link, {}).expect(422);
    await system.device().patch(link, { password: user.password }).expect(200);
  });

  test('is invalidated by a later request, even one for the same email address', async () => {
    const [user, email] = [await system.user(), newEmail()];
    const earlier = [await emailChangeLink(user, email), await emailChangeLink(user)];
    const latest = await emailChangeLink(user, email);
    for (const link of earlier) {
      await user.device.get(link).expect(401);
      await user.device.patch(link, {}).expect(401);
    }
    await user.device.patch(latest, {}).expect(200);
  });

  test('that is asked for twice in a row works with the first mail', async () => {
    const [user, email] = [await system.user(), newEmail()];
    const [first] = [await emailChangeLink(user, email), await emailChangeLink(user, email)];
    await user.device.patch(first, {}).expect(200);
  });

  test('invalidates the confirmation link of the former email address', async () => {
    const user = await system.signUp();
    const former = await system.mail.takeLink(user.email, 'confirmations');
    await user.device.patch(await emailChangeLink(user), {}).expect(200);
    await user.device.patch(`/api/confirmations/${former}`, {}).expect(401);
  });

  test('is not completed by the confirmation link of the present email address', async () => {
    const user = await system.signUp();
    const present = await system.mail.takeLink(user.email, 'confirmations');
    await emailChangeLink(user);
    await user.device.patch(`/api/confirmations/${present}`, {}).expect(200);
    expect((await me(user)).email).toBe(user.email);
  });

  test('is cancelled by a password change', async () => {
    const user = await system.user();
    const link = await emailChangeLink(user);
    await user.device.put('/api/me/password', { current_password: user.password, ...twice(newPassword()) }).expect(200);
    await user.device.patch(link, {}).expect(401);
  });

  test('can be cancelled, which invalidates its link permanently', async () => {
    const [user, email] = [await system.user(), newEmail()];
    const link = await emailChangeLink(user, email);
    await (await system.script(user)).delete('/api/me/email').expect(403, 'session_required');
    await user.device.delete('/api/me/email').expect(200);
    await user.device.delete('/api/me/email').expect(200);
    expect(await me(user)).toMatchObject({ email: user.email, pending_email: null });
    const { json } = await user.device.get('/api/me/events').expect(200);
    expect(json.filter(({ type }) => type === 'email_change_cancelled')).toHaveLength(1);
    await emailChangeLink(user, email);
    await user.device.patch(link, {}).expect(401, 'invalid_link');
  });

  test('is cancelled when the account is disabled, and stays cancelled when it is enabled', async () => {
    const user = await system.user();
    const link = await emailChangeLink(user);
    for (const disabled of [true, false]) {
      await system.manage('PATCH', user.id, { disabled });
      await system.device().patch(link, { password: user.password }).expect(401, 'invalid_link');
    }
  });

  test('cannot be confirmed by an account that was disabled in SQL, and neither can a first email address', async () => {
    const user = await system.signUp();
    const first = `/api/confirmations/${await system.mail.takeLink(user.email, 'confirmations')}`;
    const links = [first, await emailChangeLink(user)];
    await system.sql('update users set disabled = true where id = $1', user.id);
    for (const link of links)
      await system.device().patch(link, { password: user.password }).expect(403, 'account_disabled');
  });

  test('to an email address that was taken meanwhile is a 422', async () => {
    const [user, email] = [await system.user(), newEmail()];
    const link = await emailChangeLink(user, email);
    await system.signUp({ email });
    await user.device.patch(link, {}).expect(422);
    expect((await me(user)).email).toBe(user.email);
  });

  test('goes to one of two users who confirm the same email address at once', async () => {
    const [ann, bob, email] = [await system.user(), await system.user(), newEmail()];
    const links = [await emailChangeLink(ann, email), await emailChangeLink(bob, email)];
    expect(await statusesOf([ann.device.patch(links[0], {}), bob.device.patch(links[1], {})])).toEqual([200, 422]);
  });
});
