import {
  generateKeys,
  isLoopback,
  isNeonHost,
  pickSettings,
  type SettingTexts,
  type Variables,
} from '@gatehouse/local';
import { parseSettings, type SettingName } from '@gatehouse/rules';
import { givenProviderProblems } from './providers.ts';
import { unsetProblems } from './unset.ts';

/** The settings that a deploy needs, each with a placeholder that lets a dry run continue without it. */
const REQUIRED = {
  APP_URL: 'https://auth.example.com',
  MAIL_FROM: 'gatehouse@example.com',
  DATABASE_URL: 'postgres://user@ep-example.neon.tech/gatehouse',
} satisfies SettingTexts;

export type DeploySettings = SettingTexts & typeof REQUIRED;

/** What a deploy takes away. */
export interface Removals {
  /** The ids of providers. */
  removed: string[];
  /** The names of settings. */
  unset: string[];
}

/** Reads the settings for production, and throws one error that names all that is wrong with them. */
export function readDeploySettings(
  env: Variables,
  dryRun: boolean,
  { removed = [], unset = [] }: Partial<Removals> = {},
): { settings: DeploySettings; missing: string[] } {
  const given = pickSettings(env);
  const missing = Object.keys(REQUIRED).filter((name) => !given[name as SettingName]);
  const settings = { ...REQUIRED, ...given };
  const parsed = parseSettings({ ...generateKeys(), ...settings });
  const problems = [
    ...(dryRun ? [] : missing.map((name) => `${name} is not set`)),
    ...(parsed.problems ?? productionProblems(settings)),
    ...givenProviderProblems(settings, removed),
    ...unsetProblems(given, unset),
  ];
  if (!parsed.settings || problems.length > 0) throw new Error(`${problems.join('; ')}.`);
  return { settings: { ...settings, APP_URL: parsed.settings.APP_URL }, missing };
}

/** What the Workers would accept, but could not work with on Cloudflare. */
function* productionProblems({ APP_URL, DATABASE_URL, NEON_HTTP_ENDPOINT, ...rest }: DeploySettings): Iterable<string> {
  for (const name of ['LOGO_URL', 'HOME_URL', 'TERMS_URL', 'PRIVACY_URL'] as const) {
    const url = rest[name];
    if (url && isLoopback(new URL(url).hostname)) yield `${name} names this machine, which visitors cannot reach`;
  }
  const { protocol, port, hostname } = new URL(APP_URL);
  // A URL's host may hold `$`, `;` or a quote, and this one goes into a file's name and a printed command.
  if (protocol !== 'https:' || port || !/^([a-z\d-]+\.)+[a-z][a-z\d-]+$/.test(hostname)) {
    yield 'APP_URL must be https and a domain name, with no port';
  }
  // The driver sends the database's password with each query: to the endpoint, or else to `api.` on the host's domain.
  const target = new URL(NEON_HTTP_ENDPOINT ?? DATABASE_URL);
  if (isLoopback(target.hostname)) {
    yield `${NEON_HTTP_ENDPOINT ? 'NEON_HTTP_ENDPOINT' : 'DATABASE_URL'} names this machine, which Cloudflare cannot reach`;
  } else if (NEON_HTTP_ENDPOINT) {
    if (target.protocol !== 'https:') yield 'NEON_HTTP_ENDPOINT must be https';
  } else if (!isNeonHost(target.hostname)) {
    yield "DATABASE_URL must name a host under neon.tech, unless NEON_HTTP_ENDPOINT names a proxy that speaks Neon's protocol";
  }
}
