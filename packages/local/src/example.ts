import app from '@gatehouse/example';
import { hashAppSecret, withAppDefaults } from '@gatehouse/rules';
import type { ClientBase } from 'pg';
import { createApp, signInSettings, type AppCredentials } from './apps.ts';
import type { StackLocation } from './layout.ts';
import { LOOPBACK } from './network.ts';
import { withClient } from './postgres/client.ts';
import { ensureSecrets, saveSecrets } from './secrets.ts';

export interface Example {
  url: string;
  fetch(request: Request): Response | Promise<Response>;
}

/** Registers the example app if needed, and returns the handler for its requests on the gateway's port. */
export async function prepareExample(
  { dataDir, ports }: StackLocation,
  databaseUrl: string,
  appUrl: string,
  log: (line: string) => void,
): Promise<Example> {
  // Cookies ignore ports, so it needs another host than the site's. Only these two resolve for every program.
  const host = `${new URL(appUrl).hostname === LOOPBACK ? 'localhost' : LOOPBACK}:${ports.gateway}`;
  const url = new URL(`http://${host}`).origin;

  const secrets = ensureSecrets(dataDir);
  const credentials = await withClient(databaseUrl, async (client) => {
    const saved = secrets.exampleApps?.[url];
    if (saved && (await isStillRegistered(client, saved, url))) return saved;
    // Only its Durable Object can change an app, and an admin's changes must be kept, so a new app is registered.
    if (saved) log('The example app was removed, or lost its secret or address, so it is registered anew.');
    const settings = {
      redirect_uris: [callbackOf(url)],
      post_logout_redirect_uris: [`${url}/`],
      home_url: `${url}/`,
      trusted: true,
    };
    const created = await createApp(client, withAppDefaults({ name: 'Example app', ...settings }));
    saveSecrets(dataDir, { ...secrets, exampleApps: { ...secrets.exampleApps, [url]: created } });
    return created;
  });

  const settings = signInSettings(appUrl, credentials);
  return {
    url,
    fetch(request) {
      const { origin, pathname, search } = new URL(request.url);
      return origin === url ? app.fetch(request, settings) : Response.redirect(url + pathname + search);
    },
  };
}

const callbackOf = (url: string) => `${url}/auth/callback`;

async function isStillRegistered(
  client: ClientBase,
  { clientId, secret = '' }: AppCredentials,
  url: string,
): Promise<boolean> {
  const { rows } = await client.query(
    `select from apps where id = $1 and secret_hash = $2 and settings->'redirect_uris' ? $3`,
    [clientId, await hashAppSecret(secret), callbackOf(url)],
  );
  return rows.length > 0;
}
