import { hashPassword, KEY_LISTS, withClient } from '@gatehouse/local';
import { parseSettings } from '@gatehouse/rules';
import { describe, expect, test } from 'vitest';
import { expectRefusal, gatehouse, useFolder, usePostgres } from './command.ts';

const cwd = useFolder();
const postgres = usePostgres(cwd);
const APP_URL = 'https://auth.example.com';
const run = (args, input) => gatehouse(args, { cwd, input, env: { DATABASE_URL: postgres.url, APP_URL } });
const users = async () => (await withClient(postgres.url, (client) => client.query('select * from users'))).rows;

test('--help lists the commands', async () => {
  const { status, stdout } = await gatehouse(['--help'], { cwd });
  expect(status).toBe(0);
  for (const name of ['dev', 'deploy', 'doctor', 'migrate', 'users', 'apps', 'orgs', 'generate-key'])
    expect(stdout).toContain(`\n  ${name} `);
});

test.each([
  [['migrat'], {}, 'Did you mean migrate?'],
  [['migrate'], {}, 'DATABASE_URL is not set'],
  [['migrate'], { DATABASE_URL: 'mysql://u:p@localhost/db' }, 'DATABASE_URL must be'],
  [['apps', 'create', 'Wiki', '--device'], { DATABASE_URL: 'postgres://u:p@localhost/db' }, 'Set APP_URL'],
  [['apps', 'create', 'Wiki', '--device'], { APP_URL: 'https://$(id).example.com' }, 'Set APP_URL'],
  [['apps', 'delete', 'some-id', '--force'], {}, '/admin/apps'],
  [['apps', 'create', 'Wiki', '--device', '--home-url', 'javascript:0'], {}, '--home-url: '],
  [['generate-key', 'DATABASE_URL'], {}, 'APP_SIGNING_KEYS'],
  [['deploy', '--name', 'My Staging'], {}, 'lower-case letters and digits'],
  [['deploy', '--name', ''], {}, 'lower-case letters and digits'],
  [['doctor', '--name', 'a'.repeat(33), 'localhost'], {}, 'up to 32'],
  [['dev'], { PORT: '80a' }, 'PORT must be'],
])('%j with %j fails in one line', async (args, env, words) => {
  expectRefusal(await gatehouse(args, { cwd, env }), words);
});

test('users create asks for the migrations, which can be run twice', async () => {
  expectRefusal(await run(['users', 'create', 'ada@example.com'], 'a-long-password'), 'gatehouse migrate');
  expect((await run(['migrate'])).stdout).toMatch(/^Migrations applied: [1-9]/);
  expect((await run(['migrate'])).stdout).toBe('The database is up to date.\n');
});

describe('users create', () => {
  test('makes a confirmed account, with the password exactly as piped but for the end of the line', async () => {
    const args = [
      'users',
      'create',
      ' Ada@Example.COM ',
      '--role',
      'admin',
      '--name',
      "Ada O'Neil",
      '--group',
      'Editors',
      '--group',
      'beta',
    ];
    expect(await run(args, ' pässwörd 猫 \r\n')).toMatchObject({ status: 0, stderr: '' });
    const [user] = await users();
    expect(user).toMatchObject({
      email: 'ada@example.com',
      role: 'admin',
      groups: ['editors', 'beta'],
      name: "Ada O'Neil",
      confirmed_at: expect.any(Date),
    });
    const salt = Buffer.from(user.password_hash.split('$')[4], 'base64');
    expect(user.password_hash).toBe(await hashPassword(' pässwörd 猫 ', salt));
  });

  test.each([
    [['ada@example.com'], 'another-password', 'already an account'],
    [['bob@example.com'], 'password', 'most common'],
    [['bob@example.com', '--group', 'a b'], 'another-password', '--group: A group’s name'],
    [['bob@example.com'], '', 'No password'],
    [['bob@example.com'], 'first line\nsecond line\n', 'one line'],
    [['bob@example.com', '--password=hunter2-hunter2'], '', 'never an argument'],
    [['bob@example.com', 'hunter2-hunter2'], '', 'never an argument'],
  ])('refuses %j with %j, and changes nothing', async (args, input, words) => {
    const before = await users();
    const result = await run(['users', 'create', ...args], input);
    expectRefusal(result, words);
    expect(result.stderr).not.toContain('hunter2');
    expect(await users()).toEqual(before);
  });
});

test('generate-key prints a key that its setting accepts', async () => {
  const generated = async (name) => [name, (await gatehouse(['generate-key', name], { cwd })).stdout.trim()];
  const keys = Object.fromEntries(await Promise.all(KEY_LISTS.map(generated)));
  const { problems, settings } = parseSettings({
    APP_URL,
    MAIL_FROM: 'a@example.com',
    DATABASE_URL: postgres.url,
    ...keys,
  });
  expect(problems).toBeUndefined();
  // Three, with their commas, have to fit one of Cloudflare's secrets.
  expect((settings.APP_SIGNING_KEYS[0].length + 1) * 3).toBeLessThan(5000);
});

describe('apps', () => {
  const CALLBACK = ['--redirect-uri', 'https://wiki.example.com/cb'];

  test.each([
    [[' ', ...CALLBACK], 'The name: Give it a name.'],
    [['Wiki'], '--redirect-uri: Give the address'],
    [['Wiki', ...CALLBACK, '--redirect-uri', 'https://me:hunter2@wiki.example.com'], '--redirect-uri (number 2): '],
    [['Wiki', ...CALLBACK, '--resource', `${APP_URL}/`], '--resource: An app’s token never opens'],
    [['Wiki', ...CALLBACK, '--scope', 'read write'], '--scope: A scope is one word'],
    [['Wiki', ...CALLBACK, '--backchannel-logout-uri', 'http://localhost/out'], '--backchannel-logout-uri: Use https'],
  ])('create refuses %j', async (args, words) => {
    const result = await run(['apps', 'create', ...args]);
    expectRefusal(result, words);
    expect(result.stdout + result.stderr).not.toContain('hunter2');
  });

  test('list shows none of the refused, and then a public app, which got no secret', async () => {
    expect(await run(['apps', 'list'])).toEqual({ status: 0, stdout: '', stderr: 'No app is registered.\n' });
    const { stdout } = await run([
      'apps',
      'create',
      'TV',
      '--public',
      '--device',
      '--scope',
      'watch',
      '--group',
      'Family',
    ]);
    const [, id] = /^GATEHOUSE_URL=https:\/\/auth\.example\.com\nGATEHOUSE_CLIENT_ID=(\S+)\n$/.exec(stdout);
    expect((await run(['apps', 'list'])).stdout).toBe(
      `${id}  TV (public, device flow)\n  scope: watch\n  group: family\n`,
    );
  });

  test('an export says that it leaves them behind', async () => {
    expect((await run(['users', 'export', 'users.csv'])).stdout).toContain('Not exported: 1 app.');
  });
});
