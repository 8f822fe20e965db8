import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { newEmail, useSystem } from '../src/index.ts';
import { fixture, saved, succeed, users } from './cli.ts';

const system = useSystem();
const importing = (...args) => succeed(system.settings.DATABASE_URL, 'import', ...args);
const trying = (...args) => users(system.settings.DATABASE_URL, 'import', ...args);
const everybody = () => system.sql('select * from users order by id');
const at = (domain) => system.sql('select * from users where email like $1 order by email', `%@${domain}`);

test('a Supabase table is imported with its ids, names, times and bans, without its deleted and anonymous users', async () => {
  const before = (await everybody()).length;
  const report = await importing(fixture('supabase.csv'));
  expect(await at('supabase.example')).toMatchObject([
    {
      id: '4de90610-2c22-436a-9ee4-4425b33da204',
      name: 'Inès Araújo',
      role: 'user',
      created_at: new Date('2024-02-13T10:11:12.345Z'),
      confirmed_at: new Date('2024-02-14T08:00:00.500Z'),
    },
    { email: 'banned@supabase.example', disabled: true },
    { name: 'Kim Lee', password_hash: null },
    // This one has confirmed only a phone.
    { email: 'long@supabase.example', confirmed_at: null },
    { email: 'pardoned@supabase.example', disabled: false },
  ]);
  expect(await everybody()).toHaveLength(before + 5);
  expect(report).toContain('Left out as deleted: 1 (line 6)\nLeft out as anonymous: 1 (line 7)');
});

test('a dry run shows what a run then does, with no hash, and changes nothing', async () => {
  const before = await everybody();
  const plan = await importing(fixture('rails.csv'), '--dry-run');
  expect(await everybody()).toEqual(before);
  expect(plan).toContain(
    'line 2: plain@rails.example, "Zoë Müller", external id "1", admin, bcrypt, created 2023-03-04T09:30:15',
  );
  expect(plan).toContain('Would import 5 users.');
  expect(plan).not.toContain('$2a$');

  const report = await importing(fixture('rails.csv'));
  expect(report).toContain('Admins: 1 (plain@rails.example)\nManagers: 1 (accents@rails.example)');
  expect((await at('rails.example')).map(({ role }) => role)).toEqual(['manager', 'user', 'user', 'admin', 'user']);
});

test('bad rows, duplicates and email addresses in use are named together, and nothing is imported', async () => {
  const [taken, twice] = [await system.account({ username: 'taken' }), newEmail()];
  const before = await everybody();
  const rows = [`${twice},`, 'nobody,', `${twice},`, `${taken.email},`, `${newEmail()},Taken`];
  const { code, stderr } = await trying(saved('email,username', ...rows));
  expect(code).toBe(1);
  expect(stderr.match(/^line \d/gm)).toEqual(['line 3', 'line 4', 'line 5', 'line 6']);
  expect(await everybody()).toEqual(before);
});

test('whoever signed up with an admin’s email address does not become an admin', async () => {
  const stranger = await system.account();
  const before = await everybody();
  const { code, stderr } = await trying(saved('email,role', `${newEmail()},user`, `${stranger.email},admin`));
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^line 3: .* already belongs to another account/m)]);
  expect(await everybody()).toEqual(before);
});

test('the admin who set Gatehouse up may be in the file too, and stays as they are', async () => {
  const admin = await system.account({ role: 'admin' });
  const before = await everybody();
  expect(await importing(saved('email,role', `${admin.email},admin`))).toMatch(`second factor: 1 (${admin.email})`);
  expect(await everybody()).toEqual(before);
});

test('a second run changes nothing, though users have since changed their email address, lost a role or been deleted', async () => {
  const file = saved(
    'id,email,role',
    '1,a@twice.example,admin',
    ',b@twice.example,',
    `${randomUUID()},c@twice.example,`,
    '4,d@twice.example,',
  );
  await importing(file);
  const [demoted, moved, , deleted] = await at('twice.example');
  const { device } = await system.admin();
  await device.patch(`/api/admin/users/${demoted.id}`, { role: 'user' }).expect(200);
  await device.delete(`/api/admin/users/${deleted.id}`).expect(200);
  await system.sql('update users set email = $1 where id = $2', newEmail(), moved.id);

  const before = await everybody();
  expect(await importing(file)).toMatch(
    /left as they are: 3 .*\n.*deleted from this Gatehouse: 1 \(line 5\)\nImported 0 users/,
  );
  expect(await everybody()).toEqual(before);
});

test('a later export adds its new users, and names those who were banned meanwhile', async () => {
  const header = 'id,email,password_digest,banned';
  await importing(saved(header, 'x1,a@later.example,,f'));
  const report = await importing(
    saved(header, `x1,a@later.example,$2a$04$${'a'.repeat(53)},t`, 'x2,b@later.example,,f'),
  );
  expect(report).toMatch(/disable them in the dashboard: 1 \(a@later.example\)/);
  expect(await at('later.example')).toMatchObject([{ password_hash: null }, { external_id: 'x2' }]);
});

test('two runs at once import many batches of users once, and the dashboard counts them', async () => {
  const file = saved('email', ...Array.from({ length: 10_001 }, (_, index) => `u${index}@many.example`));
  const reports = await Promise.all([importing(file), importing(file)]);
  expect(reports.map((report) => /Imported (\S+)/.exec(report)[1]).sort()).toEqual(['0', '10,001']);
  const { json } = await (await system.admin()).device.get('/api/admin/stats').expect(200);
  expect([{ users: json.users }]).toEqual(await system.sql('select count(*)::int as users from users'));
  await system.sql(`delete from users where email like '%@many.example'`);
});

test('a running import locks no counter, and is rolled back if a sign-up takes one of its email addresses first', async () => {
  const emails = Array.from({ length: 5001 }, (_, index) => `u${index}@race.example`);
  const rival = new pg.Client(system.settings.DATABASE_URL);
  await rival.connect();
  onTestFinished(() => rival.end());
  // The import's last row will wait for this insert. With triggers off, the insert itself locks no counter row.
  await rival.query('begin; set local session_replication_role = replica');
  await rival.query('insert into users (email) values ($1)', [emails.at(-1)]);

  const run = trying(saved('email', ...emails));
  const waiting = `select pid from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`;
  await expect.poll(() => system.sql(waiting)).toHaveLength(1);
  expect(
    await system.sql(`select from pg_locks where pid in (${waiting}) and relation = 'user_counts'::regclass`),
  ).toEqual([]);
  await rival.query('commit');

  expect(await run).toMatchObject({ code: 1, stderr: expect.stringMatching(/just now, so nothing was imported/) });
  expect(await at('race.example')).toHaveLength(1);
});

test('adding a user with an identity searches no other identities, which would make a large import quadratic', async () => {
  const client = new pg.Client(system.settings.DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query('begin');
  const identities = JSON.stringify([{ issuer: 'https://github.com', subject: randomUUID() }]);
  await client.query('insert into users (email, identities) values ($1, $2)', [newEmail(), identities]);
  const { rows } = await client.query(`
    select n_tup_ins::int as added, (seq_scan + idx_scan)::int as searches
    from pg_stat_xact_user_tables where relname = 'identity_owners'`);
  expect(rows).toEqual([{ added: 1, searches: 0 }]);
});
