import { orgFormerMembers, orgInvitations, orgMembers, orgRemovals } from '@gatehouse/db';
import { eq } from 'drizzle-orm';
import type { BaseUserObject } from '../../../core/object/user-object.ts';
import type { Authority } from '../../../core/shared/change.ts';
import { toWire } from '../../../core/shared/wire.ts';
import { objectCaller } from '../../../platform/objects.ts';
import type { Runtime } from '../../../platform/runtime.ts';
import type { OrgRef } from '../shared/org.ts';
import { dropMembership } from './changes.ts';

const BATCH = 25;

const callUser = objectCaller<BaseUserObject>('USERS');

/**
 * Removes one batch of a deleted organisation's memberships, and at the end its other rows. Returns whether it is done.
 * Postgres holds what is left, so this can be repeated after any failure.
 */
export async function cleanUp(runtime: Runtime, { id, slug }: OrgRef): Promise<boolean> {
  const db = await runtime.database();
  const members = await db
    .select({ userId: orgMembers.id })
    .from(orgMembers)
    .where(eq(orgMembers.orgId, id))
    .limit(BATCH);
  if (members.length === 0) {
    await db.batch([
      db.delete(orgInvitations).where(eq(orgInvitations.orgId, id)),
      db.delete(orgRemovals).where(eq(orgRemovals.orgId, id)),
      db.delete(orgFormerMembers).where(eq(orgFormerMembers.orgId, id)),
    ]);
    return true;
  }
  const authority = toWire<Authority>({ actorId: null, ip: null });
  const results = await Promise.allSettled(
    members.map(({ userId }) =>
      callUser(runtime, userId, (user) => user.change(userId, dropMembership.name, { id, slug }, authority)),
    ),
  );
  // A user whose removal keeps failing must not hold up the others.
  const [first] = results;
  if (first?.status === 'rejected' && results.every(({ status }) => status === 'rejected')) throw first.reason;
  return false;
}
