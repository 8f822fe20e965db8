import type { AppSettings } from '@gatehouse/rules';
import type { Command } from 'commander';
import { withDatabase } from '../database.ts';
import { say } from '../terminal.ts';

export function listCommand(apps: Command): void {
  apps.command('list').description('list the registered apps, oldest first').action(list);
}

async function list(): Promise<void> {
  const { rows } = await withDatabase((client) =>
    client.query<{ id: string; settings: AppSettings }>('select id, settings from apps order by created_at, id'),
  );
  if (rows.length === 0) say('No app is registered.');
  for (const { id, settings } of rows) console.log(describe(id, settings));
}

function describe(clientId: string, app: AppSettings): string {
  const traits = [app.confidential ? 'confidential' : 'public', app.trusted && 'trusted', app.device && 'device flow'];
  const lists = {
    'redirect URI': app.redirect_uris,
    resource: app.resources,
    scope: app.scopes,
    group: app.groups,
    'post-logout redirect URI': app.post_logout_redirect_uris,
    'back-channel logout URI': app.backchannel_logout_uri ? [app.backchannel_logout_uri] : [],
    'home URL': app.home_url ? [app.home_url] : [],
    organisation: app.org ? [app.org] : [],
  };
  return [
    `${clientId}  ${app.name} (${traits.filter(Boolean).join(', ')})`,
    ...Object.entries(lists).flatMap(([label, values]) => values.map((value) => `  ${label}: ${value}`)),
  ].join('\n');
}
