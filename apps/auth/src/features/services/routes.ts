import { DEMAND_NAMES, LEASE_HEADER, parameterOf, type Demands } from '@gatehouse/token';
import * as z from 'zod';
import { ok, OK, user } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import * as fields from '../../platform/http/fields.ts';
import { appUser } from '../apps/index.ts';
import { orgHeaders, userOrg } from '../organizations/index.ts';
import { refuseBlank, verify } from './verify.ts';

const site = z.object({
  name: z.string(),
  signup: z.enum(['open', 'closed']),
  email_confirmation: z.enum(['optional', 'required']),
  admin_second_factor: z.enum(['optional', 'required']),
  email_signin: z.enum(['on', 'off']),
  org_creation: z.enum(['admins', 'open']),
  signup_domains: z.array(z.string()).optional(),
  providers: z.array(z.object({ id: z.string(), name: z.string() })),
});

/**
 * The first recipe for nginx, known by its lack of a User-Agent, reads no groups and has 4 KB for a reply's headers.
 * Fifty long names fit, but not beside the headers that Cloudflare adds.
 */
const hasRoomFor = (groups: string, asked: Headers) =>
  groups.length <= 2000 || asked.has('User-Agent') || !asked.has('CF-Ray');

const text = z.string();
/** The public members of a JWK. */
const publicKey = z.object({ kty: text, kid: text, alg: text, use: text, crv: text, x: text }).partial();

export const routes = [
  route(
    {
      method: 'GET',
      path: '/verify',
      summary: 'Check the credential of a request that a service received',
      access: 'public',
      reads: 'credential',
      query: z.object({
        role: fields.role.optional(),
        group: fields.group.optional(),
        audience: z.string().optional(),
        scope: z.string().optional(),
        org: z.string().optional().describe('The slug or id of an organisation that the user has to be a member of.'),
        org_role: fields.orgRole.optional(),
        org_group: fields.group.optional(),
        lease: z.literal('true').optional().describe(`Asks for a lease, whose length comes in ${LEASE_HEADER}.`),
      }),
      reply: z.union([user.extend({ org: userOrg.optional() }), appUser]),
    },
    async ({ c, runtime, query }) => {
      refuseBlank(Object.fromEntries(DEMAND_NAMES.map((name) => [name, c.req.query(parameterOf(name))])));
      const { role, group, audience, scope, org, org_role: orgRole, org_group: orgGroup } = query;
      const demands = { role, group, audience, scope, org, orgRole, orgGroup } satisfies Record<keyof Demands, unknown>;
      const method = c.req.header('X-Forwarded-Method') || 'GET';
      const request = { method, headers: c.req.raw.headers, lease: query.lease === 'true' };
      const { user: caller, leaseMs } = await verify(runtime, request, demands);
      if (leaseMs) c.header(LEASE_HEADER, String(leaseMs));
      c.header('X-User-Id', caller.id);
      c.header('X-User-Role', caller.role);
      const groups = caller.groups?.join();
      if (groups !== undefined && hasRoomFor(groups, request.headers)) c.header('X-User-Groups', groups);
      for (const [name, value] of Object.entries(orgHeaders(caller.org))) c.header(name, value);
      return caller;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/jwks',
      summary: 'The public keys of access tokens',
      access: 'public',
      reply: z.object({ keys: z.array(publicKey) }),
    },
    async ({ c, runtime }) => {
      c.header('Cache-Control', 'public, max-age=300');
      return { keys: (await runtime.accessTokens.publicKeys()).map((key) => ({ ...key })) };
    },
  ),

  route(
    { method: 'GET', path: '/site', summary: 'The settings that a front end needs', access: 'public', reply: site },
    async ({ runtime: { settings } }) => ({
      name: settings.PRODUCT_NAME,
      signup: settings.SIGNUP,
      email_confirmation: settings.EMAIL_CONFIRMATION,
      admin_second_factor: settings.ADMIN_SECOND_FACTOR,
      email_signin: settings.EMAIL_SIGNIN,
      org_creation: settings.ORG_CREATION,
      signup_domains: settings.SIGNUP_DOMAINS,
      providers: settings.providers.map(({ id, name }) => ({ id, name })),
    }),
  ),

  route(
    { method: 'GET', path: '/health', summary: 'Whether the settings parse', access: 'public', reply: ok },
    async () => OK,
  ),
];
