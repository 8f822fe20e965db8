import type { Command } from 'commander';

export function usersCommand(program: Command): void {
  program.command('users').description('create, import and export accounts');
}
