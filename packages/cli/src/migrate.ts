import { migrate } from '@gatehouse/local';
import type { Command } from 'commander';
import { findDatabase } from './database.ts';

export function migrateCommand(program: Command): void {
  program
    .command('migrate')
    .description("bring the database's tables up to date")
    .action(async () => {
      console.log(describeMigrations(await migrate(await findDatabase())));
    });
}

export function describeMigrations(applied: number): string {
  return applied > 0 ? `Migrations applied: ${applied}.` : 'The database is up to date.';
}
