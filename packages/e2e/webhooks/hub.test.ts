// A site with no webhook does not depend on the hub, and one with a webhook misses no sign-up.
import { expect, test } from 'vitest';
import { editTables, expectSoon, until, useSystem, WebhookReceiver } from '../src/index.ts';

const system = useSystem();
const flags = async () => (await system.sql('select from webhook_flag')).length;

test('a new webhook gets the next sign-up, also once a restored backup has lost the flag', async () => {
  await system.signUp();
  const receiver = await WebhookReceiver.start(system);
  expect(await flags()).toBe(1);
  await receiver.take((await system.signUp()).email, 'user.created');
  await system.sql('delete from webhook_flag');
  await receiver.take((await system.signUp()).email, 'user.created');
  await expectSoon(flags, 1);
  await receiver.manage('DELETE');
});

test('once the last webhook is gone, sign-ups work while the hub is broken', async () => {
  await (await WebhookReceiver.start(system)).manage('DELETE');
  await system.sql(`update webhook_flag set set_at = set_at - interval '5 minutes'`);
  await system.signUp();
  await expectSoon(flags, 0);

  const { device } = await system.sharedAdmin();
  await until('the hub to fail', async () => {
    // It cannot start with a record that it cannot read.
    await editTables(system, 'WebhookHubObject', 'site', `insert or replace into _cf_KV values ('webhook.1:x', x'ff')`);
    return (await device.get('/api/admin/webhooks')).status === 503;
  });
  await system.signUp();
});
