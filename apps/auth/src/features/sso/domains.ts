// An organisation's claim to a domain, and the DNS record that proves it.
import { orgDomains, orgs, type DomainRow } from '@gatehouse/db';
import type { AuditEventType } from '@gatehouse/rules';
import { and, eq, isNotNull, sql, type SQL } from 'drizzle-orm';
import type { Authority } from '../../core/shared/change.ts';
import { insertEventsFrom, newEvent } from '../../core/shared/events.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { queueMail } from '../../platform/mail/jobs.ts';
import { DAY } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { executeLocked, orgEvent, toOwners, type OrgRef, type OwnerNews } from '../organizations/index.ts';
import { lookUpTxt } from './dns.ts';

export const recordOf = ({ domain, token }: DomainRow) => ({
  name: `_gatehouse.${domain}`,
  value: `gatehouse-verification=${token}`,
});

export const isClaim = (org: OrgRef, domain: string) => sql`org_id = ${org.id} and domain = ${domain}`;

export async function listDomains(runtime: Runtime, org: OrgRef): Promise<DomainRow[]> {
  const db = await runtime.database();
  return db
    .select()
    .from(orgDomains)
    .where(eq(orgDomains.orgId, org.id))
    .orderBy(orgDomains.createdAt, orgDomains.domain);
}

/** The verified claim to a domain, with its organisation. */
export async function findHolder(
  runtime: Runtime,
  domain: string,
): Promise<{ claim: DomainRow; org: OrgRef } | undefined> {
  const db = await runtime.database();
  const [found] = await db
    .select({ claim: orgDomains, org: { id: orgs.id, slug: orgs.slug } })
    .from(orgDomains)
    .innerJoin(orgs, eq(orgs.id, orgDomains.orgId))
    .where(and(eq(orgDomains.domain, domain), isNotNull(orgDomains.verifiedAt)));
  return found;
}

/**
 * Runs `statement` under the organisation's lock. If it writes a row, that is audited, and mailed to the owners. Returns
 * whether it did.
 */
export async function writeDomain(
  context: RequestContext,
  { org, authority }: { org: OrgRef; authority: Authority },
  topic: Extract<OwnerNews['topic'], AuditEventType>,
  domain: string,
  statement: SQL,
): Promise<boolean> {
  const event = newEvent(authority.actorId ?? org.id, authority, orgEvent(topic, org, authority, { domain }));
  const written = await executeLocked(
    context.runtime,
    org.slug,
    sql`with written as (${statement} returning 1), audited as (${insertEventsFrom('written', [event])}) select 1 from written`,
  );
  if (written.length === 0) return false;
  await bestEffort(
    context,
    'mail_not_queued',
    queueMail(context.runtime, toOwners(org, { topic, domain, actorId: authority.actorId })),
  );
  return true;
}

/** Looks a verified claim's record up again if it was last seen over a week ago. Returns whether the claim has lapsed. */
export async function hasLapsed(context: RequestContext, org: OrgRef, claim: DomainRow): Promise<boolean> {
  const { domain, seenAt, lapsed } = claim;
  if (!seenAt || seenAt.getTime() > Date.now() - 7 * DAY) return lapsed;
  const { name, value } = recordOf(claim);
  const records = await lookUpTxt(context.runtime, name);
  if (!records) return lapsed;
  // An admin's word, or a later lookup, may have come in meanwhile.
  const unchanged = sql`${isClaim(org, domain)} and verified_at is not null and seen_at < now() - interval '6 days'`;
  if (records.includes(value)) {
    await executeLocked(
      context.runtime,
      org.slug,
      sql`update org_domains set seen_at = now(), lapsed = false where ${unchanged}`,
    );
    return false;
  }
  const lapsing = sql`update org_domains set lapsed = true where ${unchanged} and not lapsed`;
  if (!lapsed)
    await writeDomain(context, { org, authority: { actorId: null, ip: null } }, 'domain_lapsed', domain, lapsing);
  return true;
}
