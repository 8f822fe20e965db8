import { hasRole } from '@gatehouse/token';
import { redirect } from '@sveltejs/kit';
import { publicLoad } from '#lib/server/guard.ts';

export const load = publicLoad(async ({ locals }) => {
  const viewer = await locals.api.viewer();
  if (!viewer) redirect(303, '/signin');
  redirect(303, hasRole(viewer.role, 'manager') ? '/admin' : '/account');
});
