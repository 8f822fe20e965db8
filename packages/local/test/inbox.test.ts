import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { startInbox } from '../src/inbox/server.ts';
import { listen } from '../src/network.ts';

// Stands in for wrangler's list of sent mail, two to a page. The tests of `gatehouse dev` use the real one.
const sent = [];
const wrangler = await listen(0, (request) => {
  const query = new URL(request.url).searchParams;
  if (query.has('email_id'))
    return Response.json({ result: sent.find((mail) => mail.messageId === query.get('email_id')) });
  const end = Number(query.get('cursor')) + 2;
  const result = sent.toReversed().slice(end - 2, end);
  return Response.json({ result, result_info: { cursor: String(end), has_more: end < sent.length } });
});

const dir = mkdtempSync(join(tmpdir(), 'gatehouse-inbox-'));
const options = { port: 0, sitePort: wrangler.port, file: join(dir, 'inbox.sqlite') };
let inbox = await startInbox(options);

function send(to, mail) {
  const messageId = `<${crypto.randomUUID()}@example.com>`;
  sent.push({
    messageId,
    to: [to],
    from: 'g@example.com',
    subject: 'Hello',
    sentAt: new Date().toISOString(),
    ...mail,
  });
}

const open = (path) => fetch(`http://127.0.0.1:${inbox.port}${path}`);
const subjects = async (to) => (await (await open(`/messages?to=${to}`)).json()).map(({ subject }) => subject);

afterAll(async () => {
  await inbox.stop();
  await wrangler.stop();
  rmSync(dir, { recursive: true });
});

test("a burst of mail is listed whole, newest first, under any spelling of its recipient's address", async () => {
  for (const subject of '12345') send('ann+x@xn--bcher-kva.example', { subject });
  send('bob@example.com');
  for (const to of [encodeURIComponent('Ann+x@Bücher.example'), 'ann+x@xn--bcher-kva.example']) {
    expect(await subjects(to)).toEqual([...'54321']);
  }
  expect(await subjects('nobody@example.com')).toEqual([]);
});

test('links can be clicked, and all else in a mail or a search stays text', async () => {
  send('eve@example.com', { subject: '<b>Hi</b>', text: '<img src=x> Open http://localhost/a?b=1&c="d. javascript:x' });
  const page = await (await open('/?to=eve@example.com')).text();
  expect(page).toContain('<a href="http://localhost/a?b=1&amp;c=">');
  expect(page).toContain('&lt;b&gt;Hi');
  expect(page).not.toMatch(/<img|<b>|href="javascript/);
  expect(await (await open('/?to="><script>')).text()).not.toContain('<script>');
});

test("a mail's HTML is shown where it can run and load nothing", async () => {
  send('html@example.com', { html: '<h1>Hi</h1>' });
  const [{ id }] = await (await open('/messages?to=html@example.com')).json();
  const response = await open(`/messages/${encodeURIComponent(id)}`);
  expect(await response.text()).toBe('<h1>Hi</h1>');
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('the inbox does not answer under the name of another site', async () => {
  const request = get({ host: '127.0.0.1', port: inbox.port, path: '/messages', headers: { Host: 'site.example' } });
  const [response] = await once(request, 'response');
  expect(response.resume().statusCode).toBe(403);
});

test('mail that was sent just before a stop is there after it', async () => {
  send('late@example.com');
  await inbox.stop();
  sent.length = 0;
  inbox = await startInbox(options);
  expect(await subjects('late@example.com')).toEqual(['Hello']);
});
