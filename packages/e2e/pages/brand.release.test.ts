import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { DEFAULT_COLOR, paletteOf } from '@gatehouse/rules';
import axe from 'axe-core';
import { afterAll, expect, test } from 'vitest';
import { newSite, PAGE } from '../src/programs/sites.ts';
import { ROOT, useSystem } from '../src/index.ts';
import { useChromium } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';

const [PALE_YELLOW, NEAR_BLACK] = ['#fff3a3', '#0b0b0f'];
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><circle cx="32" cy="32" r="32" fill="#e07a1f"/></svg>`;

const fetched = [];
const images = createServer(({ url, headers }, response) => {
  fetched.push({ url, referer: headers.referer });
  response.writeHead(200, { 'Content-Type': 'image/svg+xml' }).end(LOGO);
});
await once(images.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void images.close());
const imageHost = `http://127.0.0.1:${images.address().port}`;

const BRAND = {
  PRODUCT_NAME: 'Bee & <Hive>',
  LOGO_URL: `${imageHost}/w_64,h_64/logo.svg?v=2&dpr=1`,
  BRAND_COLOR: PALE_YELLOW,
  HOME_URL: 'https://hive.example/',
  TERMS_URL: 'https://hive.example/terms?a=1&b=2',
  PRIVACY_URL: 'https://hive.example/privacy',
  SUPPORT_EMAIL: 'help@hive.example',
};
const system = useSystem({ shape: 'site', settings: { ...BRAND, EXAMPLE_TODOS: 'off' } });
const open = useChromium(system);

async function expectBrand({ page }, name) {
  const hrefOf = (label) => page.getByRole('link', { name: label, exact: true }).getAttribute('href');
  expect(await Promise.all([BRAND.PRODUCT_NAME, 'Terms', 'Privacy', 'Support'].map(hrefOf)), name).toEqual([
    BRAND.HOME_URL,
    BRAND.TERMS_URL,
    BRAND.PRIVACY_URL,
    `mailto:${BRAND.SUPPORT_EMAIL}`,
  ]);
  await expect.poll(() => page.locator('img').evaluate((image) => image.naturalWidth)).toBe(64);
  expect(await page.content(), name).not.toMatch(/todo|favicon\.svg/i);
  expect(await page.locator('body').innerText(), name).not.toContain('Gatehouse');
}

async function inspectBranded(tab, name) {
  await expectBrand(tab, name);
  expect(await tab.page.title()).toContain(BRAND.PRODUCT_NAME);
  expect(await tab.page.locator('link[rel=icon]').getAttribute('href')).toBe(BRAND.LOGO_URL);
  await inspect(tab, name);
}

const fillOf = (button) => button.evaluate((element) => getComputedStyle(element).backgroundColor);

async function tour(name, fill) {
  const [admin, tab] = [await system.admin(), await open()];
  await tab.visit('/signin');
  expect(await fillOf(tab.button('Sign in'))).toBe(fill);
  await inspectBranded(tab, `${name}-signin`);
  await tab.signIn(admin);
  await tab.isAt('/admin');
  await tab.visit(`/admin/users/${admin.id}`);
  await inspectBranded(tab, `${name}-user`);
  await tab.visit('/account');
  await expectBrand(tab, `${name}-account`);
  await tab.press('Delete account');
  await inspect(tab, `${name}-delete`);

  // What the API Worker renders for a site behind a proxy, with the headers that the proxy would add.
  const { app } = await newSite(system);
  const forwarded = { 'x-forwarded-method': 'GET', 'x-forwarded-uri': '/.gatehouse/signout' };
  await tab.page.route('**/api/sites/**', (route) =>
    route.continue({ headers: { ...route.request().headers(), ...PAGE, ...forwarded } }),
  );
  await tab.page.goto(`/api/sites/answer?client_id=${app.id}`);
  expect(await fillOf(tab.button('Sign out'))).toBe(fill);
  await inspectBranded(tab, `${name}-site`);
}

test('text can be read in both themes, whatever the colour', () => {
  const { Color, getContrast } = axe.commons.color;
  const colorOf = (hex) => new Color(...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16)), 1);
  const sheet = readFileSync(join(ROOT, 'apps/web/src/lib/styles/tokens.css'), 'utf8').replaceAll('#fff;', '#ffffff;');
  const [light, dark] = sheet
    .split('@media')
    .map((part) => Object.fromEntries([...part.matchAll(/--([\w-]+): (#\w{6});/g)].map((match) => match.slice(1))));
  const levels = ['00', '22', '44', '66', '77', '88', 'aa', 'cc', 'ee', 'ff'];
  const faults = [];
  for (const color of levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => `#${r}${g}${b}`)))) {
    for (const [theme, tokens] of Object.entries({ light, dark })) {
      const { brand, brandHover, onBrand, accent, accentSoft } = paletteOf(color)[theme];
      const grounds = ['page', 'surface', 'sunken', 'success-soft', 'warning-soft', 'danger-soft'];
      const pairs = [
        ...[brand, brandHover].map((ground) => [onBrand, ground]),
        ...grounds.map((ground) => [accent, tokens[ground]]),
        ...[accent, tokens.text, tokens.muted].map((text) => [text, accentSoft]),
      ];
      for (const pair of pairs) if (!(getContrast(...pair.map(colorOf)) >= 4.5)) faults.push([color, theme, ...pair]);
    }
  }
  expect(faults).toEqual([]);
});

