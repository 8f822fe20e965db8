import type { Identity } from '@gatehouse/client';
import type { RequestEvent } from '@sveltejs/kit';
import { pick, privateAction } from '#lib/server/action.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { withQuery } from '#lib/urls.ts';

const JUST_NOW_MS = 60_000;

/**
 * Linking a provider ends at `/account/security?linked=PROVIDER`. Anybody can write that URL, so the notice is based on the
 * list.
 */
export function showLinkResult(event: RequestEvent, identities: Identity[]): void {
  const provider = event.url.searchParams.get('linked');
  if (provider === null) return;
  const linked = identities.filter((identity) => identity.provider === provider);
  const isNew = linked.some(({ created_at }) => Date.now() - Date.parse(created_at) < JUST_NOW_MS);
  finish(event, isNew ? 'identity_linked' : linked[0] && 'identity_known', '/account/security#identities');
}

export const identityActions = {
  link_identity: privateAction('user', async ({ api, fields }) => {
    const next = withQuery('/account/security', { linked: fields.id });
    const body = { ...pick(fields, 'current_password'), code: fields.code, provider: fields.id ?? '', next };
    return { externalUrl: (await api.call('POST /me/identities', { body })).url };
  }),
  unlink_identity: privateAction('user', async ({ event, api, fields }) => {
    await unless('not_found', api.call('DELETE /me/identities/{id}', { params: { id: fields.id } }));
    finish(event, 'identity_unlinked');
  }),
};
