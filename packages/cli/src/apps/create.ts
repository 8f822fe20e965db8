import { createApp, signInSettings } from '@gatehouse/local';
import { appProblem, newApp, withAppDefaults, type AppSettings } from '@gatehouse/rules';
import type { Command } from 'commander';
import { findAppUrl } from '../app-url.ts';
import { withDatabase } from '../database.ts';
import { collect } from '../options.ts';
import { say } from '../terminal.ts';

interface Options {
  redirectUri?: string[];
  public?: boolean;
  trusted?: boolean;
  resource?: string[];
  scope?: string[];
  group?: string[];
  device?: boolean;
  postLogoutRedirectUri?: string[];
  backchannelLogoutUri?: string;
  homeUrl?: string;
}

const FLAGS: Partial<Record<PropertyKey, string>> = {
  redirect_uris: '--redirect-uri',
  resources: '--resource',
  scopes: '--scope',
  groups: '--group',
  post_logout_redirect_uris: '--post-logout-redirect-uri',
  backchannel_logout_uri: '--backchannel-logout-uri',
  home_url: '--home-url',
};

const HELP = `
Repeat a flag to give several addresses, scopes or groups. With DATABASE_URL, set APP_URL too.
The app's settings go to stdout, and its secret is never shown again.`;

export function createCommand(apps: Command): void {
  apps
    .command('create')
    .description('register an app, and print its settings')
    .argument('<name>', 'what people see at sign-in')
    .option('--redirect-uri <uri>', 'where people come back to, like https://app.example.com/auth/callback', collect)
    .option('--public', 'give it no secret, as for a native app or one that runs in the browser')
    .option('--trusted', 'ask nobody for consent')
    .option('--resource <uri>', 'a service that it may get a token for', collect)
    .option('--scope <scope>', 'a scope of its own, like reports:read', collect)
    .option('--group <name>', 'let only the members of these groups use it', collect)
    .option('--device', 'let it use the device flow')
    .option('--post-logout-redirect-uri <uri>', 'where people may be sent after signing out', collect)
    .option('--backchannel-logout-uri <uri>', 'where it hears that a sign-in has ended')
    .option('--home-url <url>', 'where an accepted invitation to an organisation leads')
    .addHelpText('after', HELP)
    .action(create);
}

async function create(name: string, options: Options): Promise<void> {
  const appUrl = findAppUrl();
  const settings = readApp(name, options, appUrl);
  const credentials = await withDatabase((client) => createApp(client, settings));
  say(
    `Registered ${settings.name}. Give it these settings.${credentials.secret ? ' The secret is shown only now.' : ''}`,
  );
  for (const entry of Object.entries(signInSettings(appUrl, credentials))) console.log(entry.join('='));
}

function readApp(name: string, options: Options, appUrl: string): AppSettings {
  const given = {
    name,
    redirect_uris: options.redirectUri ?? [],
    confidential: !options.public,
    trusted: options.trusted ?? false,
    resources: options.resource ?? [],
    scopes: options.scope ?? [],
    groups: options.group ?? [],
    device: options.device ?? false,
    post_logout_redirect_uris: options.postLogoutRedirectUri ?? [],
    backchannel_logout_uri: options.backchannelLogoutUri ?? null,
    home_url: options.homeUrl ?? null,
  };
  const { data, error } = newApp.safeParse(given);
  if (!data) throw new Error(error.issues.map(({ path, message }) => describe(path, message)).join(' '));
  const settings = withAppDefaults(data);
  const [field, problem] = appProblem(settings, appUrl) ?? [];
  if (field && problem) throw new Error(describe([field], problem));
  return settings;
}

/** Gives the value's position and does not quote it, because a URL may hold a password. */
function describe([field = '', index]: PropertyKey[], problem: string): string {
  const which = typeof index === 'number' && index > 0 ? ` (number ${index + 1})` : '';
  return `${FLAGS[field] ?? 'The name'}${which}: ${problem}`;
}
