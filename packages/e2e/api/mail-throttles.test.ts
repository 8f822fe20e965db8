import { expect, test } from 'vitest';
import { newEmail, newPassword, tally, times, twice, useSystem } from '../src/index.ts';

const system = useSystem();

/** The queue works in order, so once a new mail has come the earlier ones have too. */
const drainMail = async () => system.resetToken((await system.account()).email);

test('exactly five mails of a kind are asked for a recipient, and other kinds still go', async () => {
  const { email } = await system.account({ confirmed_at: null });
  const ask = (kind, index) => system.device().post(`/api/${kind}`, { email: index % 2 ? email.toUpperCase() : email });
  expect(await tally(times(12, (index) => ask('password_resets', index)))).toEqual({ 200: 5, 429: 7 });
  await ask('confirmations').expect(200);
  await drainMail();
  expect(system.mail.to(email)).toHaveLength(6);
});

test('a change of address cannot be used to flood a mailbox', async () => {
  const [user, email] = [await system.user(), newEmail()];
  const ask = () => user.device.post('/api/me/email', { current_password: user.password, email });
  expect(await tally(times(7, ask))).toEqual({ 200: 5, 429: 2 });
});

test('a stranger cannot flood a mailbox by opening an account under its address again and again', async () => {
  const [email, password] = [newEmail(), newPassword()];
  for (let round = 0; round < 7; round++) {
    const device = system.device();
    if ((await device.post('/api/signup', { email, ...twice(password) })).status === 429) break;
    await drainMail();
    await device.delete('/api/me', { current_password: password }).expect(200);
  }
  expect(system.mail.to(email)).toHaveLength(5);
});

test('a stranger cannot flood a mailbox with notices from an account under its address', async () => {
  const { device, email, password } = await system.user({ confirmed_at: null });
  for (let round = 0; round < 7; round++) {
    await device.put('/api/me/password', { current_password: password, ...twice(password) });
    await device.post('/api/me/email', { current_password: password, email: newEmail() });
  }
  await drainMail();
  expect(system.mail.to(email).length).toBeLessThanOrEqual(10);
});

test('exactly a hundred mails are asked for by one client', async () => {
  const device = system.device();
  const ask = (index) => device.post(index % 2 ? '/api/password_resets' : '/api/confirmations', { email: newEmail() });
  expect(await tally(times(104, ask))).toEqual({ 200: 100, 429: 4 });
});
