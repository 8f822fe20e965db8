// Signing in at a provider: which browser the flow is bound to, which claims are trusted, and what happens on failure.
import { generateKeyPair } from 'jose';
import { describe, expect, test } from 'vitest';
import { openCallback, freePort, MockProvider, newEmail, times, until, useSystem } from '../src/index.ts';
import {
  askForCode,
  attemptOf,
  finishByCode,
  identitiesOf,
  me,
  verifiedClaims,
} from '../src/scenarios/passwordless.ts';

const [acme, plain, slashed, shaky, liar] = await Promise.all(times(5, () => MockProvider.start()));
slashed.metadata = { issuer: `${slashed.url}/` };
liar.metadata = { issuer: acme.url };

const TRUSTED = { TRUST_EMAIL: 'true' };
const system = useSystem({
  settings: {
    EMAIL_SIGNIN: 'on',
    LIMIT_SIGNIN_PER_IP: 3,
    ...acme.settings('acme', TRUSTED),
    ...plain.settings('plain', { ISSUER: `${plain.url}/`, NAME: 'Plain <b>' }),
    ...slashed.settings('slashed', { ...TRUSTED, ISSUER: `${slashed.url}/` }),
    ...slashed.settings('bare', TRUSTED),
    ...shaky.settings('shaky', TRUSTED),
    ...liar.settings('liar'),
    ...acme.settings('limited', { ...TRUSTED, DOMAINS: 'corp.example, Other.Example' }),
    ...acme.settings('wildcard', { ...TRUSTED, DOMAINS: 'corp.example,*.corp.example' }),
    ...acme.settings('down', { ISSUER: `http://127.0.0.1:${await freePort()}` }),
    ...acme.settings('mistyped', { CLIENT_SECRET: 'a-wrong-secret' }),
    ...acme.settings('half', { CLIENT_SECRET: undefined }),
  },
});

async function expectRefused(browser, callback, problem) {
  expect(await openCallback(browser, callback)).toMatchObject({ path: '/signin/provider', problem });
  await browser.get('/api/me').expect(401);
}

describe.concurrent('a provider with DOMAINS', () => {
  test.for([
    ['corp.example', 200],
    ['other.example', 200],
    ['sub.corp.example', 401],
    ['notcorp.example', 401],
    ['example.com', 401],
  ])('opens an account at %s only if that domain is listed', async ([domain, status]) => {
    const [{ email }, browser] = [await system.account({ email: `${crypto.randomUUID()}@${domain}` }), system.device()];
    await acme.signIn(browser, 'limited', { ...verifiedClaims(), email });
    await browser.get('/api/me').expect(status);
  });

  test('is left out if one of them is no domain', async () => {
    const ids = (await system.device().get('/api/site')).json.providers.map(({ id }) => id);
    expect([ids.includes('limited'), ids.includes('wildcard')]).toEqual([true, false]);
  });
});

describe.concurrent('an identity', () => {
  test('opens an account, and finds it again under another email address', async () => {
    const [claims, first, second] = [{ ...verifiedClaims(), name: 'Zoë' }, system.device(), system.device()];
    expect(await acme.signIn(first, 'acme', claims, 'next=/todos?a=1')).toEqual({ path: '/todos', a: '1' });
    const user = await me(first);
    expect(user).toMatchObject({ email: claims.email, name: 'Zoë', confirmed: true, has_password: false });
    await acme.signIn(second, 'acme', { ...claims, email: (await system.account()).email });
    expect(await me(second)).toEqual(user);
  });

  test('is not that of the same subject at another issuer', async () => {
    const [claims, first, second] = [verifiedClaims(), system.device(), system.device()];
    await acme.signIn(first, 'acme', claims);
    await slashed.signIn(second, 'slashed', { ...claims, email: newEmail() });
    expect((await me(second)).id).not.toBe((await me(first)).id);
  });

  test('is the same whether or not its issuer ends in a slash', async () => {
    const [claims, first, second] = [verifiedClaims(), system.device(), system.device()];
    await slashed.signIn(first, 'slashed', claims);
    await slashed.signIn(second, 'bare', { sub: claims.sub });
    expect(await me(second)).toEqual(await me(first));
  });

  test('that signs in twice at once gets one account', async () => {
    const [claims, browsers] = [verifiedClaims(), times(4, () => system.device())];
    const callbacks = await Promise.all(browsers.map((browser) => acme.visit(browser, 'acme', claims)));
    const ends = await Promise.all(browsers.map((browser, index) => openCallback(browser, callbacks[index])));
    expect(ends.filter(({ problem = 'stale' }) => problem !== 'stale')).toEqual([]);
    expect(await system.sql('select from identity_owners where subject = $1', claims.sub)).toHaveLength(1);
  });

  test('stores no invalid name or email address', async () => {
    const browser = system.device();
    const arrived = await acme.signIn(browser, 'acme', { ...verifiedClaims('a@example.com\r\nBcc: b'), name: 'a\0b' });
    expect(await attemptOf(browser, arrived)).toMatchObject({ step: 'email', email: null });
    await (await askForCode(system, newEmail(), browser, { attempt: arrived.attempt })).enter().expect(200);
    expect((await me(browser)).name).toBeNull();
  });
});

