import type { Query } from '@gatehouse/client/internal';
import { withQuery, type ApiPath } from '#lib/urls.ts';

export type SsoQuery = Query<'GET /sso/{slug}/start'>;

const PROVIDER_PREFIX = 'sso:';

/** The organisation whose connection an identity came through, if it came through one. */
export function ssoSlugOf(provider: string): string | undefined {
  return provider.startsWith(PROVIDER_PREFIX) ? provider.slice(PROVIDER_PREFIX.length) : undefined;
}

export function ssoStartPath(slug: string, query: SsoQuery = {}): string {
  return withQuery(`/api/sso/${encodeURIComponent(slug)}/start` satisfies ApiPath<'GET'>, query);
}
