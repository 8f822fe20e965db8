import { describe, expect, test } from 'vitest';
import { expectSoon, newEmail, tally, times, twice, useSystem } from '../src/index.ts';

const system = useSystem();

/** The queue works in order, so once a new mail has come the earlier ones have too. */
const drainMail = async (of) => of.resetToken((await of.account()).email);

test('exactly five mails of a kind can be requested for a recipient, and other kinds are still sent', async () => {
  const { email } = await system.account({ confirmed_at: null });
  const ask = (kind, index) => system.device().post(`/api/${kind}`, { email: index % 2 ? email.toUpperCase() : email });
  expect(await tally(times(12, (index) => ask('password_resets', index)))).toEqual({ 200: 5, 429: 7 });
  await ask('confirmations').expect(200);
  await drainMail(system);
  expect(system.mail.to(email)).toHaveLength(6);
});

test('an email change cannot be used to flood a mailbox', async () => {
  const [user, email] = [await system.user(), newEmail()];
  const ask = () => user.device.post('/api/me/email', { current_password: user.password, email });
  expect(await tally(times(7, ask))).toEqual({ 200: 5, 429: 2 });
});

test('exactly a hundred mails can be requested from one IP address', async () => {
  const device = system.device();
  const ask = (index) => device.post(index % 2 ? '/api/password_resets' : '/api/confirmations', { email: newEmail() });
  expect(await tally(times(104, ask))).toEqual({ 200: 100, 429: 4 });
});

describe('a stranger with an account under somebody’s email address gets four times the limit through, and no more,', () => {
  const strict = useSystem({ settings: { LIMIT_MAIL_PER_RECIPIENT: 1 } });

  test('of welcomes and of deletion notices, by deleting it and signing up again', async () => {
    const email = newEmail();
    for (let round = 0; round < 5; round++) {
      const { device, password } = await strict.signUp({ email });
      await drainMail(strict);
      await device.delete('/api/me', { current_password: password }).expect(200);
    }
    await expectSoon(
      () => Object.values(Object.groupBy(strict.mail.to(email), ({ subject }) => subject)).map(({ length }) => length),
      [4, 4],
    );
  });

  test('of notices, by changing its password', async () => {
    const { device, email, password } = await strict.user({ confirmed_at: null });
    for (let round = 0; round < 5; round++) {
      await device.put('/api/me/password', { current_password: password, ...twice(password) }).expect(200);
    }
    await drainMail(strict);
    expect(strict.mail.to(email)).toHaveLength(4);
  });
});
