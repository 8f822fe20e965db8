import { Hono } from 'hono';
import { afterEach, expect, test, vi } from 'vitest';
import { DEMAND_NAMES, requireUser } from './index.ts';

const audience = 'https://notes.example.com';
const demands = {
  role: 'user',
  group: 'editors',
  audience,
  scope: 'read',
  org: 'acme',
  orgRole: 'member',
  orgGroup: 'sales',
};
const others = {
  role: 'admin',
  group: 'owners',
  audience: 'https://other-notes.example.com',
  scope: 'write',
  org: 'globex',
  orgRole: 'admin',
  orgGroup: 'legal',
};
const org = { id: 'the id of acme', slug: 'acme', role: 'member', groups: ['sales'] };
const user = { id: 'an id', role: 'user', groups: ['editors'], audience, scopes: ['read'], org };

const send = (options, env) =>
  new Hono().use(requireUser(options), (c) => c.text('')).request('/', { headers: { Authorization: 'Bearer a' } }, env);

afterEach(() => void vi.unstubAllGlobals().restoreAllMocks());

test('the tests below cover every demand', () => {
  expect([Object.keys(demands), Object.keys(others)]).toEqual([DEMAND_NAMES, DEMAND_NAMES]);
});

test.each(DEMAND_NAMES)('neither a lease nor a reply for one %s is accepted for another', async (name) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const GATEHOUSE = { check: vi.fn(async () => ({ ok: true, user, leaseMs: 5000 })) };
  expect((await send(demands, { GATEHOUSE })).status).toBe(200);
  expect((await send({ ...demands, [name]: others[name] }, { GATEHOUSE })).status).toBe(503);
  expect(GATEHOUSE.check.mock.calls.map(([request]) => request[name])).toEqual([demands[name], others[name]]);
});

test('a check over HTTP carries every demand in its query', async () => {
  const fetch = vi.fn(async () => Response.json(user));
  vi.stubGlobal('fetch', fetch);
  await send({ ...demands, url: 'https://app.example.com' }, {});
  const { orgRole: org_role, orgGroup: org_group, ...sameNames } = demands;
  expect(Object.fromEntries(new URL(fetch.mock.calls[0][0]).searchParams)).toEqual({
    ...sameNames,
    org_role,
    org_group,
    lease: 'true',
  });
});
