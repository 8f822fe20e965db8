// Without JavaScript, a reload repeats the post that made a secret.
import { createServer } from 'node:http';
import { expect, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { CALLBACK, until, useSystem } from '../src/index.ts';
import { listen } from '../src/ports.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);
const receiver = createServer((_, response) => response.end()).unref();
const receiverUrl = `http://127.0.0.1:${await listen(receiver)}/hook`;

test.for([
  ['app', { Name: 'Wiki', 'Redirect URIs': CALLBACK }, 'Register app'],
  ['webhook', { Address: receiverUrl }, 'Add webhook'],
])('a reload neither shows the secret of a new %s again nor makes another', async ([kind, fields, button]) => {
  const admin = await system.admin();
  const tab = await open({ as: admin, javaScript: false });
  async function expectShownOnce() {
    await tab.sees('Copy the secret now');
    // For two seconds, a repeated post counts as a double click and gets the first response.
    await until('the secret to go', async () => {
      await tab.reload();
      return (await tab.page.content()).includes('A secret is shown only once');
    });
    expect(await tab.page.content()).not.toMatch(/ghs_|whsec_/);
  }
  await tab.visit(`/admin/${kind}s/new`);
  await tab.submit(fields, button);
  await expectShownOnce();
  await tab.link('in the list').click();
  await tab.page.getByRole('link', { name: 'Manage' }).click();
  await tab.confirm('Replace the secret', 'Replace secret');
  await expectShownOnce();
  const types = (await admin.device.get('/api/me/events')).json.map(({ type }) => type);
  expect(types.filter((type) => type.startsWith(kind))).toHaveLength(2);
});
