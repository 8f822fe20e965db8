import { newAppSecret, type AppSettings } from '@gatehouse/rules';
import type { ClientBase } from 'pg';

export interface AppCredentials {
  clientId: string;
  /** A public app has none. */
  secret?: string;
}

/** Every audit event needs a user id, and the command does not act as a user. */
const NOBODY = '00000000-0000-0000-0000-000000000000';

/** Inserts an app with its audit event. Its object takes the row over at first use. The settings must be valid already. */
export async function createApp(client: ClientBase, settings: AppSettings): Promise<AppCredentials> {
  const clientId = crypto.randomUUID();
  const { secret, hash } = settings.confidential ? await newAppSecret() : {};
  await client.query(
    `with app as (insert into apps (id, settings, secret_hash) values ($1, $2, $3))
     insert into events (id, type, user_id, details) values (gen_random_uuid(), 'app_registered', $4, $5)`,
    [clientId, settings, hash, NOBODY, { client_id: clientId, via: 'command' }],
  );
  return { clientId, secret };
}

/** What `signIn()` reads. */
export function signInSettings(appUrl: string, { clientId, secret }: AppCredentials) {
  return { GATEHOUSE_URL: appUrl, GATEHOUSE_CLIENT_ID: clientId, ...(secret && { GATEHOUSE_CLIENT_SECRET: secret }) };
}
