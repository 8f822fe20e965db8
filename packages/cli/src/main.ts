import { Command } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { appsCommand } from './apps/index.ts';
import { deployCommand } from './deploy/index.ts';
import { devCommand } from './dev.ts';
import { doctorCommand } from './doctor/index.ts';
import { generateKeyCommand } from './generate-key.ts';
import { migrateCommand } from './migrate.ts';
import { orgsCommand } from './orgs/index.ts';
import { describeError, say } from './terminal.ts';
import { usersCommand } from './users/index.ts';

const program = new Command('gatehouse')
  .description('Runs, deploys and looks after Gatehouse, a sign-in service for your own Cloudflare account.')
  .version(manifest.version)
  .configureOutput({ outputError: (text) => say(describeError(text.replace(/^error: /, ''))) });

devCommand(program);
deployCommand(program);
doctorCommand(program);
migrateCommand(program);
usersCommand(program);
appsCommand(program);
orgsCommand(program);
generateKeyCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  say(describeError(error));
  process.exitCode = 1;
}
