// Every change of a membership or an invitation takes the organisation's lock, and checks these under it.
import { ApiError } from '@gatehouse/http';
import type { OrgRole } from '@gatehouse/token';
import { sql, type SQL } from 'drizzle-orm';
import type { Authority, Precondition } from '../../../core/shared/change.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { OrgRef } from './org.ts';

/** The advisory lock of a slug, by FNV-1a. Two organisations that share a lock only take turns. */
export function lockOf(slug: string): number {
  const step = (hash: number, character: string) => Math.imul(hash ^ character.charCodeAt(0), 16_777_619) >>> 0;
  return [...slug].reduce(step, 2_166_136_261);
}

const under = ({ slug }: OrgRef, holds: SQL, error: ApiError): Precondition => ({ holds, error, lock: lockOf(slug) });

export const orgExists = (org: OrgRef) =>
  under(
    org,
    sql`exists (select from orgs where orgs.id = ${org.id} and deleted_at is null)`,
    new ApiError('not_found'),
  );

/** The actor still has at least this role in the organisation, or is still a Gatehouse admin. */
export function actorHasRole(org: OrgRef, { actorId, asAdmin = false }: Authority, lowest: OrgRole): Precondition {
  return under(org, sql`has_org_role(${actorId}, ${org.id}, ${lowest}, ${asAdmin})`, new ApiError('forbidden'));
}

/** The organisation keeps an owner who can sign in, without this user. A deleted organisation needs none. */
export function hasAnotherOwner(org: OrgRef, userId: string): Precondition {
  const holds = sql`exists (select from orgs where orgs.id = ${org.id} and deleted_at is not null) or exists (
    select from org_members as member join users as other on other.id = member.user_id
    where member.org_id = ${org.id} and member.role = 'owner' and other.id <> ${userId} and not other.disabled)`;
  return under(org, holds, new ApiError('last_owner'));
}

/** Nobody can give, change or remove a role above their own, and only admins and owners can do any of that. */
export const roleNeededFor = (...roles: (OrgRole | undefined)[]): OrgRole =>
  roles.includes('owner') ? 'owner' : 'admin';

/** Runs statements in one transaction under the organisation's lock, and returns the rows of the last. */
export async function executeLocked<Row extends Record<string, unknown>>(
  runtime: Runtime,
  slug: string,
  ...statements: SQL[]
): Promise<Row[]> {
  const db = await runtime.database();
  const locking = db.execute(sql`select pg_advisory_xact_lock(${lockOf(slug)}::bigint)`);
  const results = await db.batch([locking, ...statements.map((statement) => db.execute(statement))]);
  return (results.at(-1)?.rows ?? []) as Row[];
}
