import { connect, type Database } from '@gatehouse/db';
import { log } from '@gatehouse/http';
import { parseProviders, parseSettings, type Settings } from '@gatehouse/rules';
import { cookiePolicy, type CookiePolicy } from '@gatehouse/token';
import { Outage } from './failure.ts';
import { AccessTokens } from './keys/access-tokens.ts';
import { AppSigner } from './keys/app-signer.ts';
import { Sealer } from './keys/sealer.ts';
import { timeouts } from './timers.ts';

/** The bindings of wrangler.toml. The settings come with them, and are read through `Runtime`. */
export interface Env {
  USERS: DurableObjectNamespace;
  THROTTLES: DurableObjectNamespace;
  NOT_BEFORE: DurableObjectNamespace;
  APPS: DurableObjectNamespace;
  ORGS: DurableObjectNamespace;
  DEVICE_CODES: DurableObjectNamespace;
  WEBHOOK_HUB: DurableObjectNamespace;
  WEBHOOKS: DurableObjectNamespace;
  MAIL_QUEUE: Queue;
  MAIL_DEAD_LETTERS: Queue;
  EMAIL: SendEmail;
  WEBAUTHN: Service;
}

/** What is made once from the environment and shared by all requests. None of it holds a connection. */
export interface Runtime {
  env: Env;
  settings: Settings;
  database: () => Promise<Database>;
  cookies: CookiePolicy;
  accessTokens: AccessTokens;
  appSigner: AppSigner;
  sealer: Sealer;
}

// Cached by environment, since an isolate may outlive a change of its secrets.
const runtimes = new WeakMap<Env, Runtime>();

/** Throws a 503 until all settings are valid, and logs the names of the invalid ones. */
export function runtimeOf(env: Env): Runtime {
  const known = runtimes.get(env);
  if (known) return known;
  const { settings, problems } = parseSettings(env);
  if (!settings) throw new Outage({ cause: 'settings', problems });
  for (const problem of parseProviders(env).problems) log('error', 'provider_left_out', { problem });
  let db: Database | undefined;
  const runtime = {
    env,
    settings,
    database: async () =>
      (db ??= await connect({
        url: settings.DATABASE_URL,
        endpoint: settings.NEON_HTTP_ENDPOINT,
        timeoutMs: settings.DATABASE_TIMEOUT_MS,
        setTimer: timeouts.set,
      })),
    cookies: cookiePolicy(settings.APP_URL),
    accessTokens: new AccessTokens(settings),
    appSigner: new AppSigner(settings),
    sealer: new Sealer(settings.MAC_KEYS),
  };
  runtimes.set(env, runtime);
  return runtime;
}
