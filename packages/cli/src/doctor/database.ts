import { pendingMigrations, withClient } from '@gatehouse/local';
import type pg from 'pg';
import type { Check, Fault } from './check.ts';
import type { SignInMethods } from './providers.ts';

export function databaseCheck(url: string, afterDeploy = false, methods?: SignInMethods): Check {
  return {
    name: 'The database is up to date and has an admin',
    run: () =>
      withClient(url, (client) => examine(client, afterDeploy, methods)).catch((error: Error) => ({
        problem: error.message,
        remedy: "Compare DATABASE_URL with the connection string in Neon's console.",
      })),
  };
}

async function examine(client: pg.Client, afterDeploy: boolean, methods?: SignInMethods): Promise<Fault | undefined> {
  const pending = await pendingMigrations(client);
  if (pending > 0) return { problem: `Migrations not applied: ${pending}.`, remedy: 'Run `gatehouse migrate`.' };
  if (await hasWorkingAdmin(client, methods)) return undefined;
  return {
    problem:
      'No enabled admin can sign in: by a password, a passkey, or a provider or mailed code that the site offers.',
    remedy: 'Run `gatehouse users create you@example.com --role admin`.',
    status: afterDeploy ? 'todo' : undefined,
  };
}

/** As `workingAdmin` in the API Worker. If the site does not list its sign-in methods, all are assumed to work. */
async function hasWorkingAdmin(client: pg.Client, methods?: SignInMethods): Promise<boolean> {
  const { rows } = await client.query(
    `select from users
    where role = 'admin' and not disabled and (confirmed_at is not null or not $1) and (
      password_hash is not null or passkeys <> '[]' or (used_mailed_code and $2) or exists (
        select from jsonb_to_recordset(identities) as linked (provider text) where $3::text[] is null or provider = any($3)
      )
    ) limit 1`,
    [
      methods?.email_confirmation === 'required',
      !methods || methods.email_signin === 'on',
      methods?.providers.map(({ id }) => id),
    ],
  );
  return rows.length > 0;
}
