import { expect, test } from 'vitest';
import { tally, times, useSystem } from '../src/index.ts';

const system = useSystem();

test('a burst of sign-ins all succeed, and another user’s checks are answered while it lasts', async () => {
  const [accounts, bystander] = [await Promise.all(times(60, () => system.account())), await system.user()];
  let waiting = accounts.length;
  const burst = accounts.map((account) =>
    system
      .device()
      .post('/api/tokens', account)
      .finally(() => waiting--),
  );
  await Promise.race(burst);
  await bystander.device.get('/api/verify').expect(200);
  expect(waiting).toBeGreaterThan(0);
  expect(await tally(burst)).toEqual({ 200: 60 });
});
