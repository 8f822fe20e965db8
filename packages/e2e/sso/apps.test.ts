// How apps, services and sites meet an organisation's single sign-on.
import { LEASE_HEADER, requireUser, signIn } from '@gatehouse/token';
import { signIn as kitSignIn } from '@gatehouse/token/sveltekit';
import { Hono } from 'hono';
import { decodeJwt } from 'jose';
import { beforeAll, describe, expect, test } from 'vitest';
import { CALLBACK, editStored, openCallback, registerApp, until, useSystem, Visitor } from '../src/index.ts';
import { callbackFor, newSite, PAGE } from '../src/programs/sites.ts';
import { loggedOutSessions, useLogoutReceiver } from '../src/scenarios/logout-receiver.ts';
import { ageSsoTime, SsoOrg } from './support/sso-org.ts';

const ORIGIN = 'https://app.example.com';
const system = useSystem();
const registerWithLogout = useLogoutReceiver(system);
let org, app;

beforeAll(async () => {
  [org, app] = await Promise.all([SsoOrg.connected(system), registerApp(system, { device: true })]);
  await org.requireSso();
});

const queryOf = (url) => Object.fromEntries(new URL(url).searchParams);
const lapse = ({ id }) => ageSsoTime(system, id, 25);

/** A member who has signed in with a password. `trips` holds what their identity provider was asked. */
async function newMember(of = org) {
  const user = await system.user({ email: of.newEmail() });
  await of.add(user);
  return { ...user, claims: of.newClaims(user.email), trips: [] };
}

/** If `location` starts single sign-on, makes that trip and resumes the app's request. Returns where that leads. */
async function throughSso({ device, claims, trips }, location, idpClaims = {}) {
  if (!location.startsWith(`${system.url}/api/sso/`)) return location;
  const atProvider = (await device.get(location).expect(303)).headers.get('Location');
  trips.push(queryOf(atProvider));
  const sent = { ...claims, ...(queryOf(atProvider).prompt !== 'login' && idpClaims) };
  const { path, ...request } = await openCallback(device, await org.provider.approve(atProvider, sent));
  expect(path).toBe('/oauth/authorize');
  return callbackFor(device, request);
}

async function authorize(user, fields, by = app, idpClaims = {}) {
  const { step, redeem } = await by.authorize(user.device, fields);
  const location = await throughSso(user, step.location, idpClaims);
  expect(location).toContain(`${CALLBACK}?code=`);
  const { code, state } = queryOf(location);
  return { state, tokens: (await redeem({ code }).expect(200)).json };
}

describe.concurrent('an authorization request', () => {
  test.for(['organization', 'org'])('with %s goes through the connection only when that is due', async (kind) => {
    const user = await newMember();
    const [by, fields] =
      kind === 'org' ? [await registerApp(system, { org: org.slug }), {}] : [app, { organization: org.slug }];
    for (const trips of [1, 2]) {
      const { state, tokens } = await authorize(user, { ...fields, state: 'a b&c=%2F', nonce: 'once' }, by);
      expect(state).toBe('a b&c=%2F');
      expect(decodeJwt(tokens.id_token)).toMatchObject({ sub: user.id, org_id: org.id, nonce: 'once' });
      await authorize(user, fields, by);
      expect(user.trips).toHaveLength(trips);
      await lapse(user);
    }
    expect(user.trips[0]).toMatchObject({ login_hint: user.email });
    expect(user.trips[0]).not.toHaveProperty('prompt');
  });

  test('survives the trip at the greatest length', async () => {
    const [user, state] = [await newMember(), '/'.repeat(855)];
    expect((await authorize(user, { organization: org.slug, state })).state).toBe(state);
    const { answer } = await app.authorize(user.device, { organization: org.slug, state: state + '/'.repeat(20) });
    expect(answer.error).toBe('invalid_request');
  });

  test.for(['organization', 'sso_for'])('with %s and prompt=none gets login_required', async (name) => {
    const { answer } = await app.authorize((await newMember()).device, { [name]: org.slug, prompt: 'none' });
    expect(answer.error).toBe('login_required');
  });

  test.for([{ prompt: 'login' }, { max_age: '0' }, { max_age: '600' }])(
    'with %o takes one trip, even if the sign-in at the identity provider is old',
    async (fields) => {
      const user = await newMember();
      await authorize(user, { organization: org.slug, ...fields }, app, { auth_time: 1_600_000_000 });
      expect(user.trips).toMatchObject([{ prompt: 'login' }]);
    },
  );

  test('with sso_for binds nothing, and sends no outsider to the connection', async () => {
    const [member, outsider] = [await newMember(), { ...(await system.user()), trips: [] }];
    for (const user of [member, outsider])
      expect(decodeJwt((await authorize(user, { sso_for: org.id })).tokens.id_token)).not.toHaveProperty('org_id');
    await authorize(outsider, { sso_for: 'no/such org' });
    expect([member.trips.length, outsider.trips.length]).toEqual([1, 0]);
  });

  test('from a device waits while its user signs in through the connection', async () => {
    const { device, claims } = await newMember();
    const { answer, poll } = await app.startDeviceFlow({ scope: 'openid', organization: org.slug });
    await answer(device, 'allow').expect(403, 'sso_required');
    await org.signIn(claims, device);
    await answer(device, 'allow').expect(200);
    expect((await app.check((await poll().expect(200)).json).expect(200)).json.org.id).toBe(org.id);
  });
});

