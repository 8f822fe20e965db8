import { redirect } from '@sveltejs/kit';
import { publicAction } from '#lib/server/action.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { resendConfirmation } from '#lib/server/links.ts';
import { unless } from '#lib/server/refusal.ts';
import { signOut } from '#lib/server/session.ts';
import { nextPath, withQuery } from '#lib/urls.ts';

const destination = (url: URL) => nextPath(url) ?? '/admin';

export const load = privateLoad('manager', async ({ locals, url }) => {
  const admitted = await unless('admin_second_factor_required', locals.api.call('GET', '/verify?role=manager'));
  if (admitted) redirect(303, destination(url));
});

export const actions = {
  resend_confirmation: resendConfirmation,
  sign_in_again: publicAction(({ event }) => signOut(event, withQuery('/signin', { next: destination(event.url) }))),
};
