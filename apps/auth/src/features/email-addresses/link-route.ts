import { links, users } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { and, eq, or, sql } from 'drizzle-orm';
import * as z from 'zod';
import { isInvited } from '../../core/shared/gate.ts';
import { hashOfLink, linkIsLive, type LinkKind } from '../../core/shared/links.ts';
import { route } from '../../core/worker/route.ts';

/** Tells an account whose email address an admin has set from an invited one, since their rows look the same. */
const handedOver = sql<boolean>`exists (select from events where events.user_id = users.id and type = 'email_changed')`;

/**
 * Describes a mailed link for its page. It reveals nothing about the account, since a mistyped email address may be a
 * stranger's.
 */
export function linkRoute(kinds: LinkKind[]) {
  const settled = or(
    ...kinds.map(({ purpose, confirmed }) => confirmed && sql`(links.purpose = ${purpose} and ${confirmed})`),
  );
  return route(
    {
      method: 'GET',
      path: '/links/:token',
      summary: 'See where a mailed link was sent, and whether it has anything left to do',
      access: 'public',
      reply: z.object({
        route: z.enum(['password_resets', 'confirmations']).describe('The route that accepts the token.'),
        email: z.string(),
        state: z.enum(['live', 'confirmed']).describe('`confirmed`: the email address is already confirmed.'),
        invitation: z.boolean().describe('It sets the first password of an invited user.'),
        undo: z.boolean().describe('It also undoes an email change, and restores `email`.'),
      }),
    },
    async ({ c, runtime: { database, settings } }) => {
      const hash = await hashOfLink(c.req.param('token'));
      const live = sql<boolean>`(${linkIsLive(settings, hash, kinds)})`;
      const db = await database();
      const [link] = await db
        .select({ purpose: links.purpose, email: links.email, moveId: links.moveId, live, handedOver, row: users })
        .from(links)
        .innerJoin(users, eq(users.id, links.userId))
        .where(and(eq(links.tokenHash, hash), or(live, settled)));
      const kind = kinds.find(({ purpose }) => purpose === link?.purpose);
      if (!link || !kind) throw new ApiError('invalid_link');
      return {
        route: kind.path,
        email: link.email,
        state: link.live ? ('live' as const) : ('confirmed' as const),
        invitation: link.purpose === 'reset' && isInvited(link.row) && !link.handedOver,
        undo: link.moveId !== null,
      };
    },
  );
}
