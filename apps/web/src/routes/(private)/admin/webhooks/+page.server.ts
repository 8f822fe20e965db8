import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('admin', async ({ locals }) => ({
  webhooks: await locals.api.call('GET /admin/webhooks'),
}));
