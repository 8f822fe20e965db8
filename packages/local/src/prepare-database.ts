import { readOrigin } from '@gatehouse/rules';
import { prepareExample, type Example } from './example.ts';
import { ensureAdmin } from './first-admin.ts';
import type { StackLocation } from './layout.ts';
import { isLoopback } from './network.ts';
import { migrate } from './postgres/migrate.ts';

interface Options {
  location: StackLocation;
  databaseUrl: string;
  /** As it was given, so it may be malformed. */
  appUrl: string;
  firstPassword: string;
  log(line: string): void;
}

/** Migrates, and makes the first admin and the example app. Returns the password if it is that account's. */
export async function prepareDatabase(options: Options): Promise<{ adminPassword?: string; example?: Example }> {
  const { location, databaseUrl, firstPassword, log } = options;
  const { hostname } = new URL(databaseUrl);
  // A DATABASE_URL left over in the shell may be production's, which must not gain an admin or a trusted app this way.
  if (!isLoopback(hostname)) {
    log(
      `DATABASE_URL names ${hostname}, which is not this machine, so it gets no migrations, no admin and no example app.`,
    );
    return {};
  }
  const applied = await migrate(databaseUrl);
  if (applied > 0) log(`Migrations applied: ${applied}.`);
  const appUrl = readOrigin(options.appUrl);
  return {
    adminPassword: (await ensureAdmin(databaseUrl, firstPassword)) ? firstPassword : undefined,
    example: appUrl ? await prepareExample(location, databaseUrl, appUrl, log) : undefined,
  };
}
