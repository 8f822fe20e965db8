import { ORG_ROLES } from '@gatehouse/token';
import * as z from 'zod';
import { id } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { findApp } from '../apps/index.ts';
import { acceptAs, openInvitation, type OpenedInvitation } from './open.ts';

const homeUrl = z.string().optional().describe('Where to go after accepting, if the invitation names an app.');

async function homeUrlOf(
  runtime: Runtime,
  { invitation: { clientId } }: OpenedInvitation,
): Promise<string | undefined> {
  return (clientId && (await findApp(runtime, clientId))?.home_url) || undefined;
}

export const acceptRoutes = [
  route(
    {
      method: 'GET',
      path: '/invitations/:token',
      summary: 'See an invitation to an organisation, without accepting it',
      access: 'public',
      reply: z.object({
        org: z.object({ name: z.string() }),
        email: z.string(),
        role: z.enum(ORG_ROLES),
        invited_by: z.string().describe('The sender’s email address.'),
        home_url: homeUrl,
      }),
    },
    async ({ c, runtime }) => {
      const opened = await openInvitation(runtime, c.req.param('token'));
      const {
        invitation: { email, role },
        org,
        sender,
      } = opened;
      return { org: { name: org.name }, email, role, invited_by: sender, home_url: await homeUrlOf(runtime, opened) };
    },
  ),

  route(
    {
      method: 'POST',
      path: '/invitations/:token',
      summary: 'Accept an invitation, which also confirms my email address',
      access: 'user',
      session: true,
      reply: z.object({ org: z.object({ id, slug: z.string(), name: z.string() }), home_url: homeUrl }),
    },
    async (call) => {
      const { c, runtime, caller } = call;
      const opened = await openInvitation(runtime, c.req.param('token'));
      const home_url = await homeUrlOf(runtime, opened);
      await acceptAs(call, caller.user.id, opened, { sessionId: caller.session.id });
      const { id, slug, name } = opened.org;
      return { org: { id, slug, name }, home_url };
    },
  ),
];
