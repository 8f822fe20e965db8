import { createAccount } from '@gatehouse/local';
import { normalizeEmail, normalizeName, normalizeUsername, passwordProblem } from '@gatehouse/rules';
import { ROLES, type Role } from '@gatehouse/token';
import { Option, type Command } from 'commander';
import { withDatabase } from '../database.ts';
import { accept, collect, readGroups } from '../options.ts';
import { readPassword } from './password-input.ts';

interface Options {
  role: Role;
  group?: string[];
  name?: string;
  username?: string;
  password?: string | true;
}

export function createCommand(users: Command): void {
  users
    .command('create')
    .description('add one confirmed account, such as the first admin')
    .argument('<email>', "the account's address")
    .addOption(new Option('--role <role>', 'its role').choices(ROLES).default('user'))
    .option('--group <name>', 'a group to put it in; repeat it for several', collect)
    .option('--name <name>', "the person's name")
    .option('--username <username>', 'a username to sign in with')
    // Declared only so that the error can explain the problem without quoting the password.
    .addOption(new Option('-p, --password [password]').hideHelp())
    .allowExcessArguments()
    .addHelpText('after', '\nThe password is asked for at a terminal, and otherwise read from stdin.')
    .action(create);
}

async function create(typedEmail: string, options: Options, command: Command): Promise<void> {
  if (options.password !== undefined || command.args.length > 1) {
    throw new Error('Give the address alone. The password is never an argument: it is asked for, or read from stdin.');
  }
  const email = accept(normalizeEmail(typedEmail));
  const name = accept(normalizeName(options.name ?? ''));
  const username = accept(normalizeUsername(options.username ?? ''));
  const groups = readGroups(options.group ?? []);
  const password = await readPassword();
  const problem = passwordProblem(password, email);
  if (problem) throw new Error(problem.message);

  const { role } = options;
  const id = await withDatabase((_client, url) =>
    createAccount(url, { email, name, username, role, groups, password }),
  );
  if (!id) throw new Error(`There is already an account with this address${username ? ' or username' : ''}.`);
  console.log(`Created the ${role} ${email}, with the id ${id}.`);
}
