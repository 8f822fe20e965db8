import { privateLoad } from '#lib/server/guard.ts';
import { unless } from '#lib/server/refusal.ts';
import type { LayoutServerLoadEvent } from './$types';

// The API answers this from Durable Objects, with no SQL. It is only for the navigation, so a failure hides the link.
export const load = privateLoad('user', async ({ locals, url }: LayoutServerLoadEvent) => {
  // Reading the URL makes SvelteKit run this on every navigation.
  void url.href;
  return { hasOrgs: Boolean((await unless([], locals.api.call('GET /me/orgs')))?.length) };
});