describe.concurrent('a bound grant', () => {
  test('fails everywhere once its SSO time has lapsed, even after its session has got a new one', async () => {
    const user = await org.ssoUser();
    const tokens = await app.tokens(user.device, { organization: org.slug });
    await app.userinfo(tokens).expect(200);
    await lapse(user);
    await org.signIn(user.claims, user.device);
    await app.check(tokens).expect(403, 'sso_required');
    await app.userinfo(tokens).expect(401);
    for (const token of [tokens.access_token, tokens.refresh_token])
      expect(await app.introspect(token)).toEqual({ active: false });
    expect((await app.refresh(tokens).expect(400)).json.error).toBe('invalid_grant');
  });

  test('gets no lease that outlasts its SSO time', async () => {
    const user = await org.ssoUser();
    const tokens = await app.tokens(user.device, { organization: org.slug });
    const endsAt = Date.now() + 3000;
    await editStored(system, 'UserObject', user.id, ({ proof }) => {
      if (proof?.sso) proof.sso.at = endsAt - 24 * 3_600_000;
    });
    await until('the SSO time to lapse', async () => {
      const sentAt = Date.now();
      const { status, headers } = await app.check(tokens, { audience: app.id, lease: 'true' });
      if (status === 200) expect(sentAt + Number(headers.get(LEASE_HEADER))).toBeLessThanOrEqual(endsAt);
      return status === 403;
    });
  });

  test('ends with a back-channel logout when the connection is disabled, and a new request ends at a page', async () => {
    const [own, told] = [await SsoOrg.connected(system), await registerWithLogout()];
    const [user, other] = [await own.ssoUser(), await newMember(own)];
    const tokens = await told.tokens(user.device, { organization: own.slug });
    await Promise.all([own.requireSso(), told.check(tokens).expect(200)]);
    await own.enable(false);
    await until('the logout', () => loggedOutSessions(told, user).has(decodeJwt(tokens.id_token).sid));
    await told.expectEnded(tokens);

    const { step } = await told.authorize(other.device, { organization: own.slug });
    expect(await openCallback(other.device, step.location)).toMatchObject({
      path: '/signin/sso',
      problem: 'not_offered',
    });
  });
});

const FRAMEWORKS = {
  Hono(options) {
    const hono = new Hono().use(signIn(options), (c) => c.json(c.var.user.org));
    return (url, init) => hono.request(url, init, {});
  },
  SvelteKit: (options) => (url, init) =>
    kitSignIn(options)({
      event: {
        request: new Request(url, init),
        url: new URL(url),
        route: { id: '/' },
        locals: {},
        isDataRequest: false,
      },
      resolve: ({ locals }) => Response.json(locals.user.org),
    }),
};

