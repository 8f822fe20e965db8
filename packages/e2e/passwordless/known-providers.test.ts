import { randomInt, randomUUID } from 'node:crypto';
import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { expectSignedOut, openCallback, MockProvider, newEmail, registerApp, until, useSystem } from '../src/index.ts';
import { internetOf, microsoftIssuer, MockApple, MockGithub, mockMicrosoft } from '../src/scenarios/known-providers.ts';
import { askForCode, attemptOf, finishByCode, identitiesOf, me } from '../src/scenarios/passwordless.ts';

const PERSONAL = '9188040d-6c67-4c5b-b112-36a304b66dad';

const providers = {
  google: new MockProvider('https://accounts.google.com'),
  github: new MockGithub('https://github.com', 'https://api.github.com'),
  microsoft: mockMicrosoft(),
  apple: new MockApple(),
};
const { github, microsoft, apple } = providers;
const enterprise = new MockGithub('https://git.example.com', 'https://git.example.com/api/v3');

const system = useSystem({
  settings: Object.assign(
    { EMAIL_SIGNIN: 'on' },
    ...Object.entries(providers).map(([id, provider]) => provider.settings(id, { ISSUER: undefined })),
  ),
  internet: internetOf(...Object.values(providers), enterprise),
});

const atGithub = (email, verified = true) => ({
  id: randomInt(2 ** 40),
  login: 'octocat',
  email: 'public@example.com',
  emails: [
    { email: newEmail(), primary: false, verified: true },
    { email, primary: true, verified },
  ],
});
const atMicrosoft = (email, { tid = randomUUID(), ...more } = {}) => ({
  ...{ iss: microsoftIssuer(tid), sub: randomUUID(), tid, oid: randomUUID(), email },
  ...more,
});
const saying = (claims) => (email) => ({ sub: randomUUID(), email, ...claims });

/** How a sign-in at a provider ends: `in`, the next step that is required, or the problem. */
async function outcome(id, claims, browser = system.device(), provider = providers[id]) {
  const arrived = await provider.signIn(browser, id, claims);
  const result = arrived.problem ?? (arrived.attempt ? (await attemptOf(browser, arrived)).step : 'in');
  await browser.get('/api/me').expect(result === 'in' ? 200 : 401);
  return result;
}

async function userOf(id, claims) {
  const browser = system.device();
  expect(await outcome(id, claims, browser)).toBe('in');
  return me(browser);
}

describe.concurrent('an email address is trusted only as far as its provider verifies it:', () => {
  test.for([
    ['google', 'Workspace', saying({ email_verified: true, hd: 'example.com' }), 'in', 'in'],
    ['google', 'verified once', saying({ email_verified: true }), 'code', 'code'],
    ['google', '"false"', saying({ email_verified: 'false', hd: 'example.com' }), 'code', 'code'],
    ['github', 'verified', (email) => atGithub(email), 'in', 'code'],
    ['github', 'not verified', (email) => atGithub(email, false), 'code', 'code'],
    ['github', '"false"', (email) => atGithub(email, 'false'), 'code', 'code'],
    [
      'github',
      'no permission to read email addresses',
      (email) => ({ id: randomInt(2 ** 40), email }),
      'email',
      'email',
    ],
    ['microsoft', 'a bare address', (email) => atMicrosoft(email, { email_verified: true }), 'code', 'code'],
    ['microsoft', 'xms_edov true', (email) => atMicrosoft(email, { xms_edov: true, acct: 0 }), 'in', 'in'],
    ['microsoft', 'xms_edov "1"', (email) => atMicrosoft(email, { xms_edov: '1', acct: '0' }), 'in', 'in'],
    ['microsoft', 'a guest', (email) => atMicrosoft(email, { xms_edov: true, acct: 1 }), 'in', 'code'],
    ['microsoft', 'no acct', (email) => atMicrosoft(email, { xms_edov: true }), 'in', 'code'],
    [
      'microsoft',
      'a personal account',
      (email) => atMicrosoft(email, { xms_edov: true, acct: 0, tid: PERSONAL }),
      'in',
      'code',
    ],
    ['microsoft', 'xms_edov "0"', (email) => atMicrosoft(email, { xms_edov: '0' }), 'code', 'code'],
    ['microsoft', 'xms_edov "false"', (email) => atMicrosoft(email, { xms_edov: 'false' }), 'code', 'code'],
    ['apple', '"true"', saying({ email_verified: 'true' }), 'in', 'code'],
    ['apple', '"false"', saying({ email_verified: 'false' }), 'code', 'code'],
    ['apple', 'no address', saying({ email: undefined }), 'email', 'email'],
  ])('%s, %s', async ([id, , claimsFor, whenNew, whenTaken]) => {
    const email = newEmail();
    expect(await outcome(id, claimsFor(email))).toBe(whenNew);
    // Only a provider that may join an existing account confirms a new one.
    expect(await system.sql('select from users where email = $1 and confirmed_at is not null', email)).toHaveLength(
      whenTaken === 'in' ? 1 : 0,
    );
    expect(await outcome(id, claimsFor((await system.account()).email))).toBe(whenTaken);
  });
});

