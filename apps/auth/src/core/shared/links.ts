import { links, users, type LinkPurpose, type UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import type { Settings } from '@gatehouse/rules';
import { or, sql, type SQL } from 'drizzle-orm';
import { randomBytes, sha256, toHex } from '../../platform/keys/bytes.ts';
import { sentences, type MailKey, type MailTranslator } from '../../platform/mail/translate.ts';
import { notBefore } from '../../platform/not-before.ts';
import type { Runtime } from '../../platform/runtime.ts';

/** What a mailed link is for. */
export interface LinkKind {
  purpose: LinkPurpose;
  /** The page that it opens. */
  path: 'password_resets' | 'confirmations';
  ttlSeconds(settings: Settings): number;
  /** What must be true of `links` and `users` for the link to be valid. */
  holds: SQL;
  /**
   * For a link that only confirms an email address: what is true once that is confirmed. Such a link is kept after use,
   * so that its page can say so. `holds` must be false from then on.
   */
  confirmed?: SQL;
}

export interface Link {
  url: string;
  token: string;
  ttlSeconds: number;
}

/** The condition, on `links` and `users`, that a link is valid. Both looking a link up and using it apply this. */
export function linkIsLive(settings: Settings, tokenHash: string, kinds: LinkKind[]): SQL {
  const ofKind = kinds.map(({ purpose, holds }) => sql`(links.purpose = ${purpose} and ${holds})`);
  return sql`links.token_hash = ${tokenHash}
    and links.user_id = users.id
    and (links.link_stamp = users.link_stamp or links.move_id is not null)
    and links.expires_at > now()
    and links.created_at >= ${new Date(notBefore(settings)).toISOString()}
    and ${or(...ofKind) ?? sql`false`}`;
}

/** The key of a link in Postgres. Throws a 401 for a malformed token. */
export function hashOfLink(token: string | undefined): Promise<string> {
  if (!token || !/^[\da-f]{40}$/.test(token)) throw new ApiError('invalid_link');
  return sha256(token);
}

/** Looks a link up without using it. Throws a 401 unless it is valid and of one of these kinds. */
export async function findLink({ database, settings }: Runtime, token: string | undefined, kinds: LinkKind[]) {
  const linkHash = await hashOfLink(token);
  const db = await database();
  const [found] = await db
    .select({ row: users, purpose: links.purpose, email: links.email, moveId: links.moveId })
    .from(links)
    .innerJoin(users, linkIsLive(settings, linkHash, kinds));
  if (!found) throw new ApiError('invalid_link');
  return { ...found, linkHash };
}

/**
 * Makes a link for `email`. It carries the stamps of `row`, so it is invalid from the start if the user has changed
 * since that was read. With `moveId` it is valid as long as that email change can be undone. Expired links are deleted
 * in the same statement, so that no timer is needed.
 */
export async function createLink(
  { database, settings }: Runtime,
  row: UserRow,
  kind: LinkKind,
  email: string,
  moveId?: string,
): Promise<Link> {
  const ttlSeconds = kind.ttlSeconds(settings);
  // Hexadecimal, so that a double click selects all of it, and no mail program takes its end for punctuation.
  const token = toHex(randomBytes(20));
  const db = await database();
  const expired = db.$with('expired', {}).as(sql`
    delete from ${links} where token_hash = any (array(
      select token_hash from ${links} where expires_at < now() limit 200 for update skip locked))`);
  await db
    .with(expired)
    .insert(links)
    .values({
      tokenHash: await sha256(token),
      userId: row.id,
      purpose: kind.purpose,
      email,
      linkStamp: moveId ? null : row.linkStamp,
      moveId,
      pendingEmailStamp: row.pendingEmailStamp,
      expiresAt: sql`now() + make_interval(secs => ${ttlSeconds})`,
    });
  return { url: `${settings.LINK_BASE_URL ?? settings.APP_URL}/${kind.path}/${token}`, token, ttlSeconds };
}

const UNITS = [
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

/** The end of a mail with a link: how long that lasts, and then `advice`. */
export function linkClosing(t: MailTranslator, { ttlSeconds }: Pick<Link, 'ttlSeconds'>, advice: MailKey): string {
  const [unit, seconds] =
    ttlSeconds > 172_800 ? (['day', 86_400] as const) : (UNITS.find(([, size]) => ttlSeconds >= size) ?? UNITS[2]);
  return sentences(t, t(`link.${unit}`, { count: Math.floor(ttlSeconds / seconds) }), t(advice));
}
