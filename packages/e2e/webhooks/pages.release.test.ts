import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { useSystem, WebhookReceiver } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

const MARKUP = '<img src=x onerror=alert(1)>';

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('an admin adds a webhook, finds out why it fails, sends a delivery again and removes it', async () => {
    const receiver = await WebhookReceiver.start(system);
    await receiver.manage('DELETE');
    const tab = await open({ as: await system.account({ role: 'admin' }), javaScript });
    const look = (name) => javaScript && inspect(tab, name);
    const secret = () => tab.section('secret').locator('code').innerText();

    await tab.visit('/admin/webhooks/new');
    await tab.page.getByLabel('user.deleted').uncheck();
    await tab.page.getByLabel('membership.deleted').check();
    await tab.submit({ Address: 'app.example.com/hook' }, 'Add webhook');
    expect(await tab.problemOf('Address')).toContain('https');
    await look('webhook-new');
    await tab.submit({ Address: receiver.url }, 'Add webhook');
    receiver.secret = await secret();
    await tab.link('Done').click();
    await tab.sees('No deliveries');
    expect(await tab.page.content()).not.toContain(receiver.secret);
    expect(await tab.page.getByLabel('user.deleted').isChecked()).toBe(false);

    await tab.press('Turn off');
    const { id } = await system.signUp({ name: MARKUP });
    receiver.reply = (response) => response.writeHead(503).end();
    await tab.press('Send a test');
    await tab.sees('The receiver did not take it. Answered 503.');
    await tab.sees(/webhook.test\s*Failed[^]*Answered 503[^]*user.created\s*Pending[^]*Not tried yet/);
    await tab.page.getByText('What is sent').last().click();
    await tab.sees(MARKUP);
    await look('webhook');

    receiver.reply = (response) => response.end();
    await tab.press('Turn on');
    await receiver.take(id, 'user.created');
    await tab.confirm('Replace the secret', 'Replace secret');
    const replaced = await secret();
    await tab.press(new RegExp(`Send again.*${receiver.received[0].id}`));
    await tab.sees(/webhook.test\s*Delivered/);
    for (const each of [receiver.secret, replaced]) receiver.verify(receiver.received[2], each);
    expect(replaced).not.toBe(receiver.secret);

    await tab.link('Webhooks', tab.page.locator('nav')).click();
    await tab.sees('user.created, user.updated, membership.deleted · last delivered');
    await look('webhooks');
    await tab.page.getByRole('link', { name: 'Manage' }).click();
    await tab.confirm('Remove', 'Remove webhook');
    await tab.sees('No webhooks yet');
  });
});
