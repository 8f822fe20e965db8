import { hashPassword, withClient } from '@gatehouse/local';
import { describe, expect, test } from 'vitest';
import { expectRefusal, gatehouse, useFolder, usePostgres } from './command.ts';

const cwd = useFolder();
const postgres = usePostgres(cwd);
const run = (args, input) => gatehouse(args, { cwd, input, env: { DATABASE_URL: postgres.url } });
const users = async () => (await withClient(postgres.url, (client) => client.query('select * from users'))).rows;

test('--help lists the commands', async () => {
  const { status, stdout } = await gatehouse(['--help'], { cwd });
  expect(status).toBe(0);
  for (const name of ['dev', 'deploy', 'doctor', 'migrate', 'users']) expect(stdout).toContain(`\n  ${name} `);
});

test.each([
  [['migrat'], {}, 'Did you mean migrate?'],
  [['migrate'], {}, 'DATABASE_URL is not set'],
  [['migrate'], { DATABASE_URL: 'mysql://u:p@localhost/db' }, 'DATABASE_URL must be'],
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
    const args = ['users', 'create', ' Ada@Example.COM ', '--role', 'admin', '--name', "Ada O'Neil"];
    expect(await run(args, ' pässwörd 猫 \r\n')).toMatchObject({ status: 0, stderr: '' });
    const [user] = await users();
    expect(user).toMatchObject({
      email: 'ada@example.com',
      role: 'admin',
      name: "Ada O'Neil",
      confirmed_at: expect.any(Date),
    });
    const salt = Buffer.from(user.password_hash.split('$')[4], 'base64');
    expect(user.password_hash).toBe(await hashPassword(' pässwörd 猫 ', salt));
  });

  test.each([
    [['ada@example.com'], 'another-password', 'already an account'],
    [['bob@example.com'], 'password', 'most common'],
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
