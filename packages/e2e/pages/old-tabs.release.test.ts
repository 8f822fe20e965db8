import { describe, expect, test } from 'vitest';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { formOf, newEmail, registerApp, useSystem, WebhookReceiver } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('an old tab saves only what was changed in it, $mode', ({ javaScript }) => {
  const openAsAdmin = async () => open({ as: await system.account({ role: 'admin' }), javaScript });
  const stored = async ({ id }) => (await system.manage('GET', id)).json;

  test('in the user’s own profile, also after a mistake and on a second save', async () => {
    const user = await system.account();
    const tab = await open({ as: user, javaScript });
    await tab.visit('/account');
    await system.manage('PATCH', user.id, { name: 'Newer' });
    await tab.submit({ Username: '!' }, 'Save profile');
    await tab.problemOf('Username');
    await tab.submit({ Username: `own${javaScript}` }, 'Save profile');
    expect(await stored(user)).toMatchObject({ name: 'Newer', username: `own${javaScript}` });

    await system.manage('PATCH', user.id, { username: `newer${javaScript}` });
    await tab.submit({ Name: '' }, 'Save profile');
    expect(await stored(user)).toMatchObject({ name: null, username: `newer${javaScript}` });
  });

  test('in a user’s profile and role', async () => {
    const [tab, user] = [await openAsAdmin(), await system.account({ role: 'manager' })];
    await tab.visit(`/admin/users/${user.id}`);
    await system.manage('PATCH', user.id, { username: `other${javaScript}`, role: 'user' });
    await tab.submit({ Name: 'Renamed' }, 'Save profile');
    await tab.press('Save role');
    await tab.sees('nothing was saved');
    expect(await stored(user)).toMatchObject({ name: 'Renamed', username: `other${javaScript}`, role: 'user' });
  });

  test('in an app’s settings', async () => {
    const [tab, app] = [await openAsAdmin(), await registerApp(system, { scopes: ['a:read', 'b:read'] })];
    const old = await tab.another();
    for (const each of [tab, old]) await each.visit(`/admin/apps/${app.id}`);
    await tab.submit({ Groups: 'staff', Scopes: 'a:read' }, 'Save settings');
    await old.submit({ Name: 'Renamed' }, 'Save settings');
    await old.sees('The settings are saved');
    const values = ['Name', 'Groups', 'Scopes'].map((label) => old.field(label).inputValue());
    expect(await Promise.all(values)).toEqual(['Renamed', 'staff', 'a:read']);
  });

  test('in a webhook’s settings', async () => {
    const [tab, receiver] = [await openAsAdmin(), await WebhookReceiver.start(system)];
    await tab.visit(`/admin/webhooks/${receiver.id}`);
    const url = `${receiver.url}?newer`;
    await receiver.manage('PATCH', '', { url, events: ['user.created', 'user.updated'] });
    await tab.page.getByLabel('user.created').uncheck();
    await tab.press('Save settings');
    expect(await receiver.manage('GET')).toMatchObject({ url, events: ['user.updated'] });
  });
});

test('an old tab does not claim to cancel an email change that was confirmed or replaced', async () => {
  const [user, email] = [await system.user(), newEmail()];
  const tab = await open({ as: user, javaScript: false });
  const request = (to) => user.device.post('/api/me/email', { email: to, current_password: user.password }).expect(200);
  await request(newEmail());
  await tab.visit('/account');
  await request(email);
  await tab.press('Cancel change');
  await tab.sees(new RegExp(`${email}\\s+Waiting[^]*Nothing was cancelled`));

  await user.device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200);
  await tab.press('Cancel change');
  await tab.sees(new RegExp(`${email}\\s+Confirmed[^]*Nothing was cancelled`));
});

test('the forms of the earlier single account page still work', async () => {
  const { device, password } = await system.user();
  const post = (path, fields, headers) => device.post(path, formOf(fields), { origin: system.url, ...headers });
  const [plain, script] = [
    { accept: 'text/html', 'sec-fetch-site': 'same-origin' },
    { accept: 'application/json', 'x-sveltekit-action': 'true' },
  ];
  const key = { name: 'Backup', current_password: password };

  expect((await post('/account?/create_key', key, script)).json.location).toBe('/account/keys');
  const { headers } = await post('/account?/create_key', key, plain).expect(307);
  expect((await post(headers.get('Location'), key, plain).expect(200)).text).toContain('Copy your new key');
  const keys = (await device.get('/api/me/keys')).json;
  expect(keys).toHaveLength(1);
  expect((await post('/account?/revoke_key', { id: keys[0].id }, script)).json.location).toBe('/account/keys');
  expect((await device.get('/api/me/keys')).json).toEqual([]);
});
