import { orgInvitations, orgs, users } from '@gatehouse/db';
import { and, eq, gte, sql, type SQL } from 'drizzle-orm';
import { base64url } from 'jose';
import { toHex } from '../../../platform/keys/bytes.ts';
import { notBefore } from '../../../platform/not-before.ts';
import type { Runtime } from '../../../platform/runtime.ts';

export const INVITATION_TTL_SECONDS = 7 * 86_400;

/** The condition, on `org_invitations`, that it has not ended and that its sender may still give its role. */
export const isOpen = sql`org_invitations.ended_at is null and org_invitations.expires_at > now() and has_org_role(
  org_invitations.invited_by, org_invitations.org_id, greatest(org_invitations.role, 'admin'), org_invitations.as_admin)`;

/** The condition that it can be accepted now. Suspension stops that only while it lasts. */
export const isAcceptable = sql`${isOpen} and exists (
  select from orgs as own where own.id = org_invitations.org_id and own.deleted_at is null and not own.suspended)`;

/** An invitation's token under each of the keys: its id, and a MAC. Hexadecimal, like the other links' tokens. */
export async function tokensOf({ sealer }: Runtime, id: string): Promise<string[]> {
  const macs = await sealer.derive('invitation', id);
  return macs.map((mac) => id.replaceAll('-', '') + toHex(base64url.decode(mac).subarray(0, 20)));
}

/** The acceptable invitations that meet a condition, each with its organisation and its sender's email address. */
export async function findInvitations(runtime: Runtime, where: SQL) {
  const db = await runtime.database();
  // SESSIONS_NOT_BEFORE ends invitations as it ends other links.
  const isRecent = gte(orgInvitations.createdAt, new Date(notBefore(runtime.settings)));
  return db
    .select({ invitation: orgInvitations, org: orgs, sender: users.email })
    .from(orgInvitations)
    .innerJoin(orgs, eq(orgs.id, orgInvitations.orgId))
    .innerJoin(users, eq(users.id, orgInvitations.invitedBy))
    .where(and(where, isAcceptable, isRecent));
}
