import { once } from 'node:events';
import { request } from 'node:http';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { until, useSystem } from '../src/index.ts';
import { newCustomer } from '../src/programs/customers.ts';
import { demandingOrg, PROXIES } from '../src/programs/proxies.ts';
import { useProxiedSite } from '../src/programs/sites.ts';

const system = useSystem({ shape: 'site' });

const HEADERS = ['id', 'email', 'name', 'username', 'role', 'groups', 'org-id', 'org-role', 'org-groups'].map(
  (name) => `x-user-${name}`,
);
const userHeaders = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name, values]) => /^x.user/.test(name) && values.join()));

describe.each(Object.keys(PROXIES))('the %s recipe for a site', (proxy) => {
  const site = useProxiedSite(system, proxy);

  function setEdge(mode) {
    onTestFinished(() => void (site.edge.mode = 'open'));
    site.edge.mode = mode;
  }

  test('overwrites every X-User header, those without a value too', async () => {
    const user = await system.signUp({ name: 'Zoë {env.HOME} $host' });
    const visitor = await site.signedIn(user);
    const forged = Object.fromEntries(
      [...HEADERS, 'x_user_id', 'x-user_role', 'x.user.groups', 'x-user.groups'].map((name) => [name, 'admin']),
    );
    const { json } = await visitor.open('/', { ...forged, connection: 'X-User-Role' }).expect(200);
    expect(userHeaders(json)).toEqual({
      'x-user-id': [user.id],
      'x-user-name': ['Zo%C3%AB %7Benv.HOME%7D $host'],
      'x-user-role': ['user'],
    });
    expect(json.headers.host).toEqual([site.host]);
  });

  test('lets in only a group’s members, for as long as they are members, and passes on fifty long groups', async () => {
    setEdge('editors');
    const groups = ['editors', ...Array.from({ length: 49 }, (_, index) => String(index).padEnd(64, 'g'))];
    const user = await system.user({ groups: JSON.stringify(groups) });
    const visitor = await site.signedIn(user);
    expect((await visitor.open('/').expect(200)).json.headers['x-user-groups']).toEqual([groups.join()]);
    await system.manage('PATCH', user.id, { groups: ['readers'] });
    expect((await visitor.open('/').expect(403)).text).toContain('groups do not allow');
  });

  test('keeps our cookies from the site, and leaves it its own', async () => {
    const visitor = await site.signedIn(await system.user());
    const ours = `gatehouse_site=${visitor.jar.cookies.gatehouse_site}`;
    const passed = async (cookie) =>
      (await visitor.open('/', { cookie }).expect(200)).json.headers.cookie?.join() ?? '';
    expect(await passed(`gatehouse_flow=1; ${ours}`)).toBe('');
    expect(await passed(`${ours}; a=1; gatehouse_flow=1`)).toBe('a=1');
    expect(await passed(`a=1; __Host-gatehouse_flow=1; ${ours}; b=2`)).toBe('a=1; b=2');
    expect(await passed(`a=1; ${ours}; b=2; __Host-gatehouse_site=1; c=3`)).toBe('a=1; b=2; c=3');
    expect(await passed(`${ours}; gatehouse_flow=1; __Host-gatehouse_site=1; gatehouse_flow=2`)).toBe('');
  });

  test('returns to a long URL, whose query does not affect Gatehouse', async () => {
    const wanted = `/a%2Fb?role=admin&client_id=other&q=${'%20'.repeat(480)}`;
    const visitor = site.visitor();
    expect(await visitor.signIn(await system.user(), wanted)).toBe(site.origin + wanted);
    expect((await visitor.open(wanted).expect(200)).json.url).toBe(wanted);
  });

  test('passes on a large post from the site’s own pages, and leaves the site its own errors', async () => {
    const visitor = await site.signedIn(await system.user());
    const body = 'x'.repeat(2_000_000);
    for (const status of [200, 401, 403, 500, 502]) {
      const headers = { origin: site.origin, 'x-answer-with': String(status) };
      expect((await visitor.call('POST', '/', headers, body).expect(status)).json.body.length).toBe(body.length);
    }
  });

  test('keeps out a stranger, a forged form and too low a role, and does not pass our paths to the site', async () => {
    const visitor = await site.signedIn(await system.user());
    const before = site.echo.reached;
    await site.visitor().call('GET', '/', { 'x-user-id': 'somebody' }).expect(401, 'unauthorized');
    const german = { accept: 'text/html', 'accept-language': 'de' };
    expect((await site.visitor().call('POST', '/', german, 'a=1').expect(401)).text).toContain('lang="de"');
    const forged = {
      origin: 'http://blog.localhost',
      'x-forwarded-method': 'GET',
      'x-forwarded-host': 'blog.localhost',
    };
    await visitor.call('POST', '/', forged, 'a=1').expect(403, 'origin_not_allowed');
    await visitor.call('GET', '/.gatehouse/me', { 'x-forwarded-uri': '/' }).expect(404, 'not_found');
    setEdge('managers');
    await visitor.call('GET', '/?role=user').expect(403, 'forbidden');
    expect(site.echo.reached).toBe(before);
  });

  test('opens a WebSocket for the site’s own pages, and not for a sibling’s', async () => {
    const user = await system.user();
    const { jar } = await site.signedIn(user);
    const open = (origin) =>
      request(site.proxyUrl, {
        headers: jar.requestHeaders({ connection: 'Upgrade', upgrade: 'websocket', origin }),
      }).end();
    const [refusal] = await once(open('http://blog.localhost'), 'response');
    expect(refusal.resume().statusCode).toBe(403);
    const [{ headers }, socket] = await once(open(site.origin), 'upgrade');
    socket.destroy();
    expect(headers['x-for']).toBe(user.id);
  });

  test('answers 503 while Gatehouse cannot answer checks, and signs nobody out', async () => {
    const visitor = await site.signedIn(await system.user());
    async function expectOutage() {
      for (const call of [visitor.open('/'), site.visitor().open('/'), visitor.open('/.gatehouse/callback')]) {
        const { headers, text } = await call.expect(503);
        expect([headers.get('Retry-After'), text]).toEqual(['5', expect.stringContaining('Try again')]);
      }
    }
    for (const mode of ['away', 'blocked']) {
      setEdge(mode);
      await expectOutage();
    }
    setEdge('open');
    await system.restart({ MAC_KEYS: undefined });
    await expectOutage().finally(() => system.restart());
    await visitor.open('/').expect(200);
  });

  describe('in Chromium', () => {
    const open = useChromium(system);

    test('a visitor signs in, stays signed in after the access token expires, signs out, and is locked out by a reset', async () => {
      onTestFinished(() => system.restart());
      await system.restart({ ACCESS_TTL_SECONDS: 3 });
      const [account, tab] = [await system.account(), await open()];
      const { page } = tab;
      const wanted = `${site.origin}/pages/7?tab=history&q=a%20b`;
      const seesSite = () => tab.sees(account.id, page.locator('body'));

      await tab.visit(wanted);
      await tab.sees('Wiki');
      await tab.signIn(account);
      await seesSite();
      expect(page.url()).toBe(wanted);
      expect(await page.evaluate(() => document.cookie + document.body.innerText)).not.toContain('gatehouse_');

      const [{ value: cookie }, { value: token }] = [
        await tab.cookie('gatehouse_site'),
        await tab.cookie('jwt_access'),
      ];
      const check = () => system.device().get('/api/me', { authorization: `Bearer ${token}` });
      await until('the access token to expire', async () => (await check()).status === 401);
      expect((await page.reload()).request().redirectedFrom()).toBeNull();
      expect(await page.evaluate(async () => (await fetch('/save', { method: 'POST' })).status)).toBe(200);
      expect((await tab.cookie('gatehouse_site')).value).toBe(cookie);

      await page.goBack();
      await seesSite();

      await page.goto(`${site.origin}/.gatehouse/signout`);
      await tab.press('Sign out');
      await tab.sees('You are signed out of Wiki');
      await inspect(tab, 'site-signed-out');
      expect(await page.evaluate(() => getComputedStyle(document.body).margin)).toBe('0px');

      await page.context().clearCookies({ name: 'gatehouse_flow' });
      const tabs = [tab, await tab.another(), await tab.another()];
      await Promise.all(tabs.map((each, index) => each.page.goto(`${site.origin}/${index}`)));
      await expect
        .poll(() => tabs.map((each) => each.page.url()))
        .toEqual([0, 1, 2].map((index) => `${site.origin}/${index}`));
      await seesSite();

      await system.resetPassword(account.email);
      await page.reload();
      await tab.isAt(/^\/signin/);
    });

    test('a visitor whose role is too low can change accounts, without JavaScript too', async () => {
      setEdge('managers');
      const manager = await system.account({ role: 'manager' });
      const tab = await open({ as: await system.account(), javaScript: false });
      await tab.visit(`${site.origin}/plans?year=1`);
      await tab.sees('Your role does not allow you to open Wiki');
      await tab.link('Use another account').click();
      await tab.signIn(manager);
      await tab.sees(manager.id, tab.page.locator('body'));
      expect(tab.page.url()).toBe(`${site.origin}/plans?year=1`);
    });
  });
});

