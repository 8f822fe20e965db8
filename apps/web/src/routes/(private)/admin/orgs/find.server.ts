import type { AdminOrg } from '@gatehouse/client';
import { isUuid } from '@gatehouse/http';
import type { Api } from '#lib/server/api.ts';

/** Reads an organisation from the list, which a manager may read too, and which says whether it has an owner. */
export async function findOrg(api: Api, id = ''): Promise<AdminOrg | undefined> {
  return isUuid(id) ? (await api.call('GET /admin/orgs', { query: { q: id } }))[0] : undefined;
}
