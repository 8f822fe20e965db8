import { describe, expect, test } from 'vitest';
import { mentioning, newEmail, newPassword, visiblePartsOf, times, twice, useSystem } from '../src/index.ts';

const system = useSystem({
  settings: {
    EMAIL_CONFIRMATION: 'required',
    LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: 2,
    LIMIT_MAIL_PER_RECIPIENT: 2,
    THROTTLE_FLOOR_MS: undefined,
  },
});

/** An unknown email address, then one for each state that an account can be in. */
async function emailAddresses() {
  const states = [{}, { confirmed_at: null }, { disabled: true }, { password_hash: null }];
  const accounts = await Promise.all(states.map((columns) => system.account(columns)));
  return [newEmail(), ...accounts.map(({ email }) => email)];
}

/** Runs the same requests for each value. The replies must be identical, and have these `statuses`. */
async function expectAlike(values, statuses, requestFor) {
  const transcripts = await Promise.all(
    values.map(async (value) => {
      const request = await requestFor(value, system.device());
      const seen = [];
      while (seen.length < statuses.length) seen.push(visiblePartsOf(await request()));
      return seen;
    }),
  );
  expect(transcripts[0].map(({ status }) => status)).toEqual(statuses);
  expect(transcripts).toEqual(times(values.length, () => transcripts[0]));
}

describe.concurrent('nothing reveals who has an account:', () => {
  test.each(['/api/signin', '/api/tokens'])('not %s', async (path) => {
    await expectAlike(
      await emailAddresses(),
      [401, 401, 429],
      (email, device) => () => device.post(path, { email, password: newPassword() }),
    );
  });

  test('not a sign-in by username', async () => {
    await system.account({ username: 'somebody' });
    await expectAlike(
      ['nobody', 'somebody'],
      [401, 401, 429],
      (username, device) => () => device.post('/api/signin', { username, password: newPassword() }),
    );
  });

  test('not failures under a username that use up the limit of its email address', async () => {
    const account = await system.account({ username: 'paired' });
    const device = system.device();
    const guess = (fields) => device.post('/api/signin', { ...fields, password: newPassword() });
    await Promise.all(times(2, () => guess({ username: 'paired' }).expect(401)));
    await guess({ email: account.email }).expect(401);
  });

  test.each(['/api/password_resets', '/api/confirmations'])('not %s', async (path) => {
    await expectAlike(await emailAddresses(), [200, 200, 429], (email, device) => () => device.post(path, { email }));
  });

  test.each(['/api/password_resets', '/api/confirmations'])(
    'not the time of %s, which waits for no SQL',
    async (path) => {
      const { email } = await system.account({ confirmed_at: null });
      const trap = system.proxy.trap('hold', mentioning(email));
      await system.device().post(path, { email }).expect(200);
      await trap.reached;
      await trap.release();
    },
  );

  test('not sign-up', async () => {
    const signUp = (email, device) => () => device.post('/api/signup', { email, ...twice(newPassword()) });
    await expectAlike(await emailAddresses(), [202, 202, 429], signUp);
  });

  test('not a sign-up followed by sign-ins with its password', async () => {
    await expectAlike(await emailAddresses(), [401, 401, 429], async (email, device) => {
      const account = { email, ...twice(newPassword()) };
      await device.post('/api/signup', account).expect(202);
      return () => device.post('/api/signin', account);
    });
  });

  test('not the resends that are left after a sign-up and a sign-in', async () => {
    const seen = await Promise.all(
      [newEmail(), (await system.account()).email].map(async (email) => {
        const [device, account] = [system.device(), { email, ...twice(newPassword()) }];
        await device.post('/api/signup', account).expect(202);
        await device.post('/api/signin', account).expect(401);
        const statuses = [];
        while (statuses.length < 3) statuses.push((await device.post('/api/confirmations', { email })).status);
        return statuses;
      }),
    );
    expect(seen).toEqual(times(2, () => [200, 200, 429]));
  });

  test('not a username that a sign-up asks for, then or later', async () => {
    await expectAlike(await emailAddresses(), [202], async (email, device) => {
      const fields = { ...twice(newPassword()), username: `probe${email.slice(0, 8)}` };
      await device.post('/api/signup', { email, ...fields }).expect(202);
      return () => device.post('/api/signup', { email: newEmail(), ...fields });
    });
  });

  test('not an email change, or what it leaves on the account', async () => {
    await expectAlike(await emailAddresses(), [200, 200, 429], async (email) => {
      const { device, password } = await system.user();
      return async () => {
        const reply = await device.post('/api/me/email', { current_password: password, email });
        expect((await device.get('/api/me')).json.pending_email).toBe(email);
        return reply;
      };
    });
  });
});

// One request at a time: in a queue for the hasher, any answer would be slow enough.
describe('timing does not reveal who has an account:', () => {
  /** A minimum duration holds on a busy machine too. The tolerance is for clocks that round. */
  async function expectFloor(floorMs, request) {
    for (const email of await emailAddresses()) {
      const start = performance.now();
      await request(system.device(), { email, ...twice(newPassword()) });
      expect(performance.now() - start).toBeGreaterThan(floorMs - 5);
    }
  }

  test('a failed sign-in is never answered within 750 ms', async () => {
    await expectFloor(750, (device, body) => device.post('/api/signin', body).expect(401));
  });

  test('nor is a rate-limited one', async () => {
    const [device, body] = [system.device(), { email: newEmail(), password: newPassword() }];
    await Promise.all(times(2, () => device.post('/api/signin', body).expect(401)));
    const start = performance.now();
    await device.post('/api/signin', body).expect(429);
    expect(performance.now() - start).toBeGreaterThan(745);
  });

  test('a sign-up is never answered within 600 ms', async () => {
    await expectFloor(600, (device, body) => device.post('/api/signup', body).expect(202));
  });

  test.each(['/api/password_resets', '/api/confirmations'])('%s is never answered within 350 ms', async (path) => {
    await expectFloor(350, (device, body) => device.post(path, body).expect(200));
  });
});

test('whoever tried to sign in before confirming gets in once they have', async () => {
  const [device, account] = [system.device(), { email: newEmail(), ...twice(newPassword()) }];
  await device.post('/api/signup', account).expect(202);
  for (const status of [401, 401, 429]) await device.post('/api/signin', account).expect(status);
  const link = `/api/confirmations/${await system.mail.takeLink(account.email, 'confirmations')}`;
  await device.patch(link, account).expect(200);
  await device.post('/api/signin', account).expect(200);
});
