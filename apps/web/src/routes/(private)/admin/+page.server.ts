import { privateLoad } from '#lib/server/guard.ts';
import type { AuditEvent, Stats } from '#lib/types.ts';

export const load = privateLoad('manager', async ({ locals: { api } }, viewer) => {
  const [stats, events] = await Promise.all([
    api.call<Stats>('GET', '/admin/stats'),
    viewer.role === 'admin' ? api.call<AuditEvent[]>('GET', '/admin/events?limit=5') : undefined,
  ]);
  return { stats, events };
});
