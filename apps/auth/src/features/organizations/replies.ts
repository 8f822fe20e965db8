import type { Membership } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { ORG_ROLES, type OrgRole, type User } from '@gatehouse/token';
import * as z from 'zod';
import type { Profile } from '../../core/shared/profile.ts';
import { id, time } from '../../core/worker/replies.ts';
import type { OrgAccess } from './access.ts';
import { findMembership } from './shared/org.ts';

const role = z.enum(ORG_ROLES);
const groups = z.array(z.string());
const metadata = z
  .record(z.string(), z.unknown())
  .describe('Your own data on the organisation. Only an admin of the site can write it.');

export const orgReply = z
  .object({
    id,
    slug: z.string().describe('It never changes, and is never used for another organisation.'),
    name: z.string(),
    suspended: z.boolean(),
    metadata,
    require_second_factor: z.boolean(),
    require_sso: z.boolean(),
    sso_session_hours: z.int(),
    auto_join: z.boolean(),
    created_at: time,
  })
  .meta({ id: 'Org', description: 'An organisation: a customer company.' });

export const listedOrg = z.object({ id, slug: z.string(), name: z.string(), role, groups });

export const userOrg = listedOrg
  .extend({ metadata })
  .meta({ id: 'UserOrg', description: 'The organisation that a check named, with the user’s role and groups in it.' });

export const memberReply = z
  .object({
    user_id: id,
    email: z.string(),
    name: z.string().nullable(),
    role,
    groups,
    sso_exempt: z.boolean(),
    second_factor: z
      .boolean()
      .optional()
      .describe('Whether they have an authenticator app or a passkey. Only admins and owners see it.'),
  })
  .meta({ id: 'Member', description: 'A member of an organisation.' });

/** Everything that an organisation sees of a member. */
export function describeMember(
  user: User,
  { role, groups, ssoExempt }: Membership,
  viewerRole: OrgRole,
): z.input<typeof memberReply> {
  const second_factor = viewerRole === 'member' ? undefined : user.totp || user.passkeys > 0;
  return { user_id: user.id, email: user.email, name: user.name, role, groups, sso_exempt: ssoExempt, second_factor };
}

/** The member in the profile that a change returned. */
export function describeChangedMember({ user, columns }: Profile, { org, role }: OrgAccess) {
  const membership = findMembership(columns?.memberships ?? [], org.id);
  if (!membership) throw new ApiError('not_found');
  return describeMember(user, membership, role);
}
