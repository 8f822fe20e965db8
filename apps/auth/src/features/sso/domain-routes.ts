import type { DomainRow } from '@gatehouse/db';
import { ApiError, invalid, stripBidiControls } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { normalizeDomain, ruled } from '@gatehouse/rules';
import { sql } from 'drizzle-orm';
import * as z from 'zod';
import { requireRole, type AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { replacing } from '../../platform/failure.ts';
import { randomBytes, toHex } from '../../platform/keys/bytes.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { HOUR, singleLimit } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { actorHasRole, executeLocked, orgExists, type OrgAccess } from '../organizations/index.ts';
import { FOR_OWNERS } from './connection.ts';
import { lookUpTxt } from './dns.ts';
import { findHolder, hasLapsed, isClaim, listDomains, recordOf, writeDomain } from './domains.ts';

const MAX_DOMAINS = 100;

const domainReply = z
  .object({
    domain: z.string(),
    verified: z.boolean(),
    lapsed: z
      .boolean()
      .describe('It was verified, and its record is gone. Only identities that are already linked sign in.'),
    record: z
      .object({ name: z.string(), value: z.string() })
      .describe('The TXT record to publish, and to leave in place.'),
  })
  .meta({ id: 'OrgDomain', description: 'A domain that an organisation has claimed.' });

const describe = (claim: DomainRow): z.input<typeof domainReply> => ({
  domain: claim.domain,
  verified: claim.verifiedAt !== null && !claim.lapsed,
  lapsed: claim.lapsed,
  record: recordOf(claim),
});

type OwnerCall = AuthenticatedCall & { authorized: OrgAccess };

const isStillOwner = ({ org, authority }: OrgAccess) =>
  sql`(${orgExists(org).holds}) and (${actorHasRole(org, authority, 'owner').holds})`;

async function getClaim(
  { c, runtime, authorized }: OwnerCall,
  typed = c.req.param('domain') ?? '',
): Promise<DomainRow> {
  const wanted = normalizeDomain(typed).value;
  const claim = (await listDomains(runtime, authorized.org)).find(({ domain }) => domain === wanted);
  if (!claim) throw new ApiError('not_found');
  return claim;
}

const heldByAnother = () => invalid('domain', errorMessage('domain.taken'));

/** Frees a domain whose holder's record is gone. Throws if another organisation still holds it. */
async function makeRoom(call: OwnerCall, domain: string): Promise<void> {
  const holder = await findHolder(call.runtime, domain);
  if (!holder || holder.org.id === call.authorized.org.id) return;
  if (!(await hasLapsed(call, holder.org, holder.claim))) throw heldByAnother();
  await executeLocked(
    call.runtime,
    holder.org.slug,
    sql`update org_domains set verified_at = null, lapsed = false where ${isClaim(holder.org, domain)} and lapsed`,
  );
}

async function markVerified(call: OwnerCall, domain: string, by: 'record' | 'admin'): Promise<void> {
  const { authorized } = call;
  const statement = sql`update org_domains set verified_at = now(), lapsed = false, seen_at = ${by === 'record' ? sql`now()` : null}
    where ${isClaim(authorized.org, domain)} and ${isStillOwner(authorized)}`;
  const written = await writeDomain(call, authorized, 'domain_verified', domain, statement).catch(async (error) => {
    // Two organisations verified it at once, and the unique index refused this one.
    const holder = await findHolder(call.runtime, domain);
    throw holder && holder.org.id !== authorized.org.id ? heldByAnother() : error;
  });
  if (!written) throw new ApiError('not_found');
}

/** Throws a 422 that says what was found in place of the record. */
async function requireRecord(runtime: Runtime, claim: DomainRow): Promise<void> {
  const { name, value } = recordOf(claim);
  const records = await lookUpTxt(runtime, name);
  if (!records) throw invalid('domain', errorMessage('domain.no_answer', { name }));
  if (records.length === 0) throw invalid('domain', errorMessage('domain.no_record', { name }));
  if (!records.includes(value))
    throw invalid(
      'domain',
      errorMessage('domain.other_record', { name, found: stripBidiControls(records.join(', ')).slice(0, 200) }),
    );
}

/** Each change mails the owners, and each lookup asks a stranger's name server. */
function limited<T>(call: OwnerCall, work: () => Promise<T>): Promise<T> {
  return limitUses(call, [singleLimit(`org ${call.authorized.org.id}`, 'domains', 3 * MAX_DOMAINS, HOUR)], work);
}

export const domainRoutes = [
  route(
    {
      ...FOR_OWNERS,
      method: 'GET',
      path: '/orgs/:org/domains',
      summary: 'List an organisation’s domains',
      reply: z.array(domainReply),
    },
    async ({ runtime, authorized }) => (await listDomains(runtime, authorized.org)).map(describe),
  ),

  route(
    {
      ...FOR_OWNERS,
      method: 'POST',
      path: '/orgs/:org/domains',
      summary: 'Claim a domain. Claiming it again gives the same record',
      body: z.object({
        domain: ruled(normalizeDomain),
        verified: z.boolean().optional().describe('Only for an admin of the site, whose word needs no record.'),
      }),
      reply: domainReply,
      status: 201,
    },
    (call) =>
      limited(call, async () => {
        const {
          runtime,
          authorized,
          body: { domain, verified },
        } = call;
        const { org } = authorized;
        if (verified) requireRole(runtime, call.caller, 'admin');
        if (verified) await makeRoom(call, domain);
        await writeDomain(
          call,
          authorized,
          'domain_added',
          domain,
          sql`
          insert into org_domains (org_id, domain, token) select ${org.id}::uuid, ${domain}, ${toHex(randomBytes(16))}
          where ${isStillOwner(authorized)} and (select count(*) from org_domains where org_id = ${org.id}) < ${MAX_DOMAINS}
          on conflict do nothing`,
        );
        const isFull = replacing(
          'not_found',
          () => new ApiError('limit_reached', errorMessage('domain.limit', { limit: MAX_DOMAINS })),
        );
        if (verified) await markVerified(call, domain, 'admin').catch(isFull);
        return describe(await getClaim(call, domain).catch(isFull));
      }),
  ),

  route(
    {
      ...FOR_OWNERS,
      method: 'POST',
      path: '/orgs/:org/domains/:domain/verification',
      summary: 'Look up a domain’s record, and verify the domain if it is there',
      reply: domainReply,
    },
    (call) =>
      limited(call, async () => {
        const claim = await getClaim(call);
        if (describe(claim).verified) return describe(claim);
        // The record comes first, so that only somebody who controls a domain learns that it is taken.
        await requireRecord(call.runtime, claim);
        await makeRoom(call, claim.domain);
        await markVerified(call, claim.domain, 'record');
        return describe(await getClaim(call));
      }),
  ),

  route(
    { ...FOR_OWNERS, method: 'DELETE', path: '/orgs/:org/domains/:domain', summary: 'Give up a domain', reply: ok },
    async (call) => {
      const { authorized } = call;
      const { domain } = await getClaim(call);
      const statement = sql`delete from org_domains where ${isClaim(authorized.org, domain)} and ${isStillOwner(authorized)}`;
      if (!(await writeDomain(call, authorized, 'domain_removed', domain, statement))) throw new ApiError('not_found');
      return OK;
    },
  ),
];
