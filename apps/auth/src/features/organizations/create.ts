import { normalizeSlug, ruled, slugOf } from '@gatehouse/rules';
import * as z from 'zod';
import { toApiError } from '../../platform/failure.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { getOrg } from './access.ts';
import type { Org, OrgRef } from './shared/org.ts';

export const newOrgBody = z.object({
  name: fields.label,
  slug: ruled(normalizeSlug).optional().describe('By default it is made from the name.'),
});

/** Runs `insert` with a new id and a slug. If the slug that was made from the name is taken, it gets a random ending. */
export async function createOrg(
  context: RequestContext,
  { name, slug }: z.output<typeof newOrgBody>,
  insert: (org: OrgRef & { name: string }) => Promise<unknown>,
): Promise<Org> {
  const id = crypto.randomUUID();
  const fromName = slugOf(name);
  const unique = `${fromName ?? 'org'}-${id.slice(0, 6)}`;
  await insert({ id, name, slug: slug ?? fromName ?? unique }).catch((error) => {
    if (slug || !toApiError(error).details.fields?.slug) throw error;
    return insert({ id, name, slug: unique });
  });
  // The organisation's object copies the row now, so that even its first check needs no Postgres.
  return getOrg(context.runtime, id);
}