describe.concurrent('an email address', () => {
  test.for([
    ['"false"', acme, 'acme', 'false'],
    ['no word', acme, 'acme', undefined],
    ['the word of a provider that is not trusted', plain, 'plain', true],
  ])('is not trusted on %s', async ([, provider, id, email_verified]) => {
    const [owner, browser] = [await system.user(), system.device()];
    const arrived = await provider.signIn(browser, id, { ...verifiedClaims(owner.email), email_verified });
    await browser.get('/api/me').expect(401);
    expect(await identitiesOf(owner.device)).toEqual([]);
    expect((await finishByCode(system, browser, arrived)).status).toBe(200);
    expect(await identitiesOf(owner.device)).toMatchObject([{ provider: id }]);
  });

  test('comes from userinfo together with whether it is verified', async () => {
    const [one, other, browser] = [verifiedClaims(), verifiedClaims(), system.device()];
    acme.userInfo.set(one.sub, one).set(other.sub, { email: other.email });
    const arrived = await acme.signIn(browser, 'acme', { sub: other.sub, email_verified: true });
    expect(await attemptOf(browser, arrived)).toMatchObject({ step: 'code', email: other.email });
    await acme.signIn(browser, 'acme', { sub: one.sub });
    expect((await me(browser)).email).toBe(one.email);
  });

  test('is verified by a code that names the provider, and works only in the browser that came from it', async () => {
    const [owner, stranger] = [await system.user(), system.device()];
    const arrived = await plain.signIn(stranger, 'plain', verifiedClaims(owner.email));
    const [{ challenge }, { code, link, mail }] = [
      await attemptOf(stranger, arrived),
      await system.mail.takeCode(owner.email),
    ];
    expect(mail.subject).toContain('Plain <b>');
    expect(mail.html).not.toContain('Plain <b>');
    await owner.device.get(`/api/signin/attempts/${arrived.attempt}`).expect(401, 'invalid_challenge');
    await owner.device.post('/api/signin', { challenge, code }).expect(401, 'invalid_challenge');
    await owner.device.post('/api/signin', { link }).expect(401, 'invalid_link');
    // A code that the owner asked for is no use either.
    const own = await askForCode(system, owner.email);
    await stranger.post('/api/signin', { challenge, code: own.code }).expect(401, 'invalid_code');
    expect(await identitiesOf(owner.device)).toEqual([]);
  });
});

