import type { Command } from 'commander';
import { createCommand } from './create.ts';
import { exportCommand } from './export/command.ts';
import { importCommand } from './import/command.ts';

export function usersCommand(program: Command): void {
  const users = program.command('users').description('create, import and export accounts');
  createCommand(users);
  importCommand(users);
  exportCommand(users);
}
