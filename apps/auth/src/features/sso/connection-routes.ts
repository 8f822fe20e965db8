import { ApiError, invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import * as z from 'zod';
import { limitChanges } from '../../core/worker/limits.ts';
import { reauthenticate } from '../../core/worker/reauthenticate.ts';
import { id, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { encrypt } from '../../platform/encryption.ts';
import * as fields from '../../platform/http/fields.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callOrg, type ConnectionDraft, type OrgAccess, type OrgRef } from '../organizations/index.ts';
import { sitePath } from '../passwordless/api.ts';
import {
  FOR_OWNERS,
  openSecret,
  readSso,
  type Connected,
  type ConnectionConfig,
  type OrgSso,
  type TestResult,
} from './connection.ts';
import { newFlow } from './flow.ts';
import { checkIssuer } from './oidc.ts';
import { SSO_PROBLEMS, SsoFailure } from './problems.ts';
import { beginTrip } from './protocols.ts';
import { readIdpMetadata } from './saml.ts';

const testReply = z.object({
  created_at: time,
  problem: z.enum(SSO_PROBLEMS).nullable().describe('Null if it passed.'),
  found: z.string().nullable().describe('What the identity provider sent in place of the right value.'),
  subject: z.string().nullable(),
  email: z.string().nullable(),
  name: z.string().nullable(),
  claims: z.array(z.object({ name: z.string(), value: z.string() })),
});

const connectionReply = z
  .object({
    id,
    type: z.enum(['oidc', 'saml']),
    enabled: z.boolean(),
    issuer: z.string().describe('For SAML, the identity provider’s entity ID.'),
    client_id: z.string().nullable(),
    metadata_url: z.string().nullable(),
    certificates: z.array(z.object({ fingerprint: z.string(), expires_at: time })),
    email_claim: z.string().nullable(),
    last_test: testReply.nullable().describe('Since it was last saved.'),
  })
  .meta({ id: 'SsoConnection', description: 'An organisation’s connection to its identity provider.' });

const text = (max: number) => z.string().trim().max(max, `It cannot be longer than ${max} characters.`).nullish();

const connectionBody = z.object({
  type: z
    .string()
    .pipe(z.enum(['oidc', 'saml'], 'It cannot be anything but oidc or saml.'))
    .meta({ enum: ['oidc', 'saml'] }),
  issuer: text(1000),
  client_id: text(1000),
  client_secret: text(4000).describe('Leave it out to keep the present one, with the same issuer and client.'),
  metadata_xml: z.string().trim().nullish(),
  metadata_url: text(2000),
  keep_certificates: z
    .boolean()
    .optional()
    .describe('Also go on trusting the present certificates, while the identity provider changes over.'),
  email_claim: text(300).describe('The claim or attribute that holds the email address, if it is not a usual one.'),
  enabled: z.boolean().optional().describe('By default a new connection is disabled, and any other stays as it is.'),
  ...fields.currentPassword,
});

function describeTest({ at, problem, found, asserted }: TestResult): z.input<typeof testReply> {
  const { subject = null, email = null, name = null, claims = [] } = asserted ?? {};
  return {
    created_at: new Date(at).toISOString(),
    problem: problem ?? null,
    found: found ?? null,
    subject,
    email,
    name,
    claims: claims.map(([name, value]) => ({ name, value })),
  };
}

async function getConnected(runtime: Runtime, { id }: OrgRef): Promise<Connected> {
  const { connection, ...sso } = await readSso(runtime, id);
  if (!connection) throw new ApiError('not_found');
  return { ...sso, connection };
}

async function describeConnection(runtime: Runtime, ref: OrgRef): Promise<z.input<typeof connectionReply>> {
  const {
    org,
    samlKey,
    connection: { id, config, clientSecret, lastTest },
  } = await getConnected(runtime, ref);
  // Opening them moves them to the newest key. One whose key is gone must not keep an owner from replacing it.
  for (const secret of [clientSecret, samlKey?.privateKey])
    if (secret) await openSecret(runtime, org, secret).catch(() => undefined);
  const [oidc, saml] = config.type === 'oidc' ? [config] : [undefined, config];
  return {
    id,
    type: config.type,
    enabled: org.activation !== undefined,
    issuer: config.type === 'oidc' ? config.issuer : config.idp.entityId,
    client_id: oidc?.clientId ?? null,
    metadata_url: saml?.metadataUrl ?? null,
    certificates: (saml?.idp.certificates ?? []).map(({ fingerprint, expiresAt }) => ({
      fingerprint,
      expires_at: new Date(expiresAt).toISOString(),
    })),
    email_claim: config.emailClaim,
    last_test: lastTest ? describeTest(lastTest) : null,
  };
}

type Body = z.output<typeof connectionBody>;

async function oidcDraft(runtime: Runtime, { org, connection: present }: OrgSso, body: Body): Promise<ConnectionDraft> {
  const { client_id: clientId, client_secret } = body;
  if (!clientId) throw invalid('client_id', errorMessage('sso.needed'));
  const issuer = await checkIssuer(runtime, org, body.issuer ?? '');
  // Otherwise an owner could have the stored secret sent to a server of their own.
  const isSame =
    present?.config.type === 'oidc' && present.config.issuer === issuer && present.config.clientId === clientId;
  const clientSecret = client_secret
    ? await encrypt(runtime.settings, org.id, client_secret)
    : isSame && present.clientSecret;
  if (!clientSecret) throw invalid('client_secret', errorMessage('sso.needed'));
  const config: ConnectionConfig = { type: 'oidc', issuer, clientId, emailClaim: body.email_claim || null };
  return { issuer: `oidc ${issuer}`, config, clientSecret };
}

async function samlDraft(runtime: Runtime, { connection: present }: OrgSso, body: Body): Promise<ConnectionDraft> {
  const former = body.keep_certificates && present?.config.type === 'saml' ? present.config.idp : undefined;
  const idp = await readIdpMetadata(runtime, { xml: body.metadata_xml, url: body.metadata_url }, former);
  const config: ConnectionConfig = {
    type: 'saml',
    idp,
    metadataUrl: body.metadata_url || null,
    emailClaim: body.email_claim || null,
  };
  return {
    issuer: `saml ${idp.entityId}`,
    config,
    expiresAt: Math.max(...idp.certificates.map(({ expiresAt }) => expiresAt)),
  };
}

function changeConnection(
  runtime: Runtime,
  { org: { id }, authority }: OrgAccess,
  change: { draft?: ConnectionDraft | null; enabled?: boolean },
) {
  return callOrg(runtime, id, (object) => object.changeConnection(id, change, authority));
}

export const connectionRoutes = [
  route(
    {
      ...FOR_OWNERS,
      method: 'GET',
      path: '/orgs/:org/sso',
      summary: 'Show an organisation’s SSO connection, without its secret',
      reply: connectionReply,
    },
    ({ runtime, authorized }) => describeConnection(runtime, authorized.org),
  ),

  route(
    {
      ...FOR_OWNERS,
      method: 'PUT',
      path: '/orgs/:org/sso',
      summary: 'Set up the SSO connection. A different issuer replaces it with a new one',
      body: connectionBody,
      // Metadata of 256 KB, with room for its escapes.
      maxBodyBytes: 800 * 1024,
      reply: connectionReply,
    },
    (call) =>
      reauthenticate(call, async () => {
        const { runtime, authorized, body } = call;
        const draft = await (body.type === 'oidc' ? oidcDraft : samlDraft)(
          runtime,
          await readSso(runtime, authorized.org.id),
          body,
        );
        // Fetching from the owner's URL can take seconds, in which they may have been removed.
        await changeConnection(runtime, await FOR_OWNERS.authorize(call), { draft, enabled: body.enabled });
        return describeConnection(runtime, authorized.org);
      }),
  ),

  route(
    {
      ...FOR_OWNERS,
      method: 'PATCH',
      path: '/orgs/:org/sso',
      summary: 'Enable or disable the SSO connection',
      body: z.object({ enabled: z.boolean() }),
      reply: connectionReply,
    },
    async (call) => {
      const { runtime, authorized, body } = call;
      const change = () => changeConnection(runtime, authorized, body);
      // Ending access is never rate limited.
      await (body.enabled ? limitChanges(call, 'sso', change) : change());
      return describeConnection(runtime, authorized.org);
    },
  ),

  route(
    { ...FOR_OWNERS, method: 'DELETE', path: '/orgs/:org/sso', summary: 'Remove the SSO connection', reply: ok },
    async ({ runtime, authorized }) => {
      await changeConnection(runtime, authorized, { draft: null });
      return OK;
    },
  ),

  route(
    {
      ...FOR_OWNERS,
      method: 'POST',
      path: '/orgs/:org/sso/tests',
      summary: 'Begin a test, which signs nobody in: send this browser to the `url`, and then read `last_test`',
      body: z.object({ next: z.string().optional().describe('A path on this site.') }),
      reply: z.object({ url: z.string() }),
    },
    (call) =>
      limitChanges(call, 'sso', async () => {
        const {
          runtime,
          authorized: { org, authority },
        } = call;
        const connected = await getConnected(runtime, org);
        const next = sitePath(runtime, call.body.next) ?? `/orgs/${org.slug}/sso`;
        const flow = newFlow(org, { to: 'test', revision: connected.connection.revision, authority }, next);
        const url = await beginTrip(call, connected, flow, { anew: false }).catch((error) => {
          throw error instanceof SsoFailure ? invalid('issuer', errorMessage('sso.discovery')) : error;
        });
        return { url };
      }),
  ),
];
