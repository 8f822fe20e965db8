import { orgs, type OrgRow } from '@gatehouse/db';
import { isUuid } from '@gatehouse/http';
import { normalizeSlug } from '@gatehouse/rules';
import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Runtime } from '../../../platform/runtime.ts';
import type { Org, OrgRef } from './org.ts';
import { executeLocked } from './preconditions.ts';

/** The row of an organisation that is not deleted, by its slug or id. */
export async function findOrgRow(runtime: Runtime, name: string): Promise<OrgRow | undefined> {
  const slug = normalizeSlug(name).value;
  if (!slug && !isUuid(name)) return undefined;
  const db = await runtime.database();
  const [row] = await db
    .select()
    .from(orgs)
    .where(and(slug ? eq(orgs.slug, slug) : eq(orgs.id, name), isNull(orgs.deletedAt)));
  return row;
}

/**
 * Copies the object's organisation to its row. It takes the lock, so a change of membership either commits before
 * this, or sees it. A write that arrives late has an old version, and changes nothing.
 */
export async function mirrorOrg(runtime: Runtime, org: Org, deleted: boolean): Promise<void> {
  const { id, slug, name, suspended, settings, version } = org;
  const values = deleted
    ? sql`name = '', settings = '{}', deleted_at = now()`
    : sql`name = ${name}, suspended = ${suspended}, settings = ${JSON.stringify(settings)}::jsonb`;
  await executeLocked(
    runtime,
    slug,
    ...(deleted ? [sql`delete from org_domains where org_id = ${id}`] : []),
    sql`update orgs set ${values}, version = ${version} where id = ${id} and version < ${version}`,
  );
}

/** The condition, on `users`, that the user's membership is exempt from `require_sso`. */
export const isSsoExempt = ({ id }: OrgRef) =>
  sql`users.memberships @> ${JSON.stringify([{ orgId: id, ssoExempt: true }])}::jsonb`;
