import type { AdminEvent, Stats } from '@gatehouse/client';
import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('manager', async ({ locals: { api } }, viewer) => {
  const [stats, events] = await Promise.all([
    api.call<Stats>('GET', '/admin/stats'),
    viewer.role === 'admin' ? api.call<AdminEvent[]>('GET', '/admin/events?limit=5') : undefined,
  ]);
  return { stats, events };
});