async function newVisitor(framework, user, options, fields) {
  const { id, secret } = await registerApp(system, { redirect_uris: [`${ORIGIN}/auth/callback`], ...fields });
  const serve = FRAMEWORKS[framework]({ url: system.url, clientId: id, clientSecret: secret, ...options });
  const visitor = new Visitor(ORIGIN, user.device, serve);
  const authorizeAtGatehouse = visitor.authorize.bind(visitor);
  visitor.authorize = async (redirect) => throughSso(user, await authorizeAtGatehouse(redirect));
  return visitor;
}

/** Follows one sign-in, and returns the path that it leads back to. */
async function followSignIn(visitor, path) {
  let url = await visitor.authorize(await visitor.page(path));
  for (let hops = 0; hops < 2; hops++) url = (await visitor.page(url)).headers.get('Location');
  return url.slice(ORIGIN.length);
}

describe.concurrent.each(Object.keys(FRAMEWORKS))('signIn in %s', (framework) => {
  test('takes a page load through the connection once, and refuses scripts and forms', async () => {
    const user = await newMember();
    const visitor = await newVisitor(framework, user, { org: () => org.slug });
    await followSignIn(visitor, '/');
    for (const trips of [1, 2]) {
      const refused = await visitor.script('/');
      expect([refused.status, (await refused.json()).code]).toEqual([403, 'sso_required']);
      const headers = { origin: ORIGIN, referer: `${ORIGIN}/form` };
      const posted = await visitor.page('/', { method: 'POST', headers });
      expect([posted.status, await posted.text()]).toEqual([403, expect.stringContaining('signin?next=%2Fform')]);

      expect(await visitor.open('/a?b=c')).toMatchObject({ status: 200, url: `${ORIGIN}/a?b=c` });
      expect(user.trips).toHaveLength(trips);
      await lapse(user);
      visitor.expireAccess();
    }
  });

  test('needs no second trip if the session has made one since', async () => {
    const user = await newMember();
    const visitor = await newVisitor(framework, user, { org: org.id, optional: true });
    await followSignIn(visitor, '/auth/signin');
    await org.signIn(user.claims, user.device);
    expect(await followSignIn(visitor, '/auth/signin?next=/a')).toBe('/a');
    expect([(await (await visitor.script('/')).json()).id, user.trips]).toEqual([org.id, []]);
  });

  test('renews the grant of an app that is bound to the organisation', async () => {
    const user = await newMember();
    const visitor = await newVisitor(framework, user, {}, { org: org.slug });
    await followSignIn(visitor, '/');
    await lapse(user);
    expect([(await visitor.open('/')).status, user.trips.length]).toEqual([200, 2]);
  });
});

test('requireUser passes the code on', async () => {
  const service = new Hono().use(requireUser({ url: system.url, org: org.slug }));
  const reply = await service.request('/', { headers: (await newMember()).device.requestHeaders() });
  expect([reply.status, (await reply.json()).code]).toEqual([403, 'sso_required']);
});

test.concurrent.for(['proxy', 'app'])('a site whose %s names the organisation renews a lapsed SSO time', async (by) => {
  const site = await newSite(system, by === 'app' ? { org: org.slug } : { query: { org: org.slug } });
  const user = { ...(await org.ssoUser()), trips: [] };
  const visitor = await site.signedIn(user);
  await lapse(user);
  await visitor.call('GET', '/').expect(403, 'sso_required');
  const { text } = await visitor.call('POST', '/', { ...PAGE, origin: site.origin }).expect(403);
  expect(text).toContain('single sign-on');

  const path = `/?q=${'x'.repeat(1496)}`;
  const callback = await throughSso(user, await callbackFor(user.device, await visitor.start(path)));
  expect(await visitor.finish(callback)).toBe(site.origin + path);
  await visitor.open('/').expect(200);
  expect(user.trips).toHaveLength(1);
});
