import { orgInvitations, type OrgRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { eq } from 'drizzle-orm';
import type { Profile } from '../../core/shared/profile.ts';
import { changeUser } from '../../core/worker/call-user.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { sameSecret } from '../../platform/keys/bytes.ts';
import { HOUR, singleLimit, type Limit } from '../../platform/rate-limits/limit.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { readOrg, type OrgRef } from '../organizations/index.ts';
import { acceptInvitation, type Acceptance } from './object/accept.ts';
import { findInvitations, tokensOf } from './shared/invitation.ts';

export type OpenedInvitation = Awaited<ReturnType<typeof findInvitations>>[number];

/** Looks an invitation up without accepting it. Throws a 401 unless it can be accepted. A forged token runs no SQL. */
export async function openInvitation(runtime: Runtime, token = ''): Promise<OpenedInvitation> {
  const id = /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})/.exec(token)?.slice(1).join('-');
  const isGenuine = id && (await tokensOf(runtime, id)).some((each) => sameSecret(each, token));
  const [found] = isGenuine ? await findInvitations(runtime, eq(orgInvitations.id, id)) : [];
  // The row may lag behind a suspension or deletion that has already been answered.
  const org = found && (await readOrg(runtime, found.org.id));
  if (!found || !org || org.suspended) throw new ApiError('invalid_link');
  return found;
}

export function acceptAs(
  context: RequestContext,
  userId: string,
  { invitation: { id, email, role, groups }, org }: OpenedInvitation,
  more: { sessionId?: string; signUp?: Acceptance['signUp'] },
): Promise<Profile> {
  const input = { invitation: { id, email, role, groups }, org: { id: org.id, slug: org.slug }, signUp: more.signUp };
  return changeUser(context.runtime, userId, acceptInvitation, input, {
    actorId: userId,
    ip: clientIp(context),
    sessionId: more.sessionId,
  });
}

/** An organisation that brings in a newcomer. */
export interface Sponsor {
  org: Pick<OrgRow, 'createdBy'>;
}

/** While sign-up is closed, only an organisation that a Gatehouse admin created can open accounts. */
export const opensAccounts = ({ org }: Sponsor) => org.createdBy === null;

/** The invitations that this email address could accept. */
export function invitationsTo(runtime: Runtime, email: string): Promise<OpenedInvitation[]> {
  return findInvitations(runtime, eq(orgInvitations.email, email));
}

/** A company's staff share an IP address, so sign-ups by invitation are counted for their organisation instead. */
export function signUpsOfOrg({ runtime }: RequestContext, { id }: OrgRef): Limit {
  return singleLimit(`org ${id}`, 'signups', 2 * runtime.settings.LIMIT_INVITATIONS_PER_ORG, HOUR);
}
