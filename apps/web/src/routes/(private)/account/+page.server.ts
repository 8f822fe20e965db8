import { redirect } from '@sveltejs/kit';
import { privateLoad } from '#lib/server/guard.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import { movedActions } from './moved.server.ts';
import { profileActions } from './profile.server.ts';

export const load = privateLoad('user', (event, viewer) => {
  // An earlier release's way back from linking a provider.
  if (event.url.searchParams.has('linked')) redirect(303, `/account/security${event.url.search}`);
  return loadReauthentication(event, viewer);
});

export const actions = { ...profileActions, ...movedActions };