describe.concurrent('a flow at a provider', () => {
  test('ends only in its own browser, and once', async () => {
    const [browser, other] = [system.device(), system.device()];
    const callback = await acme.visit(browser, 'acme', verifiedClaims());
    await acme.visit(other, 'acme', verifiedClaims());
    await expectRefused(other, callback, 'stale');
    const thief = browser.copy();
    expect(await openCallback(browser, callback)).toEqual({ path: '/' });
    expect(await openCallback(browser, callback)).toMatchObject({ problem: 'stale' });
    await expectRefused(thief, callback, 'failed');
  });

  test('ends only at its own provider', async () => {
    const browser = system.device();
    const callback = await slashed.visit(browser, 'slashed', verifiedClaims());
    await expectRefused(browser, callback.replace('/slashed/', '/bare/'), 'stale');
    await expectRefused(browser, callback.replace('/slashed/', '/nobody/'), 'not_offered');
    await expectRefused(browser, `${callback}&iss=${acme.url}`, 'failed');
  });

  test('accepts no code from another flow', async () => {
    const [victim, thief] = [system.device(), system.device()];
    const [stolen, own] = await Promise.all(
      [victim, thief].map(async (each) => new URL(await acme.visit(each, 'acme', verifiedClaims()))),
    );
    own.searchParams.set('code', stolen.searchParams.get('code'));
    await expectRefused(thief, own.href, 'failed');
  });

  test('to sign in links nothing, and ends the session that it replaces', async () => {
    const user = await system.user();
    const former = user.device.copy();
    await acme.signIn(user.device, 'acme', verifiedClaims());
    expect((await me(user.device)).id).not.toBe(user.id);
    await former.get('/api/me').expect(401);
    expect(await identitiesOf(await system.browser(user))).toEqual([]);
  });

  test('to link signs nobody in, and ends only in the session that began it', async () => {
    const [user, other] = [await system.user(), await system.account()];
    const [browser, body] = [user.device, { provider: 'acme', current_password: user.password }];
    const callbacks = [];
    while (callbacks.length < 3) callbacks.push(await acme.visitToLink(browser, body, verifiedClaims()));
    await browser.delete('/api/signin').expect(200);
    await expectRefused(browser, callbacks.pop(), 'stale');
    for (const { email, password } of [other, user]) {
      await browser.post('/api/signin', { email, password }).expect(200);
      expect(await openCallback(browser, callbacks.pop())).toMatchObject({ problem: 'stale' });
      expect(await identitiesOf(browser)).toEqual([]);
    }
  });

  test('in one tab leaves that of another alone, and many do not fill the cookies', async () => {
    const [browser, claims, callbacks] = [system.device(), verifiedClaims(), []];
    const long = 'x'.repeat(3000);
    for (let tab = 0; tab < 8; tab++)
      callbacks.push(await acme.visit(browser, 'acme', claims, `next=/${tab}?q=${long}`));
    expect(browser.requestHeaders().cookie.length).toBeLessThan(11_000);
    expect(await openCallback(browser, callbacks[6])).toEqual({ path: '/6', q: long });
    expect(await openCallback(browser, callbacks[7])).toEqual({ path: '/7', q: long });
  });

  test('that is no longer configured ends at a page for a browser, and in a 404 for a program', async () => {
    const path = '/api/providers/gone/start?next=/todos';
    await system.device().get(path).expect(404, 'not_found');
    const arrived = await openCallback(system.device({ accept: 'text/html,*/*;q=0.8' }), path);
    expect(arrived).toMatchObject({ path: '/signin/provider', problem: 'not_offered', next: '/todos' });
  });

  test('that is cancelled keeps its destination', async () => {
    const arrived = await acme.signIn(system.device(), 'acme', { error: 'access_denied' }, 'next=/todos');
    expect(arrived).toMatchObject({ problem: 'cancelled', provider: 'acme', next: '/todos' });
  });

  test.for(['https://example.com/a', '//example.com/a', '/\\example.com/a', '/.//example.com/a', '/\t/example.com/a'])(
    'does not lead on to %j',
    async (next) => {
      const browser = system.device();
      const callback = await acme.visit(browser, 'acme', verifiedClaims(), String(new URLSearchParams({ next })));
      expect((await browser.get(callback).expect(303)).headers.get('Location')).toBe('/');
    },
  );

  test.for([
    ['another nonce', { nonce: 'other' }],
    ['another audience', { aud: 'other' }],
    ['another issuer', { iss: plain.url }],
    ['no time left', { exp: 1 }],
    ['no subject', { sub: '' }],
  ])('refuses an ID token with %s', async ([, wrong]) => {
    const browser = system.device();
    await expectRefused(browser, await acme.visit(browser, 'acme', { ...verifiedClaims(), ...wrong }), 'failed');
  });

  test('is rate limited for an IP address with made-up codes, but not at another provider or for a known browser', async () => {
    const [known, claims] = [system.device(), verifiedClaims()];
    await acme.signIn(known, 'acme', claims);
    const browser = system.device(known.headers);
    for (const problem of ['failed', 'failed', 'failed', 'throttled'])
      await expectRefused(
        browser,
        (await acme.visit(browser, 'acme', verifiedClaims())).replace('code=', 'code=x'),
        problem,
      );
    expect(await slashed.signIn(browser, 'slashed', verifiedClaims())).toEqual({ path: '/' });
    expect(await acme.signIn(known, 'acme', claims)).toEqual({ path: '/' });
  });
});

