import { expect, test } from 'vitest';
import { times, useSystem } from '../src/index.ts';

const system = useSystem();

/** On a slow machine the last requests in the queue are told to retry, so this retries them. */
async function signIn(account) {
  const reply = await system.device().post('/api/tokens', account);
  if (reply.status !== 503) return reply.status;
  expect(reply.headers.has('Retry-After')).toBe(true);
  return (await system.device().post('/api/tokens', account)).status;
}

test('a burst of sign-ins all succeed, and another user’s checks are answered while it lasts', async () => {
  const [accounts, bystander] = [await Promise.all(times(48, () => system.account())), await system.user()];
  let waiting = accounts.length;
  const burst = accounts.map((account) => signIn(account).finally(() => waiting--));
  await Promise.race(burst);
  await bystander.device.get('/api/verify').expect(200);
  expect(waiting).toBeGreaterThan(0);
  expect(await Promise.all(burst)).toEqual(accounts.map(() => 200));
});
