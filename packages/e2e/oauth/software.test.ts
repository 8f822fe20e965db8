// Third-party software, unmodified, against the whole site in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as client from 'openid-client';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from '../src/browser/chromium.ts';
import { run } from '../src/programs/outside-project.ts';
import { startServer } from '../src/programs/programs.ts';
import { example, withPorts } from '../src/programs/examples.ts';
import { freePort, newKey, registerApp, RESOURCE, ROOT, useSystem } from '../src/index.ts';
import { projectOf, runNode, startCallback } from './support/programs.ts';

const site = useSystem({ shape: 'site' });
const open = useChromium(site);

const NODE = ['--env-file=.env', 'app.mjs'];
const settingsOf = ({ id, secret }) => ({
  GATEHOUSE_URL: site.url,
  GATEHOUSE_CLIENT_ID: id,
  GATEHOUSE_CLIENT_SECRET: secret,
  AUTH_SECRET: newKey(),
});

/** Runs the docs' example that imports `name`, registered with the URLs in row `row` of that page's table. */
async function startExample(name, row) {
  const port = await freePort();
  const line = readFileSync(join(ROOT, 'docs/apps.md'), 'utf8')
    .split('\n')
    .find((each) => each.startsWith(`| ${row} `));
  const [callback, afterLogout, backchannel_logout_uri] = withPorts(line, { 3000: port }).match(/http[^`]+/g);
  const app = await registerApp(site, {
    redirect_uris: [callback],
    post_logout_redirect_uris: afterLogout && [afterLogout],
    backchannel_logout_uri,
  });
  const cwd = projectOf(withPorts(example('docs/apps.md', 'js', `from '${name}'`), { 3000: port }), settingsOf(app));
  onTestFinished(await startServer(port, process.execPath, NODE, { cwd }));
  return `http://127.0.0.1:${port}`;
}

async function signIn(tab, account) {
  await tab.isAt(/^\/signin/);
  await tab.ready();
  await tab.signIn(account);
}

const body = (tab) => tab.page.locator('body');

test('express-openid-connect signs in and out, and a reset reaches it by the back channel', async () => {
  const [url, account, tab] = [
    await startExample('express-openid-connect', 'express-openid-connect'),
    await site.account(),
    await open(),
  ];
  await tab.page.goto(url);
  await signIn(tab, account);
  await tab.sees(account.email, body(tab));

  // Chromium requests the favicon at an unpredictable time. A response with a cookie could undo the logout below.
  const icon = await tab.page.request.get(`${url}/favicon.ico`);
  expect(icon.headers()).not.toHaveProperty('set-cookie');

  /** Returns a function that replays the app's current cookie, and returns the app's response. */
  async function copySession() {
    const headers = { Cookie: `appSession=${(await tab.cookie('appSession')).value}` };
    const status = async () => (await fetch(url, { headers, redirect: 'manual' })).status;
    expect(await status()).toBe(200);
    return status;
  }

  // The app requires a user, so after the logout it redirects to Gatehouse, which must ask for a new sign-in.
  const first = await copySession();
  await tab.page.goto(`${url}/logout`);
  // This library applies a logout token to all of the user's sessions, so a late one would end the next session too.
  await expect.poll(first).toBe(302);
  await signIn(tab, account);
  await tab.sees(account.email, body(tab));

  const second = await copySession();
  await site.resetPassword(account.email);
  await expect.poll(second).toBe(302);
  await tab.page.goto(url);
  await tab.isAt(/^\/signin/);
});

test('Auth.js signs in, and keeps its own session through a reset', async () => {
  const [url, account, tab] = [
    await startExample('@auth/express', 'Auth.js'),
    await site.account({ name: 'Zoë' }),
    await open(),
  ];
  // Its page would fetch a logo for the button.
  await tab.page.route(
    ({ protocol }) => protocol === 'https:',
    (route) => route.abort(),
  );
  await tab.page.goto(`${url}/auth/signin?callbackUrl=/auth/session`);
  await tab.page.getByRole('button', { name: 'Sign in with Gatehouse' }).click();
  await signIn(tab, account);
  await tab.isAt('/auth/session');
  await site.resetPassword(account.email);
  const session = await (await tab.page.request.get(`${url}/auth/session`)).json();
  expect(session.user).toEqual({ id: account.id, email: account.email, name: 'Zoë' });
});

test('openid-client goes through the code flow, userinfo, a refresh, introspection, revocation and logout', async () => {
  const [callback, account, tab] = [await startCallback(), await site.account(), await open()];
  const app = await registerApp(site, {
    trusted: false,
    redirect_uris: [callback.url],
    post_logout_redirect_uris: [callback.url],
  });
  const execute = [client.allowInsecureRequests, client.enableNonRepudiationChecks];
  const config = await client.discovery(new URL(site.url), app.id, {}, client.ClientSecretBasic(app.secret), {
    execute,
  });

  async function codeFlow(onPages) {
    const checks = {
      pkceCodeVerifier: client.randomPKCECodeVerifier(),
      expectedState: client.randomState(),
      expectedNonce: client.randomNonce(),
      maxAge: 600,
    };
    const request = client.buildAuthorizationUrl(config, {
      redirect_uri: callback.url,
      scope: 'openid email read',
      resource: RESOURCE,
      code_challenge: await client.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
      code_challenge_method: 'S256',
      state: checks.expectedState,
      nonce: checks.expectedNonce,
      max_age: '600',
    });
    await tab.page.goto(request.href);
    await onPages?.();
    return client.authorizationCodeGrant(config, await callback.reachedBy(tab), checks, { resource: RESOURCE });
  }

  const first = await codeFlow(async () => {
    await signIn(tab, account);
    await tab.press('Allow');
  });
  expect(first.claims()).toMatchObject({ sub: account.id, email: account.email });
  expect(await client.fetchUserInfo(config, first.access_token, account.id)).toMatchObject({ email_verified: true });
  const renewed = await client.refreshTokenGrant(config, first.refresh_token);
  expect(await client.tokenIntrospection(config, renewed.access_token)).toMatchObject({ active: true, aud: RESOURCE });
  await client.tokenRevocation(config, renewed.refresh_token);
  await expect(client.refreshTokenGrant(config, renewed.refresh_token)).rejects.toMatchObject({
    error: 'invalid_grant',
  });
  await expect(client.fetchUserInfo(config, renewed.access_token, account.id)).rejects.toMatchObject({
    cause: [{ scheme: 'bearer', parameters: { error: 'invalid_token' } }],
  });

  const second = await codeFlow();
  const logout = { id_token_hint: second.id_token, post_logout_redirect_uri: callback.url, state: 'bye' };
  await tab.page.goto(client.buildEndSessionUrl(config, logout).href);
  expect((await callback.reachedBy(tab)).search).toBe('?state=bye');
  expect(await client.tokenIntrospection(config, second.access_token)).toEqual({ active: false });
});

test('a command-line tool signs in by a code that is typed into a browser', async () => {
  const [account, tab] = [await site.account(), await open()];
  const cwd = projectOf(example('docs/apps.md', 'js', 'initiateDeviceAuthorization'), {});
  const alias = `gatehouse() { "$NODE" "$MAIN" "$@"; }`;
  const variables = {
    NODE: process.execPath,
    MAIN: join(ROOT, 'packages/cli/src/main.ts'),
    DATABASE_URL: site.settings.DATABASE_URL,
    APP_URL: site.url,
  };
  await run(cwd, 'sh', ['-c', `${alias}; ${example('docs/apps.md', 'sh', '--device')}`], variables);
  const tool = runNode(NODE, cwd);
  const [, page, code] = await tool.prints(/Open (\S+) and enter (\S+)\n/);
  await tab.page.goto(page);
  await signIn(tab, account);
  await tab.submit({ Code: code }, 'Continue');
  await tab.sees('Deploy tool');
  await tab.press('Allow');
  expect(await tool.ended).toEqual({ status: 0, output: expect.stringContaining(`Signed in as ${account.email}`) });
});