describe('a provider that fails', () => {
  async function expectOtherMethods(browser) {
    const { email, password } = await system.account();
    await browser.post('/api/signin', { email, password }).expect(200);
    await (await askForCode(system, email, browser)).enter().expect(200);
    expect(await acme.signIn(browser, 'acme', verifiedClaims())).toEqual({ path: '/' });
  }

  function answering(onTestFinished, path, answer) {
    const usual = MockProvider.prototype.answer;
    shaky.answer = (request) => (request.url.endsWith(path) ? answer() : usual.call(shaky, request));
    onTestFinished(() => void (shaky.answer = usual));
  }

  test('by its settings is left out, and the log names the setting', async () => {
    const { providers } = (await system.device().get('/api/site').expect(200)).json;
    expect(providers).toContainEqual({ id: 'acme', name: 'Acme' });
    expect(providers.map(({ id }) => id)).not.toContain('half');
    await until('the problem', () => system.log.some((line) => line.includes('PROVIDER_HALF_CLIENT_SECRET')));
  });

  test('by a wrong secret says so in the log, without the secret', async () => {
    expect(await acme.signIn(system.device(), 'mistyped', verifiedClaims())).toMatchObject({ problem: 'failed' });
    await until('the reason', () => system.log.some((line) => line.includes('invalid_client')));
    expect(system.log.join()).not.toContain('a-wrong-secret');
  });

  test.for(['down', 'liar'])('at discovery (%s) affects no other sign-in method', async (id) => {
    const browser = system.device();
    await expectRefused(browser, `/api/providers/${id}/start`, 'unavailable');
    await expectOtherMethods(browser);
  });

  test('by not answering times out, and delays no other sign-in method', async ({ onTestFinished }) => {
    const reached = Promise.withResolvers();
    answering(onTestFinished, '/token', () => new Promise(() => reached.resolve()));
    const browser = system.device();
    const waiting = shaky.signIn(browser.copy(), 'shaky', verifiedClaims());
    await reached.promise;
    await expectOtherMethods(browser);
    expect(await waiting).toMatchObject({ problem: 'unavailable' });
  });

  test('for a while does not count against the rate limit of a user who kept trying', async ({ onTestFinished }) => {
    const browser = system.device();
    for (const path of ['/token', '/jwks', '/token']) {
      answering(onTestFinished, path, () => new Response('<h1>Bad gateway</h1>', { status: 502 }));
      expect(await shaky.signIn(browser, 'shaky', verifiedClaims())).toMatchObject({ problem: 'unavailable' });
    }
    expect(await shaky.signIn(browser, 'shaky', { error: 'server_error' })).toMatchObject({ problem: 'unavailable' });
    answering(onTestFinished, '/userinfo', () => new Response(null, { status: 500 }));
    expect(await shaky.signIn(browser, 'shaky', verifiedClaims())).toEqual({ path: '/' });
  });

  test('by a reply of any length is not read to its end', async ({ onTestFinished }) => {
    answering(onTestFinished, '/token', () => Response.json({ error: 'invalid_grant', more: 'x'.repeat(600_000) }));
    expect(await shaky.signIn(system.device(), 'shaky', verifiedClaims())).toMatchObject({ problem: 'unavailable' });
  });

  test('to sign with its own key lets nobody in', async () => {
    const browser = system.device();
    shaky.signingKey = (await generateKeyPair('RS256')).privateKey;
    await expectRefused(browser, await shaky.visit(browser, 'shaky', verifiedClaims()), 'failed');
  });
});
