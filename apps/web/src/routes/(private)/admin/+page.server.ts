import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('manager', async ({ locals: { api } }, viewer) => {
  const [stats, ownerless, events] = await Promise.all([
    api.call('GET /admin/stats'),
    api.call('GET /admin/orgs', { query: { status: 'ownerless', limit: 1 } }),
    viewer.role === 'admin' ? api.call('GET /admin/events', { query: { limit: 5 } }) : undefined,
  ]);
  return { stats, events, hasOwnerlessOrgs: ownerless.length > 0 };
});
