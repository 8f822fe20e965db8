// The pages' guarantees at the HTTP level, which are easier to test without a browser.
import { describe, expect, test } from 'vitest';
import { postForm as post } from '../src/browser/post-form.ts';
import { expectSignedIn, expectSignedOut, newEmail, newPassword, times, twice, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site', settings: { LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: 2 } });

/** A user whose access token has been revoked, while the session is still valid. */
async function staleUser() {
  const [admin, user] = [await system.admin(), await system.user()];
  await admin.device.patch(`/api/admin/users/${user.id}`, { role: 'manager' }).expect(200);
  return user;
}

describe('next', () => {
  const ELSEWHERE = [
    'https://other.example',
    '//other.example',
    '///other.example',
    '/\\other.example',
    '\\/other.example',
    '/\t/other.example',
    '/\n/other.example',
    ' //other.example',
    '/.//other.example',
    '/a/..//other.example',
    '/%2e//other.example',
    '/./\\other.example',
    'https:other.example',
    'javascript:alert(1)',
    '//',
    '@other.example',
  ];

  test('never leads off the site, however it is spelled', async () => {
    const user = await system.user();
    for (const next of ELSEWHERE) {
      const path = `/signin?${new URLSearchParams({ next })}`;
      expect((await user.device.get(path).expect(303)).headers.get('Location'), next).toBe('/');
    }
    const signIn = await post(system.device(), '/signin?next=/.//other.example', {
      email: user.email,
      password: user.password,
    });
    expect(signIn.headers.get('Location')).toBe('/');
  });

  test('keeps a path with its query, in any script', async () => {
    const { device } = await system.user();
    const { headers } = await device.get(`/signin?${new URLSearchParams({ next: '/admin/users?q=é&role=user' })}`);
    expect(headers.get('Location')).toBe('/admin/users?q=%C3%A9&role=user');
  });
});

test('a role that is too low gets a 403 page, and no data from the page’s data route', async () => {
  const [owner, user, manager] = [await system.user(), await system.user(), await system.user({ role: 'manager' })];
  await owner.device.post('/api/todos', { title: 'A private errand' }).expect(201);
  const forAdmins = [
    '/admin/events',
    '/admin/apps',
    '/admin/apps/new',
    `/admin/apps/${owner.id}`,
    `/admin/users/${owner.id}/todos`,
  ];
  const forManagers = ['/admin', '/admin/groups', '/admin/users', `/admin/users/${owner.id}`, '/admin/second_factor'];
  const attempts = [
    ...forAdmins.map((path) => [manager, path]),
    ...[...forAdmins, ...forManagers].map((path) => [user, path]),
  ];
  for (const [{ device }, path] of attempts) {
    // The parameter asks for the page's own load without those of its layouts.
    const dataRoute = `${path}/__data.json?x-sveltekit-invalidated=001`;
    const [page, data] = [await device.get(path).expect(403), await device.get(dataRoute)];
    expect(data.json.nodes.at(-1), path).toMatchObject({ type: 'error', error: { status: 403 } });
    expect(page.text + data.text).not.toMatch(new RegExp(`${owner.email}|private errand`));
    expect((await system.device().get(dataRoute)).json).toMatchObject({ type: 'redirect' });
  }
  await post(manager.device, `/admin/users/${owner.id}?/disable`).expect(403);
  await expectSignedIn(owner.device);
});

test('a form from another origin, or from none, does nothing', async () => {
  const { device } = await system.user();
  for (const origin of ['https://other.example', 'null', undefined]) {
    await post(device, '/account?/end_sessions', {}, { origin }).expect(403);
    await post(device, '/signout', {}, { origin }).expect(403);
  }
  await device.get('/signout').expect(200);
  await expectSignedIn(device);
});

test('an id cannot steer a call to another route of the API', async () => {
  const admin = await system.admin();
  for (const id of ['', '.', '..', '../sessions', '?', '%2e'])
    await post(admin.device, '/account?/end_session', { id }).expect(303);
  for (const id of ['..%2F..%2Fme', `${admin.id}%3F`, `${admin.id}%2Fsessions`])
    await admin.device.get(`/admin/users/${id}`).expect(404);
  await post(admin.device, '/admin/users/..%2F..%2Fme%2Fsessions?/delete').expect(404);
  expect((await admin.device.get('/password_resets/..%2Fhealth')).text).toContain('no longer works');
  await expectSignedIn(admin.device);
});

describe('a stale access token', () => {
  test.each([
    ['a page', '/account', 200],
    ['a redirect', '/signin', 303],
    ['an error page', '/admin/events', 403],
    ['a data route', '/todos/__data.json', 200],
  ])('is replaced along with %s', async (_, path, status) => {
    const { device } = await staleUser();
    const { headers } = await device.get(path).expect(status);
    expect(headers.getSetCookie().map((cookie) => cookie.split('=')[0])).toEqual(['jwt_access', 'jwt_refresh']);
    await expectSignedIn(device);
  });

  test('does not lose a form', async () => {
    const { device } = await staleUser();
    await post(device, '/todos?/add', { title: 'Kept' }).expect(303);
    expect((await device.get('/api/todos').expect(200)).json).toMatchObject([{ title: 'Kept' }]);
  });

  test('leaves every tab signed in when several find it at once', async () => {
    const { device } = await staleUser();
    const tabs = times(6, () => device.copy());
    await Promise.all(tabs.map((tab) => tab.get('/account').expect(200)));
    await expectSignedIn(...tabs);
  });
});

test('a form that is posted twice at once is carried out once, and a later form again', async () => {
  const { device } = await system.user();
  const add = (rendering) => post(device, '/todos?/add', { title: 'Once', rendering }).expect(303);
  await Promise.all([add('first'), add('first')]);
  expect((await device.get('/api/todos')).json).toHaveLength(1);
  await add('second');
  expect((await device.get('/api/todos')).json).toHaveLength(2);
});

test('a form forwards the visitor’s IP address and device, so visitors do not share a rate limit', async () => {
  const { email, password } = await system.account();
  const guesser = system.device();
  for (const status of [400, 400]) await post(guesser, '/signin', { email, password: newPassword() }).expect(status);
  expect((await post(guesser, '/signin', { email, password }).expect(429)).text).toMatch(
    /Try again in \d+ minutes\. If you reset your password/,
  );

  const owner = system.device({
    'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
  });
  await post(owner, '/signin', { email, password }).expect(303);
  const [session] = (await owner.get('/api/me/sessions')).json;
  expect(session).toMatchObject({ ip: owner.ip, device: 'Firefox on Linux' });
});

test('signing in on top of a session ends that session', async () => {
  const { device, email, password } = await system.user();
  const forms = { '/signin': { email, password }, '/signup': { email: newEmail(), ...twice(newPassword()) } };
  for (const [path, fields] of Object.entries(forms)) {
    const before = device.copy();
    await post(device, path, fields).expect(303);
    await expectSignedOut(before);
    await expectSignedIn(device);
  }
});

test('a form that is too large is refused, also when it does not declare its length', async () => {
  const fields = { email: 'a'.repeat(300_000) };
  await post(system.device(), '/signin', fields).expect(413);
  await post(system.device(), '/signin', fields, { 'transfer-encoding': 'chunked' }).expect(413);
});

test('a refused form never sends a password back', async () => {
  const password = newPassword();
  const { text } = await post(system.device(), '/signup', { email: 'no address', ...twice(password) }).expect(422);
  expect(text).toContain('no address');
  expect(text).not.toContain(password);
});

test('every page forbids framing, foreign scripts, caching and referrers to other sites', async () => {
  const { device } = await system.user();
  for (const path of ['/account', '/forgot_password', '/password_resets/token', '/admin', '/nowhere']) {
    const { headers } = await device.get(path);
    const policy = headers.get('Content-Security-Policy');
    expect(policy).toContain("frame-ancestors 'none'");
    expect(policy).toMatch(/script-src 'self' 'nonce-[^']+'(;|$)/);
    expect([headers.get('Cache-Control'), headers.get('Referrer-Policy')]).toEqual(['no-store', 'same-origin']);
  }
});

test('a link’s token stays out of the log, also when its page fails', async () => {
  const token = await system.resetToken((await system.account()).email);
  const [device, path] = [system.device(), `/password_resets/${token}`];
  await device.get(`${path}/more`).expect(404);
  await device.get(`${path}%E0`).expect(400);
  await post(device, `${path}?/unknown`).expect(404);
  await post(device, path, {}, { 'content-type': 'multipart/form-data' }).expect(400);
  const endOutage = system.proxy.outage();
  const { headers } = await device.get(path).expect(503).finally(endOutage);
  expect(headers.get('Retry-After')).toBeTruthy();
  await expect.poll(() => system.log.join()).toContain('"cause":"postgres"');
  expect(system.log.join('\n')).not.toContain(token);
});

test('a form with deeply nested JSON in a field is refused as the sender’s fault', async () => {
  const { device } = await system.user();
  const nested = `${'['.repeat(10_000)}${']'.repeat(10_000)}`;
  await post(system.device(), '/signin', { passkey: nested }).expect(400);
  await post(device, '/account?/add_passkey', { name: 'Phone', credential: nested }).expect(400);
});

test('the front door lets a form post with no Origin through to the API', async () => {
  const fields = new URLSearchParams({ email: newEmail(), ...twice(newPassword()) });
  await system.device().post('/api/signup', fields).expect(200);
  await system.device().get('/api/nowhere').expect(404, 'not_found');
});

test('a renewed token reaches a browser before it is used, so a page that is lost on the way does not end the session', async () => {
  await system.restart({ REFRESH_GRACE_SECONDS: 0 });
  const { device } = await staleUser();
  const [asBrowser, path] = [{ 'sec-fetch-site': 'same-origin' }, '/todos/__data.json?x-sveltekit-invalidated=001'];
  const lost = await device.copy().get(path, asBrowser).expect(307);
  expect(lost.headers.get('Location')).toBe(path);
  await device.get('/account', asBrowser).expect(307);
  await device.get('/account', asBrowser).expect(200);
});

test('on HTTPS the pages’ own cookies are bound to the host, as the session’s are', async () => {
  await system.restart({ APP_URL: 'https://app.example.com' });
  const { headers } = await post((await system.user()).device, '/signout').expect(303);
  const cookies = headers.getSetCookie();
  expect(cookies.map((cookie) => cookie.split('=')[0]).sort()).toEqual([
    '__Host-jwt_access',
    '__Host-jwt_refresh',
    '__Host-notice',
  ]);
  for (const cookie of cookies) expect(cookie).toMatch(/HttpOnly.*Secure/);
});
