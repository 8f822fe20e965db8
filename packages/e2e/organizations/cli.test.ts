import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { gatehouse, scratch, succeed } from '../moving-in/cli.ts';
import { useSystem } from '../src/index.ts';

const system = useSystem();
let admin, env, user, unconfirmed, managerKey;

const orgs = (args, more) => gatehouse({ ...env, ...more }, 'orgs', ...args);

beforeAll(async () => {
  [admin, user] = [await system.sharedAdmin(), await system.user()];
  unconfirmed = await system.account({ confirmed_at: null });
  managerKey = (await system.script(admin, { role: 'manager' })).bearer;
  const { bearer } = await system.script(admin, { role: 'admin' });
  env = { DATABASE_URL: system.settings.DATABASE_URL, APP_URL: system.url, GATEHOUSE_API_KEY: bearer };
});

test('an export with no organisation to leave out does not mention them', async () => {
  expect(await succeed(env, 'export', scratch('users.csv'))).not.toContain('organisation');
});

test('a new organisation is audited, and its member passes a check in the session that they already have', async () => {
  const check = () => user.device.get('/api/verify?org=acme-co');
  expect((await orgs(['create', 'Acmé & Co'])).stdout).toContain('Created the organisation acme-co, with the id');
  await check().expect(403);
  const added = await orgs(['add-member', 'acme-co', user.email.toUpperCase(), '--role', 'owner', '--group', 'Beta']);
  expect(added).toEqual({ code: 0, stdout: `${user.email} has the role owner in acme-co.\n`, stderr: '' });
  expect((await check().expect(200)).json.org).toMatchObject({ name: 'Acmé & Co', role: 'owner', groups: ['beta'] });
  expect((await user.device.get('/api/orgs/acme-co/events').expect(200)).json).toMatchObject([
    { type: 'member_added', by_admin: true },
    { type: 'org_created', by_admin: true },
  ]);
});

test('adding a member again does not demote them', async () => {
  expect((await orgs(['add-member', 'ACME-co', user.email])).code).toBe(0);
  expect((await user.device.get('/api/me/orgs')).json).toMatchObject([{ role: 'owner', groups: ['beta'] }]);
});

test.concurrent.for([
  ['The slug acme-co is taken', () => [['create', 'Other', '--slug', 'ACME-CO']]],
  ['Give one with --slug', () => [['create', '山田']]],
  ['No organisation has the slug or id nope', () => [['add-member', 'nope', user.email]]],
  ['No account has the email address', () => [['add-member', 'acme-co', 'nobody@example.com']]],
  ['confirmed email address', () => [['add-member', 'acme-co', unconfirmed.email]]],
  ['member, admin, owner', () => [['add-member', 'acme-co', user.email, '--role', 'manager']]],
  ['Set GATEHOUSE_API_KEY', () => [['add-member', 'acme-co', user.email], { GATEHOUSE_API_KEY: '' }]],
  ['The key was refused', () => [['add-member', 'acme-co', user.email], { GATEHOUSE_API_KEY: managerKey }]],
])('a mistake ends in one line: %s', async ([words, call], { expect }) => {
  const { code, stderr } = await orgs(...call());
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*\n$/)]);
  expect(stderr).toContain(words);
});

test('an export warns that it leaves organisations and memberships out', async () => {
  const path = scratch('users.json');
  expect(await succeed(env, 'export', path)).toContain('Not exported: 1 organisation and 1 membership.');
  expect(readFileSync(path, 'utf8')).not.toContain('acme-co');
});

test('the list has every organisation that is not deleted, and a name cannot control the terminal', async () => {
  await system.sql(`insert into orgs (slug, name) select 'org-' || n, 'Org' from generate_series(1, 120) as n`);
  await system.sql(`update orgs set deleted_at = now() where slug = 'org-1'`);
  await system.sql(`update orgs set suspended = true, name = $1 where slug = 'org-2'`, 'a\x1b[2J\nb\u202ec');
  const lines = (await orgs(['list'])).stdout.trimEnd().split('\n');
  expect(lines).toHaveLength(120);
  expect(lines[0]).toMatch(/^[\da-f-]{36} {2}acme-co {2}\(1 member\) {2}Acmé & Co$/);
  expect(lines.find((line) => line.includes(' org-2 '))).toContain('(0 members, no owner, suspended)  a [2J bc');
});
