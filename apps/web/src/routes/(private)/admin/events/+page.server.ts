import { isUuid } from '@gatehouse/http';
import { normalizeEmail } from '@gatehouse/rules';
import { EVENT_KINDS } from '#lib/lists/event-kinds.ts';
import type { Api } from '#lib/server/api.ts';
import { chosen, chosenDate, paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { unless } from '#lib/server/refusal.ts';

/** The actor's field takes an id, or the email address of an account. */
async function findActorId(api: Api, typed: string): Promise<string | undefined> {
  if (isUuid(typed)) return typed;
  const email = normalizeEmail(typed).value;
  return email && (await api.call('GET /admin/users', { query: { email } }))[0]?.id;
}

export const load = privateLoad('admin', async ({ locals: { api }, url }) => {
  const userId = url.searchParams.get('user_id') ?? '';
  const actor = url.searchParams.get('actor_id')?.trim() ?? '';
  const filters = {
    type: chosen(url, 'type', EVENT_KINDS),
    user_id: isUuid(userId) ? userId : undefined,
    actor_id: await findActorId(api, actor),
    since: chosenDate(url, 'since'),
    until: chosenDate(url, 'until'),
  };
  const unknownActor = actor !== '' && !filters.actor_id;
  const [events, user] = await Promise.all([
    unknownActor ? undefined : api.list('GET /admin/events', { query: { ...filters, ...paging(url) } }),
    filters.user_id ? unless('not_found', api.call('GET /admin/users/{id}', { params: { id: userId } })) : undefined,
  ]);
  return { events, filters, actor, userEmail: user?.email };
});
