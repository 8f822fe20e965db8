import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { afterEach, expect, test, vi } from 'vitest';
import { requireSignature, requireUser, signIn } from './index.ts';
import { signIn as kitSignIn } from './sign-in/sveltekit.ts';

const orgOf = (slug) => ({ id: `id-${slug}`, slug, role: 'member', groups: [], metadata: { plan: { seats: 5 } } });
const user = { id: 'an id', role: 'user' };

/** A binding that passes every check with a lease, and adds `fields` to the user. */
const passing = (fields) => ({
  check: vi.fn(async (request) => ({ ok: true, user: { ...user, ...fields(request) }, leaseMs: 5000 })),
});

const send = (options, GATEHOUSE, path = '/', handler = (c) => c.json(c.var.user)) =>
  new Hono()
    .use(requireUser(options), handler)
    .request(path, { headers: { Authorization: 'Bearer a' } }, { GATEHOUSE });

afterEach(() => void vi.unstubAllGlobals().restoreAllMocks());

test.each([
  { org: undefined },
  { org: '' },
  { org: 'Acme Inc' },
  { orgRole: 'admin' },
  { orgGroup: 'sales' },
  { orgRole: () => 'admin' },
  { org: 'acme', orgRole: 'manager' },
  { org: 'acme', orgGroup: undefined },
  { org: () => 'acme', orgGroup: 'a,b' },
  { org: () => 'acme', role: 'owner' },
])('the options %o fail when the app is built', (options) => {
  for (const guard of [requireUser, signIn, kitSignIn, requireSignature])
    expect(() => guard(options)).toThrow(TypeError);
});

test.each([undefined, null, false, '', ' ', 7, ['acme'], 'a&role=user', 'a'.repeat(65)])(
  'a function that gives %j refuses the request, even with a lease for no organisation',
  async (name) => {
    const GATEHOUSE = passing(() => ({}));
    expect((await send({}, GATEHOUSE)).status).toBe(200);
    const reply = await send({ org: () => name }, GATEHOUSE);
    expect([reply.status, (await reply.json()).code]).toEqual([403, 'not_a_member']);
  },
);

test('an error in the function goes to the app’s own error handler', async () => {
  const org = () => Promise.reject(new HTTPException(404));
  expect(
    (
      await send(
        { org },
        passing(() => ({})),
      )
    ).status,
  ).toBe(404);
});

test.each([
  ['names no organisation, as an older Gatehouse’s does', user],
  ['is for another organisation', { ...user, org: orgOf('globex') }],
])('a reply that %s is a 503', async (_, user) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubGlobal('fetch', async () => Response.json(user));
  for (const org of ['acme', () => 'acme']) {
    expect(
      (
        await send(
          { org },
          passing(() => user),
        )
      ).status,
    ).toBe(503);
    expect((await send({ org, url: 'https://app.example.com' })).status).toBe(503);
  }
});

test('each organisation that a function names has its own lease', async () => {
  const GATEHOUSE = passing(({ org }) => org && { org: orgOf(org) });
  const options = { org: async (c) => c.req.query('org') };
  for (const slug of ['acme', 'globex', 'acme', 'globex'])
    expect((await (await send(options, GATEHOUSE, `/?org=${slug}`)).json()).org.slug).toBe(slug);
  expect(await (await send({}, GATEHOUSE)).json()).toEqual(user);
  expect(GATEHOUSE.check.mock.calls.map(([{ org }]) => org)).toEqual(['acme', 'globex', undefined]);
});

test('a handler that changes its user’s organisations does not change the lease', async () => {
  const fields = () => ({ org: orgOf('acme'), orgs: [orgOf('acme')] });
  const GATEHOUSE = passing(fields);
  function spoil(c) {
    const reply = c.json(c.var.user);
    for (const org of [c.var.user.org, ...c.var.user.orgs]) {
      org.role = 'owner';
      org.groups.push('staff');
      org.metadata.plan.seats++;
    }
    return reply;
  }
  for (let count = 0; count < 3; count++)
    expect(await (await send({ org: 'acme' }, GATEHOUSE, '/', spoil)).json()).toEqual({ ...user, ...fields() });
  expect(GATEHOUSE.check).toHaveBeenCalledOnce();
});
