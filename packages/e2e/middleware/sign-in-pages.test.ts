// The Hono examples of docs/apps.md, as Workers on another host name than Gatehouse's.
import { join } from 'node:path';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { freePort, registerApp, ROOT, useSystem } from '../src/index.ts';
import { bundle, example } from '../src/programs/examples.ts';

const system = useSystem({ shape: 'site', settings: { REFRESH_GRACE_SECONDS: 0 } });
const open = useChromium(system);

/** Registers and runs the example that contains `phrase`, and returns its URL. */
async function serve(phrase, { more = '', ...fields } = {}) {
  const port = await freePort();
  const origin = `http://app.localhost:${port}`;
  const uris = { redirect_uris: [`${origin}/auth/callback`], post_logout_redirect_uris: [`${origin}/`] };
  const { id, secret } = await registerApp(system, { ...uris, ...fields });
  const worker = {
    modules: true,
    compatibilityDate: '2026-12-01',
    script: await bundle(example('docs/apps.md', 'ts', phrase) + more, join(ROOT, 'packages/e2e')),
    bindings: { GATEHOUSE_URL: system.url, GATEHOUSE_CLIENT_ID: id, GATEHOUSE_CLIENT_SECRET: secret },
  };
  const miniflare = new Miniflare(convertV4MiniflareOptions({ cf: false, host: '127.0.0.1', port, workers: [worker] }));
  onTestFinished(() => miniflare.dispose());
  await miniflare.ready;
  return origin;
}

const shows = (tab, text) => tab.sees(text, tab.page.locator('body'));
const expireAccess = (tab) => tab.page.context().clearCookies({ name: /^gatehouse1_.*_access$/ });

const SOCKET = `app.get('/socket', (c) => {
  const [client, server] = Object.values(new WebSocketPair());
  server.accept();
  server.send(c.var.user.email);
  return new Response(null, { status: 101, webSocket: client });
});`;

test('a visitor signs in at an app, stays so through renewals, and is signed out by a reset elsewhere', async () => {
  const [origin, account, tab] = [await serve('Hello, ', { more: SOCKET }), await system.account(), await open()];
  await tab.visit(`${origin}/?from=mail`);
  await tab.signIn(account);
  await shows(tab, `Hello, ${account.email}`);
  expect([tab.page.url(), await tab.page.evaluate('document.cookie')]).toEqual([`${origin}/?from=mail`, '']);

  await tab.page.goBack();
  await shows(tab, `Hello, ${account.email}`);

  const burst = () =>
    tab.page.evaluate(() => Promise.all([1, 2, 3, 4, 5, 6].map(async (n) => (await fetch(`/?${n}`)).status)));
  await expireAccess(tab);
  const firstMessage = () =>
    new Promise((resolve) =>
      Object.assign(new WebSocket('/socket'), { onmessage: ({ data }) => resolve(data), onerror: resolve }),
    );
  expect(await tab.page.evaluate(firstMessage)).toBe(account.email);
  expect(new Set([...(await burst()), ...(await burst())])).toEqual(new Set([200]));

  await system.resetPassword(account.email);
  expect(new Set(await burst())).toEqual(new Set([401]));
  await tab.page.reload();
  await tab.isAt(/^\/signin/);
});

test('a visitor without JavaScript denies consent, then gives it, lacks a role, and signs out permanently', async () => {
  const [origin, account] = [await serve('signOutForm', { trusted: false }), await system.account()];
  const tab = await open({ as: account, javaScript: false });
  await tab.visit(origin);
  await tab.link('Sign in').click();
  await tab.press('Deny');
  await tab.sees('not allowed to use your account');
  await tab.link('Try again').click();
  await tab.press('Allow');
  await tab.button('Sign out').waitFor();

  await tab.visit(`${origin}/reports`);
  await tab.sees('needs the role manager');
  await tab.press('Sign out');
  await expect.poll(() => tab.page.url()).toBe(`${origin}/`);
  await tab.link('Sign in').click();
  await tab.isAt(/^\/signin/);
});

test("the app's own pages are accessible, and a page on another port cannot sign the visitor out", async () => {
  const [origin, neighbour] = [await serve('Hello, '), await serve('signOutForm')];
  const tab = await open({ as: await system.account() });
  await tab.page.goto(origin);
  await shows(tab, 'Hello, ');

  await tab.page.goto(neighbour);
  await tab.page.setContent(`<form method="post" action="${origin}/auth/signout"><button>Win</button></form>`);
  await tab.press('Win');
  await tab.sees('did not come from a page of this app');
  await inspect(tab, 'app-cross-site');
  await tab.page.goto(`${origin}/auth/signout`);
  await inspect(tab, 'app-sign-out');
  await tab.link('Stay signed in').click();
  await shows(tab, 'Hello, ');
});
