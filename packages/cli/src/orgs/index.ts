import type { Command } from 'commander';
import { addMemberCommand } from './add-member.ts';
import { createCommand } from './create.ts';
import { listCommand } from './list.ts';

export function orgsCommand(program: Command): void {
  const orgs = program.command('orgs').description('create and list organisations, and add members');
  createCommand(orgs);
  listCommand(orgs);
  addMemberCommand(orgs);
}
