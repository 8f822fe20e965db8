// An organisation's connection, as the Worker reads it from the organisation's object.
import { ApiError } from '@gatehouse/http';
import { isLoopback, isSafeWebUrl } from '@gatehouse/rules';
import { decrypt, encrypt } from '../../platform/encryption.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { isPublicUrl } from '../../platform/public-urls.ts';
import type { Runtime } from '../../platform/runtime.ts';
import {
  callOrg,
  findOrgRow,
  withOrgRole,
  type Org,
  type OrgRef,
  type SsoState,
  type StoredConnection,
} from '../organizations/index.ts';
import type { Asserted } from './asserted.ts';
import type { SsoProblem } from './problems.ts';
import type { IdpMetadata } from './saml/contract.ts';

export type ConnectionConfig = { emailClaim: string | null } & (
  { type: 'oidc'; issuer: string; clientId: string } | { type: 'saml'; idp: IdpMetadata; metadataUrl: string | null }
);

/** The outcome of an owner's test. */
export interface TestResult {
  at: number;
  problem?: SsoProblem;
  found?: string;
  asserted?: Asserted;
}

export type SsoConnection = StoredConnection<ConnectionConfig, TestResult>;

export interface OrgSso extends Pick<SsoState, 'samlKey'> {
  org: Org;
  connection?: SsoConnection;
}

export type Connected = OrgSso & { connection: SsoConnection };

/** The part of a route's contract that every route for managing SSO has. */
export const FOR_OWNERS = { access: 'user', session: true, authorize: withOrgRole('owner') } as const;

export function readSso(runtime: Runtime, id: string): Promise<OrgSso> {
  return callOrg(runtime, id, (object) => object.readSso(id), { retry: true }) as Promise<OrgSso>;
}

/** By the slug or id in the path. Throws a 404. */
export async function ssoInPath({ c, runtime }: RequestContext): Promise<OrgSso> {
  const row = await findOrgRow(runtime, c.req.param('slug') ?? '');
  if (!row) throw new ApiError('not_found');
  return readSso(runtime, row.id);
}

export function ssoUrls({ settings }: Runtime, { slug }: OrgRef) {
  const base = `${settings.APP_URL}/api/sso/${slug}`;
  return {
    startUrl: `${base}/start`,
    redirectUri: `${base}/callback`,
    entityId: `${base}/metadata`,
    acsUrl: `${base}/acs`,
  };
}

/** Whether an owner may have us fetch this URL, or send browsers to it. */
export function isAllowedUrl({ settings: { APP_URL } }: Runtime, text: string): boolean {
  const url = URL.parse(text);
  if (!url || url.username || url.password) return false;
  const isDeveloping = isLoopback(new URL(APP_URL)) && isLoopback(url) && isSafeWebUrl(url);
  return isDeveloping || isPublicUrl(url, APP_URL);
}

/** Decrypts one of an organisation's secrets, and moves it to the newest key if it is under an older one. */
export async function openSecret(runtime: Runtime, { id }: OrgRef, encrypted: string): Promise<string> {
  const { settings } = runtime;
  const underNewest = await decrypt(
    { ...settings, ENCRYPTION_KEYS: [settings.ENCRYPTION_KEYS[0]] },
    id,
    encrypted,
  ).catch(() => undefined);
  if (underNewest !== undefined) return underNewest;
  const secret = await decrypt(settings, id, encrypted);
  const renewed = await encrypt(settings, id, secret);
  await callOrg(runtime, id, (object) => object.reencrypt(encrypted, renewed));
  return secret;
}
