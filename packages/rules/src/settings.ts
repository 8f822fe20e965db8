import { hasControlCharacter } from '@gatehouse/http/text';
import * as z from 'zod';
import { normalizeResource } from './app-uris.ts';
import { readColor, readLink, readLogoUrl } from './brand.ts';
import { normalizeEmail } from './email.ts';
import { parseProviders, type Provider } from './providers.ts';

const DAY = 86_400;

/** A setting is text. `read` gives its value, or undefined when the text is not what `expected` says. */
function setting<T>(expected: string, read: (text: string) => T | undefined) {
  return z.string({ error: 'is not set' }).transform((text, context) => {
    const value = read(text);
    if (value !== undefined) return value;
    context.addIssue({ code: 'custom', message: `must be ${expected}` });
    return z.NEVER;
  });
}

function wholeNumber(fallback: number, least = 1, most = 400 * DAY) {
  const read = (text: string) => (/^\d+$/.test(text) && +text >= least && +text <= most ? +text : undefined);
  return setting(`a whole number from ${least} to ${most}`, read).default(fallback);
}

function choice<const T extends string>(fallback: T, other: T) {
  const either = setting(`${fallback} or ${other}`, (text) => [fallback, other].find((each) => each === text));
  return either.optional().transform((value) => value ?? fallback);
}

function list<T>(read: (text: string) => T | undefined) {
  return (text: string) => {
    const items = text
      .split(',')
      .map((item) => item.trim())
      .filter(Boolean)
      .map(read);
    return items.length > 0 && items.every((item) => item !== undefined) ? (items as [T, ...T[]]) : undefined;
  };
}

const webUrl = (text: string) => (/^https?:\/\/\S+$/i.test(text) && URL.canParse(text) ? text : undefined);

export function readOrigin(text: string): string | undefined {
  // A wildcard parses as a host name, and would then match nothing.
  const url = webUrl(text) && !text.includes('*') ? new URL(text) : undefined;
  return url?.href === `${url?.origin}/` ? url.origin : undefined;
}

function time(text: string): number | undefined {
  const exact = z.iso.datetime({ offset: true }).safeParse(text).success || z.iso.date().safeParse(text).success;
  return exact ? Date.parse(text) : undefined;
}

const keys = setting(
  'keys of 32 random bytes in base64url, separated by commas',
  list((text) => (/^[\w-]{43}$/.test(text) ? text : undefined)),
);

const emailAddress = setting('an email address', (text) => normalizeEmail(text).value);
const link = setting('an http or https URL with no password', readLink);

const brand = z.object({
  PRODUCT_NAME: setting('one line of up to 60 characters', (text) =>
    text.length > 60 || hasControlCharacter(text) ? undefined : text,
  ).default('Gatehouse'),
  LOGO_URL: setting('the https address of an image file, like https://example.com/logo.png', readLogoUrl).optional(),
  BRAND_COLOR: setting('a colour in hex, like #0f766e', readColor).optional(),
  HOME_URL: link.optional(),
  TERMS_URL: link.optional(),
  PRIVACY_URL: link.optional(),
  SUPPORT_EMAIL: emailAddress.optional(),
});

