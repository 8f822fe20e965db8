import * as z from 'zod';
import { normalizeRedirectUri, normalizeResource, normalizeWebUri, receiverProblem, sameResource } from './app-uris.ts';
import { groupList, label, ruled } from './fields.ts';

/** The characters of RFC 6749, without those that mean something in markup or in a list. */
export const isScope = (text: string) => /^[\w.:/@!#$%*+=?^|~-]{1,100}$/.test(text);

const scope = ruled<string>((typed) =>
  isScope(typed) ? { value: typed } : { problem: 'A scope is one word of up to 100 characters, like reports:read.' },
);

export const listOf = (item: z.ZodType<string, string>, most = 20) =>
  z
    .array(item)
    .max(most, `Give ${most} at most.`)
    .transform((items) => [...new Set(items)]);

const fields = {
  name: label,
  redirect_uris: listOf(ruled(normalizeRedirectUri)),
  confidential: z.boolean().describe('The app has a secret. This cannot change.'),
  trusted: z.boolean().describe('Users are not asked for consent.'),
  resources: listOf(ruled(normalizeResource)).describe('The services that it may request a token for.'),
  scopes: listOf(scope, 50).describe('Its custom scopes, beyond those of OpenID.'),
  groups: groupList.describe('Only members of these may use the app. If it is empty, everybody may.'),
  device: z.boolean().describe('The app may use the device flow.'),
  post_logout_redirect_uris: listOf(ruled(normalizeRedirectUri)),
  backchannel_logout_uri: ruled<string | null>((typed) =>
    typed.trim() ? normalizeWebUri(typed) : { value: null },
  ).nullable(),
  home_url: ruled<string | null>((typed) => (typed.trim() ? normalizeWebUri(typed) : { value: null }))
    .nullable()
    .describe('Where an accepted invitation leads, and where the organisation pages link back to.'),
  org: z
    .string()
    .nullable()
    .describe('The id of the organisation whose members alone may use it. This cannot change. A slug is accepted too.'),
};

export const appChange = z.object(fields).partial();
export const newApp = appChange.extend({ name: fields.name });

export type AppSettings = Required<z.output<typeof appChange>>;

export function withAppDefaults({ name, ...given }: z.output<typeof newApp>): AppSettings {
  return {
    name,
    redirect_uris: [],
    confidential: true,
    trusted: false,
    resources: [],
    scopes: [],
    groups: [],
    device: false,
    post_logout_redirect_uris: [],
    backchannel_logout_uri: null,
    home_url: null,
    org: null,
    ...given,
  };
}

/** What is wrong with an app as a whole, on the Gatehouse at `appUrl`. */
export function appProblem(app: AppSettings, appUrl: string): [field: keyof AppSettings, problem: string] | undefined {
  const onlyIntrospects = app.confidential && app.resources.length > 0;
  if (app.redirect_uris.length === 0 && !app.device && !onlyIntrospects)
    return ['redirect_uris', 'Give the address that people come back to after signing in.'];
  if (app.resources.some((resource) => sameResource(new URL(resource).href, appUrl)))
    return ['resources', 'An app’s token never opens this site’s own API.'];
  const problem = app.backchannel_logout_uri && receiverProblem(app.backchannel_logout_uri, appUrl);
  return problem ? ['backchannel_logout_uri', problem] : undefined;
}

const hex = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** A fast hash is enough, since a secret is 256 random bits. */
export async function hashAppSecret(secret: string): Promise<string> {
  return hex(new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(secret))));
}

export async function newAppSecret(): Promise<{ secret: string; hash: string }> {
  const secret = `ghs_${hex(crypto.getRandomValues(new Uint8Array(32)))}`;
  return { secret, hash: await hashAppSecret(secret) };
}