describe('an account that GitHub opened with an email address that it verified long ago', () => {
  async function opened() {
    const [email, device] = [newEmail(), system.device()];
    const claims = atGithub(email);
    expect(await outcome('github', claims, device)).toBe('in');
    return { email, device, claims };
  }

  test('goes to the present owner of the mailbox, and its opener keeps nothing', async () => {
    const former = await opened();
    const script = await system.script(former);
    const tokens = await (await registerApp(system)).tokens(former.device);
    expect(decodeJwt(tokens.id_token)).toMatchObject({ email: former.email, email_verified: false });

    const owner = await askForCode(system, former.email);
    expect(owner.mail.text).toMatch(/never confirmed/);
    await owner.enter().expect(200);
    await expectSignedOut(former.device);
    await script.get('/api/me').expect(401);
    expect(await identitiesOf(owner.browser)).toEqual([]);
    expect(await outcome('github', former.claims)).toBe('code');
  });

  test.for([
    [
      'the welcome link',
      async ({ email, device }) =>
        device.patch(`/api/confirmations/${await system.mail.takeLink(email, 'confirmations')}`, {}).expect(200),
    ],
    ['a mailed code', async ({ email, device }) => (await askForCode(system, email, device)).enter().expect(200)],
  ])('loses nothing when %s confirms it in its own session', async ([, confirm]) => {
    const user = await opened();
    const script = await system.script(user);
    await confirm(user);
    expect(await me(script)).toMatchObject({ confirmed: true });
    expect(await identitiesOf(user.device)).toHaveLength(1);
  });

  test('is claimed from a browser whose session of it has ended', async () => {
    const user = await opened();
    const script = await system.script(user);
    await user.device.copy().delete('/api/signin').expect(200);
    await (await askForCode(system, user.email, user.device)).enter().expect(200);
    await script.get('/api/me').expect(401);
  });

  test('needs our code first where confirmation is required', async () => {
    await system.restart({ EMAIL_CONFIRMATION: 'required' });
    const [claims, browser] = [atGithub(newEmail()), system.device()];
    await finishByCode(system, browser, await github.signIn(browser, 'github', claims));
    expect(await me(browser)).toMatchObject({ confirmed: true });
    await system.restart();
  });
});

describe('Google', () => {
  test('is trusted for gmail.com, and for no domain that only looks like it', async () => {
    const { email, id } = await system.account({ email: 'somebody@gmail.com' });
    expect(await userOf('google', { sub: '1', email: 'SomeBody@gmail.com' })).toMatchObject({ id, email });
    for (const other of ['a@notgmail.com', 'a@gmail.com.example.com', 'a@ｇmail.com'])
      expect(await outcome('google', { sub: randomUUID(), email: other })).toBe('code');
  });

  test('is one issuer with and without https://', async () => {
    const claims = { sub: '2', email: 'both@gmail.com' };
    const user = await userOf('google', { ...claims, iss: 'accounts.google.com' });
    expect(await userOf('google', { ...claims, email: 'other@gmail.com' })).toEqual(user);
    expect(await outcome('google', { ...claims, iss: 'accounts.example.com' })).toBe('failed');
  });
});

describe('Apple', () => {
  test('answers with a cross-site POST without cookies, and only the name is taken from its user field', async () => {
    const [browser, email] = [system.device(), newEmail()];
    const callback = new URL(await apple.visit(browser, 'apple', saying({ email_verified: true })(email)));
    expect(apple.requests.at(-1)).toMatchObject({ response_mode: 'form_post', scope: 'openid name email' });
    const user = JSON.stringify({ name: { firstName: 'Zoë', lastName: '山田' }, email: newEmail() });
    const form = new URLSearchParams([...callback.searchParams, ['user', user], ['id_token', 'unasked']]);
    const crossSite = { origin: apple.url, 'sec-fetch-site': 'cross-site' };
    const location = (await system.device().post(callback.pathname, form, crossSite).expect(303)).headers.get(
      'Location',
    );
    expect(location).not.toContain('unasked');
    expect(await openCallback(browser, location)).toEqual({ path: '/' });
    expect(await me(browser)).toMatchObject({ email, name: 'Zoë 山田' });
  });

  test('needs the email address only the first time', async () => {
    const [claims, browser] = [saying({ email_verified: true })(newEmail()), system.device()];
    const user = await userOf('apple', claims);
    await apple.signIn(browser, 'apple', { sub: claims.sub });
    expect(await me(browser)).toEqual(user);
    expect(await identitiesOf(browser)).toMatchObject([{ provider_name: 'Apple', email: claims.email }]);
    expect(await outcome('apple', { error: 'user_cancelled_authorize' })).toBe('cancelled');
  });
});

