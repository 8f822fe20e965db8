import { links, users, type LinkPurpose, type UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { and, inArray, sql, type SQL } from 'drizzle-orm';
import { randomBytes, sha256 } from '../keys/bytes.ts';
import { notBefore, type Runtime } from '../runtime.ts';

/** The condition, on `links` and `users`, that a link can be spent. Looking and spending both use it. */
export function linkIsLive(settings: Settings, tokenHash: string): SQL {
  return sql`links.token_hash = ${tokenHash}
    and links.user_id = users.id
    and links.link_stamp = users.link_stamp
    and links.expires_at > now()
    and links.created_at >= ${new Date(notBefore(settings)).toISOString()}
    and case links.purpose
      when 'reset' then links.email = users.email
      when 'confirm' then links.email = users.email and users.confirmed_at is null
      when 'change_email' then links.email = users.pending_email and links.pending_email_stamp = users.pending_email_stamp
    end`;
}

/** Looks at a link without spending it. Throws a 401 unless it is live and serves one of `purposes`. */
export async function findLink({ db, settings }: Runtime, token: string | undefined, purposes: LinkPurpose[]) {
  if (!token || !/^[\da-f]{40}$/.test(token)) throw new ApiError('invalid_link');
  const linkHash = await sha256(token);
  const [found] = await db
    .select({ row: users, purpose: links.purpose })
    .from(links)
    .innerJoin(users, and(linkIsLive(settings, linkHash), inArray(links.purpose, purposes)));
  if (!found) throw new ApiError('invalid_link');
  return { ...found, linkHash };
}

export function linkTtlSeconds(settings: Settings, purpose: LinkPurpose): number {
  return purpose === 'reset' ? settings.RESET_TTL_SECONDS : settings.CONFIRM_TTL_SECONDS;
}

/**
 * Makes a link for `email`, and gives its token. It carries the stamps of `row`, so if the user has changed since that
 * was read, the link is dead from the start. Expired links go in the same statement, which spares a timer.
 */
export async function createLink(
  { db, settings }: Runtime,
  row: UserRow,
  purpose: LinkPurpose,
  email: string,
): Promise<string> {
  // Hexadecimal, so that a double click selects all of it, and no mail program takes its end for punctuation.
  const token = Array.from(randomBytes(20), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const expired = db.$with('expired', {}).as(sql`
    delete from ${links} where token_hash = any (array(
      select token_hash from ${links} where expires_at < now() limit 200 for update skip locked))`);
  await db
    .with(expired)
    .insert(links)
    .values({
      tokenHash: await sha256(token),
      userId: row.id,
      purpose,
      email,
      linkStamp: row.linkStamp,
      pendingEmailStamp: row.pendingEmailStamp,
      expiresAt: sql`now() + make_interval(secs => ${linkTtlSeconds(settings, purpose)})`,
    });
  return token;
}