const schema = z.object({
  APP_URL: setting('an origin like https://app.example.com', readOrigin),
  LINK_BASE_URL: setting('an http or https URL', (text) => webUrl(text)?.replace(/\/$/, '')).optional(),
  ALLOWED_ORIGINS: setting<string[]>(
    'origins like https://app.example.com, separated by commas',
    list(readOrigin),
  ).default([]),
  ...brand.shape,
  EXAMPLE_TODOS: choice('on', 'off'),
  MAIL_FROM: emailAddress,

  DATABASE_URL: setting('a postgres:// URL with a user and a database', (text) =>
    /^postgres(ql)?:\/\/.+@.+\/.+/.test(text) && URL.canParse(text) ? text : undefined,
  ),
  NEON_HTTP_ENDPOINT: setting('an http or https URL', webUrl).optional(),
  DATABASE_TIMEOUT_MS: wholeNumber(8000, 100, 25_000),

  SIGNING_KEYS: keys,
  MAC_KEYS: keys,
  ENCRYPTION_KEYS: keys,
  APP_SIGNING_KEYS: setting(
    'RSA keys of 2048 bits or more, as PKCS #8 in base64url, separated by commas',
    list((text) => (/^MII[\w-]{1500,}$/.test(text) ? text : undefined)),
  ).optional(),

  SIGNUP: choice('open', 'closed'),
  ORG_CREATION: choice('admins', 'open'),
  DNS_RESOLVER_URL: setting('an http or https URL', webUrl).default('https://cloudflare-dns.com/dns-query'),
  SIGNUP_DOMAINS: setting<string[]>(
    'domains like example.com, separated by commas',
    list((text) => normalizeEmail(`a@${text.replace(/^@/, '')}`).value?.slice(2)),
  ).optional(),
  EMAIL_SIGNIN: choice('off', 'on'),
  EMAIL_CONFIRMATION: choice('optional', 'required'),
  ADMIN_SECOND_FACTOR: choice('optional', 'required'),
  APP_REGISTRATION: choice('closed', 'open'),
  OPEN_RESOURCES: setting<string[]>(
    'addresses like https://mcp.example.com/mcp, separated by commas',
    list((text) => normalizeResource(text).value),
  ).default([]),

  ACCESS_TTL_SECONDS: wholeNumber(900),
  SESSION_TTL_SECONDS: wholeNumber(DAY),
  REMEMBER_TTL_SECONDS: wholeNumber(90 * DAY),
  IDLE_TTL_SECONDS: wholeNumber(14 * DAY),
  REFRESH_GRACE_SECONDS: wholeNumber(30, 0),
  REAUTH_SECONDS: wholeNumber(600),
  CHECK_LEASE_MS: wholeNumber(250, 0, 5000),
  RESET_TTL_SECONDS: wholeNumber(DAY),
  CONFIRM_TTL_SECONDS: wholeNumber(DAY),
  SESSIONS_NOT_BEFORE: setting('an ISO time with a zone, like 2026-01-31T12:00:00Z', time).optional(),
  AUDIT_RETENTION_DAYS: wholeNumber(365, 1, 36_500),
  AUDIT_SIGNINS_PER_HOUR: wholeNumber(1000),

  LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP: wholeNumber(10),
  LIMIT_SIGNIN_PER_IDENTIFIER: wholeNumber(100),
  LIMIT_SIGNIN_PER_IP: wholeNumber(100),
  LIMIT_PASSWORD_PER_USER: wholeNumber(10),
  LIMIT_CODE_PER_USER: wholeNumber(10),
  LIMIT_CHANGES_PER_USER: wholeNumber(120),
  LIMIT_MAIL_PER_RECIPIENT: wholeNumber(5),
  LIMIT_MAIL_PER_IP: wholeNumber(100),
  LIMIT_SIGNUP_PER_IP: wholeNumber(20),
  LIMIT_APPS_PER_IP: wholeNumber(20),
  LIMIT_ORGS_PER_USER: wholeNumber(10),
  LIMIT_INVITATIONS_PER_ORG: wholeNumber(200),
  LIMIT_DEVICE_CODES_PER_IP: wholeNumber(100),
  THROTTLE_FLOOR_MS: wholeNumber(350, 0, 5000),
});

export type Settings = z.output<typeof schema> & { providers: Provider[] };
export type SettingName = keyof typeof schema.shape;

export const SETTING_NAMES = Object.keys(schema.shape) as SettingName[];

export type BrandSettings = z.output<typeof brand>;

export const BRAND_NAMES = brand.keyof().options;

/** The settings that are lists of keys. Each key is 32 random bytes in base64url. */
export const KEY_NAMES = ['SIGNING_KEYS', 'MAC_KEYS', 'ENCRYPTION_KEYS'] as const satisfies SettingName[];

const textOf = (variables: object, name: string) => String(Reflect.get(variables, name) ?? '').trim() || undefined;

/**
 * Reads only the brand's settings and skips bad values, so that the error page for a bad setting can still show the
 * brand.
 */
export function parseBrand(variables: object): BrandSettings {
  const texts = BRAND_NAMES.map((name) => [name, textOf(variables, name)] as const);
  return brand.parse(Object.fromEntries(texts.filter(([name, text]) => brand.shape[name].safeParse(text).success)));
}

/** Reads the settings from variables. An empty one counts as not set. A problem names a setting, never its value. */
export function parseSettings(
  variables: object,
): { settings: Settings; problems?: undefined } | { settings?: undefined; problems: string[] } {
  const texts = SETTING_NAMES.map((name) => [name, textOf(variables, name)]);
  const result = schema.safeParse(Object.fromEntries(texts));
  if (!result.success)
    return { problems: result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}`) };
  // A limit on domains only works if users have to confirm their email address.
  const EMAIL_CONFIRMATION = result.data.SIGNUP_DOMAINS ? 'required' : result.data.EMAIL_CONFIRMATION;
  return { settings: { ...result.data, EMAIL_CONFIRMATION, providers: parseProviders(variables).providers } };
}