describe('Microsoft', () => {
  const owned = (more) => atMicrosoft(newEmail(), { xms_edov: true, acct: 0, ...more });

  test('identifies a user by tenant and object id, and not by `sub`', async () => {
    const claims = owned();
    const { id } = await userOf('microsoft', claims);
    expect((await userOf('microsoft', owned({ tid: claims.tid, oid: claims.oid }))).id).toBe(id);
    expect((await userOf('microsoft', owned({ sub: claims.sub, oid: claims.oid }))).id).not.toBe(id);
  });

  test('refuses a tenant that is not the issuer’s, or no GUID', async () => {
    for (const wrong of [{ iss: microsoftIssuer(randomUUID()) }, { tid: '{tenantid}' }, { oid: undefined }])
      expect(await outcome('microsoft', owned(wrong))).toBe('failed');
  });

  test('refuses a key that signs for another tenant', async ({ onTestFinished }) => {
    const { key } = microsoft;
    onTestFinished(() => void (microsoft.key = key));
    microsoft.key = { issuer: microsoftIssuer(PERSONAL) };
    expect(await outcome('microsoft', owned())).toBe('failed');
    expect(await outcome('microsoft', owned({ tid: PERSONAL }))).toBe('in');
  });

  test('keeps to the accounts that TENANT names, and an identity survives a change of it', async () => {
    const claims = owned();
    const user = await userOf('microsoft', claims);
    await system.restart({ PROVIDER_MICROSOFT_TENANT: 'organizations' });
    expect(await outcome('microsoft', owned({ tid: PERSONAL }))).toBe('failed');
    expect(await outcome('microsoft', owned())).toBe('in');

    microsoft.metadata = { issuer: microsoftIssuer(claims.tid) };
    await system.restart({ PROVIDER_MICROSOFT_TENANT: claims.tid.toUpperCase() });
    expect(await outcome('microsoft', owned())).toBe('failed');
    expect(await userOf('microsoft', claims)).toEqual(user);
  });
});

describe('GitHub', () => {
  test('identifies a user by numeric id, and not by login', async () => {
    const [email, name] = [newEmail(), 'Mona'];
    const claims = { ...atGithub(email), name };
    const user = await userOf('github', claims);
    expect(user).toMatchObject({ email, name, username: null });
    expect(github.requests.at(-1)).toMatchObject({ code_challenge_method: 'S256', scope: 'user:email' });
    expect(await userOf('github', { ...atGithub(newEmail()), id: claims.id, login: 'renamed' })).toEqual(user);
    expect((await userOf('github', atGithub(newEmail()))).id).not.toBe(user.id);
    expect(await outcome('github', { ...claims, id: undefined })).toBe('failed');
  });

  test('is linked to an existing account after a mailed code', async () => {
    const [{ id, email }, browser] = [await system.account(), system.device()];
    expect((await finishByCode(system, browser, await github.signIn(browser, 'github', atGithub(email)))).status).toBe(
      200,
    );
    expect((await me(browser)).id).toBe(id);
    expect(await identitiesOf(browser)).toMatchObject([{ provider: 'github', email }]);
  });

  test('reports errors with the status 200, and their name is logged', async () => {
    const browser = system.device();
    const callback = await github.visit(browser, 'github', atGithub(newEmail()));
    expect(await openCallback(browser, callback.replace('code=', 'code=x'))).toMatchObject({ problem: 'failed' });
    await until('the reason', () => system.log.some((line) => line.includes('bad_verification_code')));
  });

  test('on an Enterprise Server has its own user ids, and those from before cannot sign in', async () => {
    const [claims, before, after] = [atGithub(newEmail()), system.device(), system.device()];
    await github.signIn(before, 'github', claims);
    await before
      .patch(`/api/confirmations/${await system.mail.takeLink((await me(before)).email, 'confirmations')}`, {})
      .expect(200);
    await system.restart(enterprise.settings('github', { ISSUER: undefined, URL: `${enterprise.url}/` }));
    expect(await outcome('github', { ...atGithub(newEmail()), id: claims.id }, after, enterprise)).toBe('in');
    expect((await me(after)).id).not.toBe((await me(before)).id);

    await openCallback(before, await enterprise.visitToLink(before, { provider: 'github' }, atGithub(newEmail())));
    const [former, present] = await identitiesOf(before);
    await before.delete(`/api/me/identities/${present.id}`).expect(422, 'last_way_in');
    await before.delete(`/api/me/identities/${former.id}`).expect(200);
  });
});
