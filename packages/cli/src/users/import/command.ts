import { Option, type Command } from 'commander';
import type { ClientBase } from 'pg';
import { withDatabase } from '../../database.ts';
import { progress, say } from '../../terminal.ts';
import { counted, figure } from '../counting.ts';
import { openUserFiles, type OpenFiles, type ReadOptions, type UserFile } from './read.ts';
import { conflictsOf, describeComparison, describeFile, describeProblems, describeSample } from './report.ts';
import type { Problem } from './rows.ts';
import { whileMergingIndexes } from './search-indexes.ts';
import { compare, insertStaged, stage } from './store.ts';
import { DATE_ORDERS } from './times.ts';

interface ImportOptions extends ReadOptions {
  dryRun?: boolean;
}

export function importCommand(users: Command): void {
  users
    .command('import')
    .description('add the users in CSV or JSON files, all of them or none')
    .argument(
      '<files...>',
      'an export of Auth0, Clerk, Firebase, Keycloak, Django, Auth.js or Gatehouse, or any table of users',
    )
    .option('--dry-run', 'show what was understood, and import nothing')
    .option('--accounts <file>', "Better Auth's account table, which holds its passwords")
    .option('--role <old=new>', 'what a role of the old system becomes (may be repeated)', collect)
    .option(
      '--group <old=new>',
      'what a role or group of the old system is called as a group (may be repeated)',
      collect,
    )
    .option('--column <from=to>', 'read a column, or a path into JSON, as one of ours (may be repeated)', collect)
    .option('--ignore-column <name>', 'leave a column or a path unread (may be repeated)', collect)
    .option('--firebase-config <file>', "a file with the Firebase project's password hash parameters")
    .option('--drop-unusable-hashes', 'let users whose hash cannot be checked reset their password')
    .option('--drop-unusable-factors', 'import users without the second factors that cannot be carried over')
    .option('--drop-second-factors', 'import users without any second factor that they had')
    .option('--drop-unusable-usernames', "import users without the usernames that break Gatehouse's rules")
    .option('--skip-without-email', 'leave out users who have no email address')
    .option('--encoding <name>', 'for a file that is not UTF-8, UTF-16 or Windows-1252')
    .addOption(new Option('--date-order <order>', 'how to read dates like 03/04/2024').choices(DATE_ORDERS))
    .action(importUsers);
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

async function importUsers(paths: string[], options: ImportOptions): Promise<void> {
  const show = progress();
  const files = await openUserFiles(paths, options, (done, total) =>
    show(`Checked ${figure(done)} of ${counted(total, 'row')}.`),
  );
  let connected = false;
  const added = await withDatabase((client, url) => {
    connected = true;
    return addUsers(client, url, files, options, show);
  }).catch((error: unknown) => {
    // If the database is unreachable, report the file's own errors first.
    if (!connected) refuse(review(files.finish(), options).problems);
    throw error;
  });
  const users = counted(added, 'user');
  console.log(
    options.dryRun ? `Would import ${users}. This was a dry run, so nothing has changed.` : `Imported ${users}.`,
  );
}

/** Prints what was understood, and stops at fields that were not. */
function review(file: UserFile, { dryRun }: ImportOptions): UserFile {
  // Counts that leave out the bad rows would mislead, unless somebody has asked to see how far the reading got.
  if (file.problems.length + file.blockers.length === 0 || dryRun) print(describeFile(file));
  if (dryRun) print(describeSample(file.entries));
  refuseBlockers(file);
  return file;
}

async function addUsers(
  client: ClientBase,
  url: string,
  files: OpenFiles,
  options: ImportOptions,
  show: (line: string) => void,
) {
  await stage(client, files.batches);
  const { entries, problems, encryption } = review(files.finish(), options);
  const comparison = await compare(client, entries);
  // One run names every row to fix.
  refuse([...problems, ...conflictsOf(comparison)]);
  await encryption.refuseWrongKeys(client);
  print(describeComparison(comparison));
  if (options.dryRun) return comparison.fresh.length;

  const ticker = setInterval(() => show('Postgres is adding the users.'), 2000);
  await whileMergingIndexes(url, insertStaged(client)).finally(() => clearInterval(ticker));
  return comparison.fresh.length;
}

function refuseBlockers({ blockers, problems }: UserFile): void {
  if (blockers.length === 0) return;
  [...describeProblems(problems), ...blockers].forEach(say);
  throw new Error(
    `Nothing was imported. Map or waive the ${counted(blockers.length, 'field')} named above, and run it again.`,
  );
}

function refuse(problems: Problem[]): void {
  if (problems.length === 0) return;
  describeProblems(problems).forEach(say);
  const rows = counted(new Set(problems.map(({ place }) => place)).size, 'row');
  throw new Error(`Nothing was imported. Mend or remove the ${rows} named above, and run it again.`);
}

function print(lines: string[]): void {
  for (const line of lines) console.log(line);
}