test('the pages show a pale yellow brand, and do not mention the example', () => tour('yellow', 'rgb(255, 243, 163)'));

test('the content policy names the logo’s own file, and nothing else from outside', async () => {
  const tab = await open();
  const policy = (await tab.visit(`/password_resets/${'a'.repeat(40)}`)).headers()['content-security-policy'];
  expect(policy.split('; ').filter((rule) => rule.includes('http'))).toEqual([
    `img-src 'self' ${imageHost}/w_64%2Ch_64/logo.svg`,
  ]);
  expect(policy).toContain("style-src 'self';");
  await expectBrand(tab);
  expect(fetched.filter(({ referer }) => referer?.includes('password_resets'))).toEqual([]);
});

test('a mail shows the brand, and replies go to support', async () => {
  const { email } = await system.signUp();
  const { from, replyTo, text, html } = await system.mail.take(email);
  expect([from.name, replyTo]).toEqual([BRAND.PRODUCT_NAME, BRAND.SUPPORT_EMAIL]);
  for (const name of ['PRODUCT_NAME', 'HOME_URL', 'TERMS_URL', 'PRIVACY_URL', 'SUPPORT_EMAIL'])
    expect(text.split('-- \n')[1]).toContain(BRAND[name]);
  const tab = await open();
  await tab.page.setContent(html);
  await expectBrand(tab);
  expect(await fillOf(tab.link('Confirm email address'))).toBe('rgb(255, 243, 163)');
  await tab.page.evaluate(axe.source);
  expect((await tab.page.evaluate(() => window.axe.run({ runOnly: ['wcag2a', 'wcag2aa'] }))).violations).toEqual([]);
  if (process.env.SCREENSHOTS) await tab.page.screenshot({ path: join(process.env.SCREENSHOTS, 'yellow-mail.png') });
});

test('without the example, its pages and routes are not found, and its rows stay', async () => {
  const admin = await system.admin();
  await system.sql(`insert into todos (user_id, title) values ($1, 'Kept')`, admin.id);
  for (const device of [admin.device, system.device()]) {
    for (const path of ['/todos', `/admin/users/${admin.id}/todos`]) {
      await device.get(path).expect(404);
      expect((await device.get(`/api${path}`).expect(404)).json.code).toBe('not_found');
    }
  }
  const { text } = await admin.device.get('/api/openapi.json').expect(200);
  // The rows are still a field of a user's data export.
  expect(text.replaceAll('"todos"', '')).not.toMatch(/todo|gatehouse/i);
  await admin.device.post('/api/todos', { title: 'New' }).expect(404);
  const tab = await open();
  await tab.visit('/todos');
  await tab.sees('Page not found');
  await expectBrand(tab);
  await tab.visit('/');
  await tab.signIn(await system.account());
  await tab.isAt('/account');

  await system.restart({ EXAMPLE_TODOS: 'on' });
  expect((await admin.device.get('/api/todos').expect(200)).json).toMatchObject([{ title: 'Kept' }]);
});

test('the pages show a near-black brand', async () => {
  await system.restart({ BRAND_COLOR: NEAR_BLACK });
  await tour('black', 'rgb(11, 11, 15)');
});

test('a bad value is named in the log, and the page that reports the outage has the rest of the brand', async () => {
  const user = await system.account();
  const tab = await open({ as: user });
  await system.restart({ BRAND_COLOR: 'teal' });
  expect((await tab.visit('/')).status()).toBe(503);
  await inspectBranded(tab, 'branded-outage');
  await expect.poll(() => system.log.join()).toContain('BRAND_COLOR must be a colour in hex');
});

test.for([
  [{ BRAND_COLOR: PALE_YELLOW, PRODUCT_NAME: undefined }, PALE_YELLOW],
  [{ BRAND_COLOR: undefined, PRODUCT_NAME: 'Hive' }, DEFAULT_COLOR],
])('with %o and no logo, ours is not shown either', async ([settings, color]) => {
  await system.restart({ ...settings, LOGO_URL: undefined });
  const tab = await open();
  await tab.visit('/signin');
  const icon = await fetch(await tab.page.locator('link[rel=icon]').evaluate((link) => link.href));
  expect(await icon.text()).toMatch(new RegExp(`^<svg [^>]+><rect [^>]+${color}"/></svg>$`));
  expect(await tab.page.locator('img').count()).toBe(0);
});
