import { redirect } from '@sveltejs/kit';
import { redirectTarget } from '#lib/server/destination.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { wasJustClaimed } from './claim.server.ts';

export const load = privateLoad('user', async (event, viewer) => {
  if (!(await wasJustClaimed(event.locals.api))) redirect(303, redirectTarget(event));
  return { email: viewer.email };
});
