import { join } from 'node:path';
import { signIn } from '@gatehouse/token';
import { signIn as kitSignIn } from '@gatehouse/token/sveltekit';
import { Hono } from 'hono';
import { beforeAll, describe, expect, test } from 'vitest';
import exampleApp from '../../../apps/example/src/index.ts';
import { registerApp, ROOT, useSystem, Visitor } from '../src/index.ts';
import { newCustomer, newMember, withSecondFactor } from '../src/programs/customers.ts';
import { bundle, example } from '../src/programs/examples.ts';

const ORIGIN = 'https://app.example.com';
const system = useSystem();
const register = (fields) => registerApp(system, { redirect_uris: [`${ORIGIN}/auth/callback`], ...fields });
let client;
beforeAll(async () => void (client = await register({})));

const settingsOf = ({ id, secret }) => ({
  GATEHOUSE_URL: system.url,
  GATEHOUSE_CLIENT_ID: id,
  GATEHOUSE_CLIENT_SECRET: secret,
});
const visit = (app, { device }, as = client) =>
  new Visitor(ORIGIN, device, (url, init) => app.request(url, init, settingsOf(as)));
const fromDocs = async (page, phrase) =>
  (
    await import(
      `data:text/javascript;base64,${Buffer.from(await bundle(example(page, 'ts', phrase), join(ROOT, 'packages/e2e'))).toString('base64')}`
    )
  ).default;

const inPath = (c) => c.req.param('org');
const showUser = (c) => c.json(c.var.user ?? null);
const appWith = (options = { scope: 'gatehouse:orgs' }) =>
  new Hono()
    .use(signIn(options))
    .get('/', showUser)
    .get('/:org', signIn({ org: inPath }), showUser)
    .get('/:org/sales', signIn({ org: inPath, orgRole: 'admin', orgGroup: 'Sales' }), showUser);

const userAt = async (visitor, path) => JSON.parse((await visitor.open(path)).text);
const refusal = (words) => ({ status: 403, text: expect.stringMatching(new RegExp(`${words}[^]*/auth/signout`)) });
async function answerTo(visitor, path) {
  const reply = await visitor.script(path);
  return { status: reply.status, ...(await reply.json()) };
}

describe('signIn in Hono', () => {
  test('one sign-in serves two organisations, and a removal from one leaves the other', async () => {
    const [{ user, org }, other] = [await newMember(system, 'admin', ['sales']), await newCustomer(system, 'Globex')];
    await other.put(user);
    const visitor = visit(appWith(), user);
    const expected = { id: org.id, slug: org.slug, name: 'Acme', role: 'admin', groups: ['sales'], metadata: {} };
    expect((await userAt(visitor, `/${org.slug}/sales`)).org).toEqual(expected);
    expect((await answerTo(visitor, `/${other.id}`)).org.name).toBe('Globex');
    expect(await visitor.open(`/${other.slug}/sales`)).toMatchObject(refusal('role admin in the org.*group Sales'));

    await org.remove(user);
    const error = 'You are not a member of this organisation.';
    expect(await answerTo(visitor, `/${org.slug}`)).toEqual({ status: 403, code: 'not_a_member', error });
    expect(await visitor.open(`/${org.slug}`)).toMatchObject(refusal(error));
    expect((await answerTo(visitor, `/${other.slug}`)).status).toBe(200);
  });

  test('a visitor who signed in without the scope gets it at the next page, and keeps their other scopes', async () => {
    const { user, org } = await newMember(system);
    const visitor = visit(appWith({ scope: 'read' }), user);
    expect(await userAt(visitor, '/')).not.toHaveProperty('orgs');
    expect((await answerTo(visitor, `/${org.slug}`)).status).toBe(401);
    const { scopes } = await userAt(visitor, `/${org.slug}`);
    expect(scopes).toEqual(['openid', 'profile', 'email', 'read', 'gatehouse:orgs']);
  });

  test('a visitor without the second factor that is required is told so, and passes with it', async () => {
    const { user, org } = await newMember(system);
    await org.requireSecondFactor();
    const visitor = visit(appWith(), user);
    const page = await visitor.open(`/${org.slug}`);
    expect(page).toMatchObject(refusal('requires two-step sign-in'));
    expect(page.text).toContain(`${system.url}/account/security`);
    expect((await answerTo(visitor, `/${org.slug}`)).code).toBe('org_second_factor_required');

    await visitor.script('/auth/signout', { method: 'POST' });
    visitor.device = await withSecondFactor(system, user);
    expect((await visitor.open(`/${org.slug}`)).status).toBe(200);
  });

  test('at the root, a function that gives no name refuses the page, but not the sign-in', async () => {
    const { user, org } = await newMember(system);
    const visitor = visit(new Hono().use(signIn({ org: (c) => c.req.query('org') }), showUser), user);
    const next = new URLSearchParams({ next: `/?org=${org.slug}` });
    for (let count = 0; count < 2; count++) expect((await userAt(visitor, `/auth/signin?${next}`)).org.id).toBe(org.id);
    for (const path of ['/', '/?org=', '/?org=%20'])
      expect(await visitor.open(path)).toMatchObject(refusal('names no organisation'));
  });

  test('an optional page has no user for a non-member', async () => {
    const { user, org } = await newMember(system);
    const visitor = visit(new Hono().use(signIn({ org: org.slug, optional: true }), showUser), user);
    expect((await userAt(visitor, '/auth/signin')).org.id).toBe(org.id);
    await org.remove(user);
    expect(await userAt(visitor, '/')).toBeNull();
    expect(await visitor.open('/auth/signin')).toMatchObject(refusal('not a member'));
  });

  test('an app that is bound to an organisation serves that one alone', async () => {
    const [{ user, org }, other] = [await newMember(system), await newCustomer(system)];
    await other.put(user);
    const visitor = visit(appWith({}), user, await register({ org: org.slug }));
    expect((await userAt(visitor, '/')).org.id).toBe(org.id);
    expect((await answerTo(visitor, `/${org.slug}`)).status).toBe(200);
    expect(await visitor.open(`/${other.slug}`)).toMatchObject(refusal('not a member'));
    await org.remove(user);
    expect(await visitor.open('/')).toMatchObject({ status: 403, text: expect.stringContaining('not signed in') });
  });

  test('signing out during a suspension ends a bound grant for good', async () => {
    const { user, org } = await newMember(system);
    const visitor = visit(appWith(), user, await register({ org: org.slug }));
    await visitor.open('/');
    const copied = new Map(visitor.cookies);
    await org.suspend();
    expect(await visitor.open('/')).toMatchObject(refusal('not a member'));
    await visitor.script('/auth/signout', { method: 'POST' });
    await org.suspend(false);
    visitor.cookies = copied;
    expect((await answerTo(visitor, '/')).status).toBe(401);
  });
});

