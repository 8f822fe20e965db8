// Each field is named here, so that a secret which is stored later cannot reach an export by accident.
import type { UserRow } from '@gatehouse/db';
import * as z from 'zod';
import { toUser } from '../../core/shared/profile.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import { id, iso, isoOrNull, time, user } from '../../core/worker/replies.ts';
import type { Runtime } from '../../platform/runtime.ts';
import type { Grant } from '../apps/index.ts';
import { listAccess } from './object/list-access.ts';

const text = z.string();
const listOf = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(z.object({ ...shape, created_at: time }));
const terms = { client_id: text, audience: text, scopes: z.array(text) };

export const exportedAccount = z.object({
  format: z.int().describe('The version of this document’s format, which is 1.'),
  exported_at: time,
  user,
  confirmed_at: time.nullable(),
  pending_username: text.nullable(),
  totp_enabled_at: time.nullable(),
  recovery_codes_left: z.int(),
  email_changes: listOf({ from: text }),
  memberships: listOf({ org_id: id, org_slug: text, role: text, groups: z.array(text), sso_exempt: z.boolean() }),
  identities: listOf({ id, provider: text, issuer: text, subject: text, email: text.nullable() }),
  passkeys: listOf({ id, name: text, last_used_at: time.nullable() }),
  sessions: listOf({ id, device: text, ip: text.nullable(), location: text.nullable(), last_seen_at: time }),
  api_keys: listOf({
    id,
    name: text,
    role: text.optional(),
    expires_at: time.nullable(),
    last_used_at: time.nullable(),
  }),
  grants: listOf({ ...terms, last_used_at: time }),
  consents: listOf(terms),
});

function describeTerms({
  clientId,
  audience,
  scopes,
  createdAt,
}: Pick<Grant, 'clientId' | 'audience' | 'scopes' | 'createdAt'>) {
  return { client_id: clientId, audience, scopes, created_at: iso(createdAt) };
}

export async function exportAccount(runtime: Runtime, row: UserRow): Promise<z.input<typeof exportedAccount>> {
  const { sessions, keys, grants, consents } = await operate(runtime, row.id, listAccess, undefined, readUser);
  return {
    format: 1,
    exported_at: iso(Date.now()),
    user: toUser(row),
    confirmed_at: row.confirmedAt?.toISOString() ?? null,
    pending_username: row.pendingUsername,
    totp_enabled_at: row.totpEnabledAt?.toISOString() ?? null,
    recovery_codes_left: row.recoveryCodeHashes.length,
    email_changes: row.emailChanges.map(({ from, at }) => ({ from, created_at: iso(at) })),
    memberships: row.memberships.map(({ orgId, slug, role, groups, ssoExempt, createdAt }) => ({
      org_id: orgId,
      org_slug: slug,
      role,
      groups,
      sso_exempt: ssoExempt,
      created_at: createdAt,
    })),
    identities: row.identities.map(({ id, provider, issuer, subject, email, createdAt }) => ({
      id,
      provider,
      issuer,
      subject,
      email,
      created_at: createdAt,
    })),
    passkeys: row.passkeys.map(({ id, name, createdAt, lastUsedAt }) => ({
      id,
      name,
      created_at: createdAt,
      last_used_at: lastUsedAt,
    })),
    sessions: sessions.map(({ id, device, ip, location, createdAt, lastSeenAt }) => ({
      id,
      device,
      ip,
      location,
      created_at: iso(createdAt),
      last_seen_at: iso(lastSeenAt),
    })),
    api_keys: keys.map(({ id, name, role, createdAt, expiresAt, lastUsedAt }) => ({
      id,
      name,
      role,
      created_at: iso(createdAt),
      expires_at: isoOrNull(expiresAt),
      last_used_at: isoOrNull(lastUsedAt),
    })),
    grants: grants.map((grant) => ({ ...describeTerms(grant), last_used_at: iso(grant.lastUsedAt) })),
    consents: consents.map(describeTerms),
  };
}