describe.each(Object.keys(PROXIES))('the %s recipe for an organisation’s site', (proxy) => {
  let org;
  beforeAll(async () => void (org = await newCustomer(system)));
  const site = useProxiedSite(system, proxy, (recipe) => demandingOrg(recipe, `org=${org.slug}&org_role=admin`));
  const forged = Object.fromEntries(HEADERS.map((name) => [name, 'forged']));

  test('lets in its admins for as long as they are, and names the organisation', async () => {
    const user = await system.user();
    const visitor = await site.signedIn(user);
    expect((await visitor.open('/', forged).expect(403)).text).toContain('only for members');
    await org.put(user, 'admin', ['sales']);
    expect((await visitor.open('/?org=other', forged).expect(200)).json.headers).toMatchObject({
      'x-user-org-id': [org.id],
      'x-user-org-role': ['admin'],
      'x-user-org-groups': ['sales'],
    });
    await org.put(user, 'member');
    await visitor.call('GET', '/').expect(403, 'forbidden');
    await org.remove(user);
    await visitor.call('GET', '/').expect(403, 'not_a_member');
  });

  test('answers 503 if Gatehouse ignores the organisation', async () => {
    const [visitor, before] = [await site.signedIn(await system.user()), site.echo.reached];
    site.edge.mode = 'older';
    expect((await visitor.open('/', forged).expect(503)).headers.get('Retry-After')).toBe('5');
    await visitor.call('POST', '/', { ...forged, origin: site.origin }, 'a=1').expect(503);
    expect(site.echo.reached).toBe(before);
  });
});
