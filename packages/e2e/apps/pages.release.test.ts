// Devices, connected apps, and the dashboard's apps.
import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { CALLBACK, OAuthApp, registerApp, RESOURCE, useSystem } from '../src/index.ts';

const DOCUMENT = 'https://agent.example.com/oauth/client%201.json';

const system = useSystem({
  shape: 'site',
  settings: { LIMIT_CODE_PER_USER: 2, APP_REGISTRATION: 'open', OPEN_RESOURCES: RESOURCE },
  internet: () =>
    Response.json({
      client_id: DOCUMENT,
      client_name: 'Agent',
      redirect_uris: [CALLBACK],
      token_endpoint_auth_method: 'none',
    }),
});
const open = useChromium(system);

const MARKUP = '<img src=x onerror=alert(1)>"&amp;';

async function startDevice() {
  const app = await registerApp(system, { name: MARKUP, device: true, confidential: false });
  const { json } = await app.post('device_authorization', { scope: 'openid read' }).expect(200);
  const grant = { grant_type: 'urn:ietf:params:oauth:grant-type:device_code', device_code: json.device_code };
  return { ...json, poll: async () => (await app.post('token', grant)).json };
}

async function shownSettings(tab) {
  const lines = (await tab.section('connect').locator('code').first().innerText()).split('\n');
  return Object.fromEntries(lines.map((line) => line.split('=')));
}

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('a device’s link leads through sign-in, and approves nothing until "Allow"', async () => {
    const [device, tab, user] = [await startDevice(), await open({ javaScript }), await system.account()];
    await tab.visit(device.verification_uri_complete);
    await tab.signIn(user);
    expect(await tab.field('Code').inputValue()).toBe(device.user_code);
    await tab.press('Continue');
    for (const words of [
      `${MARKUP} wants`,
      device.user_code,
      'It asked from',
      'somebody else',
      user.email,
      'permission read',
    ])
      await tab.sees(words);
    expect((await device.poll()).error).toBe('authorization_pending');
    await tab.press('Allow');
    await tab.sees('The device is connected');
    await tab.page.reload();
    await tab.sees('The device is connected');
    expect(await device.poll()).toHaveProperty('access_token');
  });

  test('a code can be mistyped and denied, and used or rate-limited codes say what to do', async () => {
    const [device, tab] = [await startDevice(), await open({ as: await system.account(), javaScript })];
    await tab.visit('/device');
    await tab.submit({ Code: 'BCD' }, 'Continue');
    expect(await tab.problemOf('Code')).toContain('eight letters');
    await tab.submit({ Code: device.user_code.toLowerCase().replace('-', ' ') }, 'Continue');
    await tab.press('Deny');
    await tab.sees('The device was turned away');
    expect((await device.poll()).error).toBe('access_denied');
    await tab.visit(device.verification_uri_complete);
    await tab.press('Continue');
    expect(await tab.problemOf('Code')).toContain('start again on the device');
    await tab.press('Continue');
    await tab.press('Continue');
    await tab.sees(/again in \d+ minutes/);
  });

  test('a user disconnects an app, and their activity names it', async () => {
    const [app, user] = [await registerApp(system, { name: MARKUP }), await system.user()];
    const tokens = await app.tokens(user.device, { scope: 'email read', resource: RESOURCE });
    const tab = await open({ as: user, javaScript });
    await tab.visit('/account/devices');
    await tab.sees(`Sees your email address. Acts as you at ${RESOURCE}. May use read.`, tab.section('apps'));
    await tab.confirm(`Disconnect : ${MARKUP}`, 'Disconnect app');
    await tab.sees('No connected apps');
    await app.expectEnded(tokens, RESOURCE);
    await tab.link('Activity').click();
    await tab.sees(new RegExp(`App disconnected\\s+${RegExp.escape(MARKUP)}`), tab.section('activity'));
  });

  test('an admin registers an app, changes it, replaces its secret and removes it', async () => {
    const [tab, { device }] = [
      await open({ as: await system.account({ role: 'admin' }), javaScript }),
      await system.user(),
    ];
    await tab.visit('/admin/apps');
    await tab.link('Register an app').click();
    await tab.field('Consent').selectOption('true');
    const fields = {
      Name: MARKUP,
      'Redirect URIs': `${CALLBACK}\njavascript:alert(1)`,
      Scopes: 'read, write',
      Resources: RESOURCE,
      'Back-channel logout URI': 'http://app.example.com',
    };
    await tab.submit(fields, 'Register app');
    expect(await tab.problemOf('Redirect URIs')).toMatch(/^javascript:alert\(1\): Use https/);
    expect(await tab.problemOf('Back-channel logout URI')).toContain('Use https');
    expect(await tab.field('Redirect URIs').inputValue()).toBe(fields['Redirect URIs']);
    await tab.submit({ 'Redirect URIs': ` ${CALLBACK}\n\n`, 'Back-channel logout URI': '' }, 'Register app');
    await tab.sees(`${system.url}/.well-known/openid-configuration`);
    const settings = await shownSettings(tab);
    expect(settings.GATEHOUSE_URL).toBe(system.url);
    const app = new OAuthApp(system, settings.GATEHOUSE_CLIENT_ID, settings.GATEHOUSE_CLIENT_SECRET);
    const tokens = await app.tokens(device);

    await tab.link('Done').click();
    await tab.field('Device flow').selectOption('true');
    expect(await tab.page.content()).not.toContain(app.secret);
    await tab.submit({ 'Post-logout redirect URIs': CALLBACK }, 'Save settings');
    await tab.sees('The settings are saved');
    expect((await app.manage('GET')).json).toMatchObject({
      name: MARKUP,
      trusted: true,
      device: true,
      scopes: ['read', 'write'],
      resources: [RESOURCE],
      redirect_uris: [CALLBACK],
      post_logout_redirect_uris: [CALLBACK],
      backchannel_logout_uri: null,
    });

    await tab.confirm('Replace the secret', 'Replace secret');
    await tab.sees('Copy the secret now');
    const renewed = new OAuthApp(system, app.id, (await shownSettings(tab)).GATEHOUSE_CLIENT_SECRET);
    expect(renewed.secret).not.toBe(app.secret);
    for (const each of [app, renewed]) await each.post('introspect', { token: tokens.access_token }).expect(200);

    await tab.press('Remove');
    await tab.sees('about five seconds', tab.dialog);
    await app.check(tokens).expect(200);
    await tab.button('Remove app').click();
    if (javaScript) await tab.sees('Waiting until this holds everywhere', tab.dialog);
    await tab.sees('The app is removed');
    await app.expectEnded(tokens);
  });
});

