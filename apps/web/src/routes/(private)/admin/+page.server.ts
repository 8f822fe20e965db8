import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('manager', async ({ locals: { api } }, viewer) => {
  const [stats, events] = await Promise.all([
    api.call('GET /admin/stats'),
    viewer.role === 'admin' ? api.call('GET /admin/events', { query: { limit: 5 } }) : undefined,
  ]);
  return { stats, events };
});
