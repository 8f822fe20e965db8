import { clientIdOf } from '#lib/orgs/paths.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { unless } from '#lib/server/refusal.ts';
import type { LayoutServerLoadEvent } from './$types';

/** The app's name and URL come from the API, since anybody can write this page's URL. */
export const load = privateLoad('user', async ({ locals, url }: LayoutServerLoadEvent) => {
  const client_id = clientIdOf(url);
  if (!client_id) return {};
  return { app: await unless([], locals.api.call('GET /apps/{client_id}/home', { params: { client_id } })) };
});
