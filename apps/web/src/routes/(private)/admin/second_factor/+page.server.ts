import { redirect } from '@sveltejs/kit';
import { nextPath } from '#lib/destination.ts';
import { publicAction } from '#lib/server/action.ts';
import { redirectTarget, saveDestination } from '#lib/server/destination.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { resendConfirmation } from '#lib/server/links.ts';
import { unless } from '#lib/server/refusal.ts';
import { signOut } from '#lib/server/session.ts';
import { samePage } from '#lib/urls.ts';

const destination = (url: URL) => nextPath(url) ?? '/admin';

export const load = privateLoad('manager', async (event, viewer) => {
  const { locals, url } = event;
  const allowed = await unless(
    'admin_second_factor_required',
    locals.api.call('GET /verify', { query: { role: 'manager' } }),
  );
  if (allowed) redirect(303, redirectTarget(event, destination(url)));
  if (!viewer.confirmed) await saveDestination(event, viewer.email, samePage(url));
});

export const actions = {
  resend_confirmation: resendConfirmation,
  sign_in_again: publicAction(({ event }) => signOut(event, destination(event.url))),
};
