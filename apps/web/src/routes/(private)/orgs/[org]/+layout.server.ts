import type { ApiError } from '@gatehouse/http';
import { translateError } from '@gatehouse/messages';
import type { OrgRole } from '@gatehouse/token';
import { error, redirect, type RequestEvent } from '@sveltejs/kit';
import { redirectTarget } from '#lib/server/destination.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { languageOf } from '#lib/server/language.ts';
import { isRefusal, unless } from '#lib/server/refusal.ts';
import { ssoStartPath } from '#lib/sso/paths.ts';
import { samePage } from '#lib/urls.ts';
import type { LayoutServerLoadEvent } from './$types';

/** A non-member gets `not_found`, so on these routes `not_a_member` can only mean a suspension. */
const REFUSALS: Partial<Record<ApiError['code'], App.Error['orgRefusal']>> = {
  not_found: 'unknown',
  not_a_member: 'suspended',
  org_second_factor_required: 'second_factor',
  sso_required: 'sso',
};

/** The way back is marked, so that a member who is still refused then gets a link, and not a loop. */
function redirectToSso(event: RequestEvent): void {
  const { request, url, params } = event;
  if (request.method !== 'GET' || url.searchParams.has('after_sso')) return;
  redirect(303, redirectTarget(event, ssoStartPath(params.org ?? '', { next: samePage(url, { after_sso: '1' }) })));
}

async function showRefusal(event: RequestEvent, thrown: unknown): Promise<never> {
  if (!isRefusal(thrown) || !REFUSALS[thrown.code]) throw thrown;
  if (thrown.code === 'sso_required') redirectToSso(event);
  error(thrown.status, translateError(thrown, await languageOf(event)), { orgRefusal: REFUSALS[thrown.code] });
}

/** `role` only decides which controls are shown. The API checks each request. */
export const load = privateLoad('user', async (event: LayoutServerLoadEvent, viewer) => {
  const { api } = event.locals;
  // Reading the URL makes SvelteKit run this on every navigation, so the controls follow a change of role.
  void event.url.href;
  const [org, memberships, isAdmin] = await Promise.all([
    api.call('GET /orgs/{org}', { params: event.params }).catch((thrown) => showRefusal(event, thrown)),
    api.call('GET /me/orgs'),
    viewer.role === 'admin' &&
      unless('admin_second_factor_required', api.call('GET /verify', { query: { role: 'admin' } })),
  ]);
  const ownRole = memberships.find(({ id }) => id === org.id)?.role;
  const role: OrgRole = isAdmin ? 'owner' : (ownRole ?? 'member');
  return { org, role, ownRole };
});
