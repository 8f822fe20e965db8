import { describe, expect, test } from 'vitest';
import { startAppSite } from '../src/browser/app-site.ts';
import { useChromium, WITH_AND_WITHOUT_JAVASCRIPT } from '../src/browser/chromium.ts';
import { inspect } from '../src/browser/inspect.ts';
import { newEmail, registerApp, useSystem } from '../src/index.ts';

const system = useSystem({ shape: 'site' });
const open = useChromium(system);

const FIFTY = Array.from({ length: 50 }, (_, index) => `z.${index}`.padEnd(64, 'g'));
const groupsOf = async ({ id }) => (await system.manage('GET', id)).json.groups;

describe.each(WITH_AND_WITHOUT_JAVASCRIPT)('$mode', ({ javaScript }) => {
  test('an admin gives groups to an invited user, to themselves and to an app, and finds the members', async () => {
    const [admin, email, team] = [await system.account({ role: 'admin' }), newEmail(), `team:${javaScript}`];
    const tab = await open({ as: admin, javaScript });
    await tab.visit('/admin/users');
    await tab.confirm('Invite user', 'Send invitation', { Email: email, Groups: `${team}, Editors` });
    await tab.sees(email);

    await tab.visit(`/admin/users/${admin.id}`);
    await tab.submit({ Groups: `${team}, Sales Team` }, 'Save groups', tab.section('groups'));
    expect(await tab.problemOf('Groups', tab.section('groups'))).toContain('“Sales Team”');
    expect(await groupsOf(admin)).toEqual([]);
    await tab.submit({ Groups: `${team},` }, 'Save groups', tab.section('groups'));
    await tab.sees(`Groups changed: added to ${team}`);

    await tab.visit('/admin/groups');
    await tab.sees(new RegExp(`${team}\\s+2 members`));
    await tab.page.getByRole('link', { name: new RegExp(`Members.*${team}`) }).click();
    await tab.sees(email);
    expect(await tab.page.locator('tbody tr').count()).toBe(2);
    expect(await tab.field('Filter by group').inputValue()).toBe(team);

    await tab.visit('/admin/apps/new');
    await tab.submit({ Name: team, 'Redirect URIs': 'https://app.example.com/back', Groups: team }, 'Register app');
    await tab.link('Done').click();
    await tab.sees('Save settings');
    expect(await tab.field('Groups').inputValue()).toBe(team);
  });
});

test('groups in use are offered and completed, and the pages hold fifty long ones', async () => {
  const [user, crowded] = [await system.account(), await system.account({ groups: JSON.stringify(FIFTY) })];
  await system.account({ groups: '["editors", "reviewers"]' });
  const tab = await open({ as: await system.account({ role: 'admin' }) });
  await tab.visit(`/admin/users/${user.id}`);
  await tab.fill({ Groups: 'new, revi' }, tab.section('groups'));
  await tab.press('Add reviewers');
  await tab.press('Add editors');
  await tab.press('Save groups');
  expect(await groupsOf(user)).toEqual(['new', 'reviewers', 'editors']);
  await inspect(tab, 'user-groups');

  await system.manage('PATCH', crowded.id, { groups: FIFTY.slice(1) });
  const pages = { 'user-crowded': `/admin/users/${crowded.id}`, groups: '/admin/groups?limit=8' };
  for (const [name, path] of Object.entries({ 'users-of-group': `/admin/users?group=${FIFTY[1]}`, ...pages })) {
    await tab.visit(path);
    await inspect(tab, name);
  }
});

test('somebody outside an app’s groups is told so, on a device’s page too, and can go back', async () => {
  const [site, user] = [await startAppSite(system, { groups: ['staff'] }), await system.account()];
  const tab = await open({ as: user });
  await tab.page.goto(site.signInPath());
  await tab.sees(/Reports is only for some groups[^]*Switch account/);
  await inspect(tab, 'app-refused');
  await tab.link('Return to the app').click();
  expect(await site.waitForCallback(tab)).toMatchObject({ error: 'access_denied', state: 'a b&c' });

  const { shown } = await (await registerApp(system, { groups: ['staff'], device: true })).startDeviceFlow();
  await tab.visit(shown.verification_uri_complete);
  await tab.press('Continue');
  await tab.sees('Reports is only for some groups');
  await inspect(tab, 'device-refused');
});

test('an ID token with fifty long groups works as a hint, through a sign-in and for a logout', async () => {
  const [site, user] = [await startAppSite(system), await system.account({ groups: JSON.stringify(FIFTY) })];
  const first = await open({ as: user });
  await first.page.goto(site.signInPath({ scope: 'openid groups' }));
  const { id_token } = await site.signedIn(first);

  const tab = await open();
  await tab.visit(site.signInPath({ scope: 'openid groups', id_token_hint: id_token }));
  await tab.signIn(user);
  const tokens = await site.signedIn(tab);
  expect(tokens.claims.groups).toEqual(FIFTY);
  await tab.page.goto(site.logoutPath(tokens));
  expect(await site.waitForCallback(tab)).toEqual({ state: 'bye' });
  await site.app.expectEnded(tokens);
});