describe('signIn in SvelteKit', () => {
  /** The routes are `/`, `/[org]`, `/[org]/admin` and `/[org]/sales`. */
  function visitKit(options, { device }) {
    const handle = kitSignIn(options);
    return new Visitor(ORIGIN, device, (address, init) => {
      const [request, url] = [new Request(address, init), new URL(address)];
      const [, org, page = ''] = url.pathname.split('/');
      const found = org ? { params: { org }, route: { id: `/[org]/${page}` } } : { params: {}, route: { id: '/' } };
      const event = { request, url, ...found, locals: {}, platform: { env: settingsOf(client) }, isDataRequest: false };
      return handle({ event, resolve: ({ locals }) => Response.json(locals.user) });
    });
  }
  const orgIfAny = ({ params }) => 'org' in params && params.org;

  test('each route can need an organisation, a role in it, a group of it, or none', async () => {
    const { user, org } = await newMember(system, 'member', ['sales']);
    const orgRole = ({ route }) => (route.id.endsWith('/admin') ? 'admin' : 'member');
    const orgGroup = ({ route }) => (route.id.endsWith('/sales') ? 'sales' : null);
    const visitor = visitKit({ org: orgIfAny, orgRole, orgGroup }, user);
    expect((await userAt(visitor, '/')).orgs).toMatchObject([{ id: org.id }]);
    expect((await userAt(visitor, `/auth/signin?next=/${org.slug}`)).org.id).toBe(org.id);
    const statuses = () =>
      Promise.all(
        ['', '/sales', '/admin'].map(async (page) => (await answerTo(visitor, `/${org.slug}${page}`)).status),
      );
    expect(await statuses()).toEqual([200, 200, 403]);
    await org.put(user, 'admin');
    expect(await statuses()).toEqual([200, 403, 200]);
    expect(await visitor.open('/another')).toMatchObject(refusal('not a member'));
  });

  test.each([
    { org: () => undefined },
    { org: () => null },
    { org: orgIfAny, orgRole: 'admin' },
    { org: orgIfAny, orgGroup: 'sales' },
  ])('the options %o refuse a route that names no organisation', async (options) => {
    expect(await visitKit(options, await system.user()).open('/')).toMatchObject(refusal('names no organisation'));
  });
});

describe('the examples', () => {
  test('the example app has a switcher, and a page for an organisation’s admins', async () => {
    const [{ user, org }, other] = [await newMember(system, 'admin'), await newCustomer(system, '<b>Globex')];
    await other.put(user);
    const visitor = visit(exampleApp, user);
    for (const path of ['/', `/${org.slug}`, `/${other.slug}`, `/${org.slug}/admin`]) {
      const { text } = await visitor.open(path);
      for (const part of [`href="/${org.slug}"`, `href="/${other.slug}"`, '&lt;b&gt;Globex'])
        expect(text).toContain(part);
    }
    expect((await visitor.open(`/${org.slug}/admin`)).text).toContain(
      `${system.url}/orgs/${org.slug}?client_id=${client.id}`,
    );
    expect(await visitor.open(`/${other.slug}/admin`)).toMatchObject(refusal('role admin'));
    for (const each of [org, other]) await each.remove(user);
    expect(await visitor.open('/')).toMatchObject({ status: 200, text: expect.not.stringContaining('<nav') });
  });

  test('those in the docs let in a member, and only an admin where they say so', async () => {
    const { user, org } = await newMember(system);
    const visitor = visit(await fromDocs('docs/apps.md', 'orgRole'), user);
    const service = await fromDocs('docs/services.md', 'orgRole');
    const call = (method, path) =>
      service.request(`/${org.slug}${path}`, { method, headers: user.device.requestHeaders() }, settingsOf(client));
    expect(await userAt(visitor, '/')).toMatchObject([{ slug: org.slug }]);
    expect((await visitor.open(`/${org.slug}`)).text).toBe('Welcome to Acme');
    expect(await (await call('GET', '/projects')).json()).toEqual({ owner: org.id });
    const adminStatuses = async () => [
      (await visitor.open(`/${org.slug}/billing`)).status,
      (await call('DELETE', '/projects/1')).status,
    ];
    expect(await adminStatuses()).toEqual([403, 403]);
    await org.put(user, 'admin');
    expect(await adminStatuses()).toEqual([200, 204]);
  });
});
