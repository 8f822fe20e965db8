import { expect } from 'vitest';
import { enableTotp, expectSignedOut, newEmail, newPassword, twice } from '../src/index.ts';
import { acrossUpgrade } from './support/across-upgrade.ts';

export function links(world) {
  const { site } = world;

  async function resetPath(email) {
    await site.device().post('/api/password_resets', { email }).expect(200);
    return `/api/password_resets/${await site.link(email, 'password_resets')}`;
  }

  acrossUpgrade('a reset link works once, and ends the sessions and keys of the release', async (upgrade) => {
    const [user, password] = [await site.signUp(), newPassword()];
    const [script, path] = [await site.script(user), await resetPath(user.email)];
    await upgrade();
    await script.get('/api/me').expect(200);
    await site.device().patch(path, twice(password)).expect(200);
    await site.device().get(path).expect(401, 'invalid_link');
    await expectSignedOut(user.device, script);
    await site.signIn({ email: user.email, password });
  });

  acrossUpgrade('a link that was spent, or outdated by a new password, stays invalid', async (upgrade) => {
    const [one, other] = [await site.signUp(), await site.signUp()];
    const [spent, outdated] = [await resetPath(one.email), await resetPath(other.email)];
    await site.device().patch(spent, twice(newPassword())).expect(200);
    await other.device
      .put('/api/me/password', { current_password: other.password, ...twice(newPassword()) })
      .expect(200);
    await upgrade();
    for (const path of [spent, outdated])
      await site.device().patch(path, twice(newPassword())).expect(401, 'invalid_link');
  });

  acrossUpgrade('the welcome is still in the inbox, and confirms the email address', async (upgrade) => {
    const { email, device } = await site.signUp();
    const token = await site.link(email, 'confirmations');
    await upgrade();
    expect(await site.link(email, 'confirmations')).toBe(token);
    expect((await device.get('/api/me')).json).toMatchObject({ confirmed: false });
    await device.patch(`/api/confirmations/${token}`, {}).expect(200);
    expect((await device.get('/api/me')).json).toMatchObject({ confirmed: true });
  });

  acrossUpgrade('an email change that was pending goes through', async (upgrade) => {
    const [{ device, password }, email] = [await site.user(), newEmail()];
    await device.post('/api/me/email', { current_password: password, email }).expect(200);
    const token = await site.link(email, 'confirmations');
    await upgrade();
    expect((await device.get('/api/me')).json).toMatchObject({ pending_email: email });
    await site.device().patch(`/api/confirmations/${token}`, { password }).expect(200);
    expect((await device.get('/api/me')).json).toMatchObject({ email, pending_email: null });
    await site.signIn({ email, password });
  });

  // Undoing removes an authenticator app that is less than a week old. f82d205 stored no date, so its apps count as old.
  if (world.release === 'f82d205')
    acrossUpgrade('an authenticator app from before stays on when an email change is undone', async (upgrade) => {
      const [user, email] = [await site.user(), newEmail()];
      await enableTotp(user);
      await user.device.post('/api/me/email', { current_password: user.password, email }).expect(200);
      const token = await site.link(email, 'confirmations');
      await upgrade();
      await user.device.patch(`/api/confirmations/${token}`, {}).expect(200);
      const [undo, password] = [await site.link(user.email, 'password_resets'), newPassword()];
      await site.device().patch(`/api/password_resets/${undo}`, twice(password)).expect(200);
      await site.device().post('/api/signin', { email: user.email, password }).expect(401, 'second_factor_required');
    });

  acrossUpgrade('an invited user has no password until their link sets one', async (upgrade) => {
    const account = { email: newEmail(), password: newPassword() };
    await site.admin.device.post('/api/admin/users', { email: account.email, role: 'manager' }).expect(201);
    const token = await site.link(account.email, 'password_resets');
    await upgrade();
    await site.device().post('/api/signin', account).expect(401, 'invalid_credentials');
    await site.device().patch(`/api/password_resets/${token}`, twice(account.password)).expect(200);
    expect((await (await site.signIn(account)).get('/api/me')).json).toMatchObject({
      role: 'manager',
      confirmed: true,
    });
  });
}