test('a device’s code that was answered in another tab is not answered again', async () => {
  const [device, tab] = [await startDevice(), await open({ as: await system.account() })];
  const second = await tab.another();
  for (const each of [tab, second]) {
    await each.visit(device.verification_uri_complete);
    await each.press('Continue');
  }
  await second.press('Deny');
  await tab.press('Allow');
  expect(await tab.problemOf('Code')).toContain('used or expired');
  expect((await device.poll()).error).toBe('access_denied');
});

test('an app whose id is a URL is shown with that host, and can be disconnected and removed', async () => {
  const [app, user] = [new OAuthApp(system, DOCUMENT), await system.user({ role: 'admin' })];
  const tab = await open({ as: user });
  await tab.page.goto(`/oauth/authorize?${app.request({ resource: RESOURCE }).request}`);
  await tab.sees(/comes from agent\.example\.com[^]*go on to app\.example\.com/);

  const first = await app.tokens(user.device, { resource: RESOURCE });
  await tab.visit('/account/devices');
  await tab.sees(/Not checked by an admin\s+Comes from agent\.example\.com/, tab.section('apps'));
  await tab.confirm(/^Disconnect/, 'Disconnect app');
  await app.expectEnded(first, RESOURCE);

  const second = await app.tokens(user.device, { resource: RESOURCE });
  await tab.visit(`/admin/events?user_id=${user.id}&type=app_disconnected`);
  await tab.link(`app ${DOCUMENT}`).click();
  await tab.sees('No admin registered this app.');
  await tab.confirm('Remove', 'Remove app');
  await tab.sees('The app is removed');
  await app.check(second, { audience: RESOURCE }).expect(401);
});
