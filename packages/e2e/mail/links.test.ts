import { expect, test } from 'vitest';
import { newEmail, newPassword, twice, useSystem } from '../src/index.ts';

const system = useSystem();

const look = (token) => system.device().get(`/api/links/${token}`);

async function requestEmailChange({ device, password }) {
  const email = newEmail();
  await device.post('/api/me/email', { email, current_password: password }).expect(200);
  return { email, token: await system.mail.takeLink(email, 'confirmations') };
}

test('a reset link reveals its email address only until it is used', async () => {
  const { email } = await system.account();
  const token = await system.resetToken(email);
  expect((await look(token).expect(200)).json).toEqual({
    route: 'password_resets',
    email,
    state: 'live',
    invitation: false,
    undo: false,
  });
  await system.device().patch(`/api/password_resets/${token}`, twice(newPassword())).expect(200);
  for (const dead of [token, 'nonsense']) await look(dead).expect(401, 'invalid_link');
});

test('a confirmation link that was spent says so, and does nothing more', async () => {
  const user = await system.signUp();
  const welcome = async () => ({ ...user, token: await system.mail.takeLink(user.email, 'confirmations') });
  for (const getLink of [welcome, requestEmailChange]) {
    const { email, token } = await getLink(user);
    expect((await look(token).expect(200)).json).toMatchObject({ route: 'confirmations', email, state: 'live' });
    await user.device.patch(`/api/confirmations/${token}`, {}).expect(200);
    expect((await look(token).expect(200)).json).toMatchObject({ route: 'confirmations', email, state: 'confirmed' });
    await user.device.get(`/api/confirmations/${token}`).expect(401, 'invalid_link');
    await user.device.patch(`/api/confirmations/${token}`, {}).expect(401, 'invalid_link');
  }
});

test('the link for a mistyped email address does not reveal that the account has changed to another', async () => {
  const user = await system.user();
  const [mistyped, meant] = [await requestEmailChange(user), await requestEmailChange(user)];
  await look(mistyped.token).expect(401, 'invalid_link');
  await user.device.patch(`/api/confirmations/${meant.token}`, {}).expect(200);
  await look(mistyped.token).expect(401, 'invalid_link');
});
