import { expect, test } from 'vitest';
import { newPassword, sleep, storedKeys, twice, useSystem } from '../src/index.ts';

const system = useSystem({ settings: { AUDIT_RETENTION_DAYS: 30 } });

const linksOf = ({ id }) => system.sql('select from links where user_id = $1', id);

test('a used link is removed, with those that it invalidated', async () => {
  const account = await system.account();
  await system.resetToken(account.email);
  const token = await system.resetToken(account.email);
  await system.device().patch(`/api/password_resets/${token}`, twice(newPassword())).expect(200);
  expect(await linksOf(account)).toEqual([]);
});

test('an expired link is removed in the course of other work, and a live one stays', async () => {
  const [expired, live] = [await system.account(), await system.account()];
  for (const { email } of [expired, live]) await system.resetToken(email);
  await system.sql(`update links set expires_at = now() - interval '1 second' where user_id = $1`, expired.id);
  await system.resetToken((await system.account()).email);
  await expect.poll(() => linksOf(expired)).toEqual([]);
  expect(await linksOf(live)).toHaveLength(1);
});

test('audit events past their retention are removed in the course of other work', async () => {
  const { id } = await system.account();
  await system.sql(
    `insert into events (id, type, user_id, created_at)
     select gen_random_uuid(), 'signed_in', $1, now() - make_interval(days => age) from unnest(array[29, 31, 400]) as age`,
    id,
  );
  await system.user();
  const ages = () =>
    system.sql('select extract(day from now() - created_at)::int as days from events where user_id = $1', id);
  await expect.poll(ages).toEqual([{ days: 29 }]);
});

test('the object of a deleted user deletes its storage', async () => {
  const { id, device, password } = await system.user();
  const stored = () => storedKeys(system, id);
  expect(await stored()).not.toEqual([]);
  await device.copy().delete('/api/me', { current_password: password }).expect(200);
  await expect.poll(stored).toEqual([]);
  await device.get('/api/me').expect(401);
  expect(await stored()).toEqual([]);
});

test('an expired session is removed without waking Postgres', async () => {
  await system.restart({ SESSION_TTL_SECONDS: 4 });
  const { id, device } = await system.user();
  await device.get('/api/me/events').expect(200);
  await sleep(200);
  const before = system.proxy.statements.length;
  expect(await storedKeys(system, id)).toContainEqual(expect.stringMatching(/^session/));
  await expect.poll(() => storedKeys(system, id)).not.toContainEqual(expect.stringMatching(/^session/));
  expect(system.proxy.statements.slice(before)).toEqual([]);
});
