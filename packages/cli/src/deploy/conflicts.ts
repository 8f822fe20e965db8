// A shell that was set up for one deployment is easily used for another. These checks stop that before any change.
import { directUrl, withClient, type SettingTexts } from '@gatehouse/local';
import { Deployment } from '../deployment.ts';
import type { Plan } from './plan.ts';
import type { Wrangler } from './wrangler.ts';

/** Records which deployment owns a database. A row names the database, so a copy or a branch has no owner. */
const OWNERS = 'gatehouse.owners';

const UNDEFINED_TABLE = '42P01';
const NOT_ALLOWED = '42501';

/** Throws if the URL or the database belongs to another deployment. `deployed` is what this one has now. */
export async function checkConflicts(plan: Plan, deployed: SettingTexts | undefined, wrangler: Wrangler) {
  const { deployment, settings } = plan;
  const refuse = (setting: string, owner: Deployment) => {
    const advice = `Give ${deployment} its own, or run \`${owner.command('deploy')}\`.`;
    throw new Error(`${setting} is that of ${owner}. ${advice} Nothing was changed.`);
  };

  const owner = await ownerOf(settings.DATABASE_URL);
  if (owner && owner.name !== deployment.name && (await wrangler.liveWorker(owner.worker('auth'))))
    refuse('DATABASE_URL', owner);

  if (deployment.name && deployed?.APP_URL !== settings.APP_URL) {
    const main = new Deployment();
    if ((await wrangler.liveWorker(main.worker('auth')))?.variables.APP_URL === settings.APP_URL)
      refuse('APP_URL', main);
  }

  // A first deploy of staging that forgets its name would move production to staging's URL.
  const changesUrl = deployed?.APP_URL !== undefined && deployed.APP_URL !== settings.APP_URL;
  if (changesUrl && !owner && (await isCopyOrEmpty(settings.DATABASE_URL)))
    throw new Error(
      `Neither APP_URL nor DATABASE_URL is that of ${deployment}, which is at ${deployed.APP_URL}. For a further deployment, give a new --name. To move this one, change one of them at a time. Nothing was changed.`,
    );
}

/** For a database with no owner. One that is older than the table of owners is neither a copy nor empty. */
async function isCopyOrEmpty(url: string): Promise<boolean> {
  const empty = await query(url, `select where to_regclass('public.users') is null`);
  return empty.length > 0 || (await query(url, `select from ${OWNERS}`)).length > 0;
}

/** Two deployments on one database would each have an object for a user, and one would miss what the other revokes. */
export async function claimDatabase({ deployment, settings: { DATABASE_URL } }: Plan): Promise<void> {
  await query(DATABASE_URL, `create table if not exists ${OWNERS} (database text primary key, name text not null)`);
  const claim = `insert into ${OWNERS} values ($1, $2) on conflict (database) do update set name = $2`;
  await query(DATABASE_URL, claim, databaseKey(DATABASE_URL), deployment.name);
}

async function ownerOf(url: string): Promise<Deployment | undefined> {
  const [row] = await query(url, `select name from ${OWNERS} where database = $1`, databaseKey(url));
  return row && new Deployment(row.name);
}

function databaseKey(url: string): string {
  const { hostname, port, pathname } = new URL(directUrl(url));
  return `${hostname.toLowerCase()}:${port || 5432}${pathname}`;
}

/** A role that may not make the table can still deploy, if another has migrated. */
function query(url: string, text: string, ...values: string[]): Promise<{ name: string }[]> {
  return withClient(url, async (client) => (await client.query(text, values)).rows).catch((error) => {
    if ([UNDEFINED_TABLE, NOT_ALLOWED].includes(error.code)) return [];
    throw error;
  });
}
