import type { Command } from 'commander';
import { createCommand } from './create.ts';
import { listCommand } from './list.ts';

const NEEDS_THE_API =
  'Change or remove an app at /admin/apps or through the API, which also end the access that this takes away.';

export function appsCommand(program: Command): void {
  const apps = program
    .command('apps')
    .description('register and list the apps that sign their users in here')
    .addHelpText('after', `\n${NEEDS_THE_API}`);
  createCommand(apps);
  listCommand(apps);
  // Declared only so that the error can say where to do this.
  apps
    .command('remove', { hidden: true })
    .aliases(['delete', 'change', 'update', 'edit'])
    .allowExcessArguments()
    .allowUnknownOption()
    .action(() => {
      throw new Error(NEEDS_THE_API);
    });
}
