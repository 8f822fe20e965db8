import type { AppIdentity } from '@gatehouse/client';
import { BUILT_IN_SCOPES, isLoopback } from '@gatehouse/rules';
import { t } from '#lib/messages.ts';

const USER_INFO_SCOPES = ['profile', 'email', 'groups', 'gatehouse:orgs'] as const;

/** The scopes that give an app information about its user. */
export const userInfoScopes = (scopes: string[]) => USER_INFO_SCOPES.filter((scope) => scopes.includes(scope));

/** The scopes whose meaning only the app and its services know. */
export const customScopes = (scopes: string[]) => scopes.filter((scope) => !BUILT_IN_SCOPES.includes(scope));

/**
 * Describes where a redirect URI leads. The host is shown in ASCII, so that look-alike letters cannot imitate another
 * host.
 */
export function describeRedirect(uri: string): string {
  const url = new URL(uri);
  if (!/^https?:$/.test(url.protocol)) return t('place.app', { scheme: url.protocol.slice(0, -1) });
  return isLoopback(url) ? t('place.local', { host: url.host }) : url.host;
}

/**
 * For an app whose client ID is the URL of its metadata document. The host is all that is known about who made the app.
 */
export function documentHost({ client_id }: AppIdentity): string | undefined {
  return URL.canParse(client_id) ? new URL(client_id).host : undefined;
}

export const adminAppPath = (clientId: string) => `/admin/apps/${encodeURIComponent(clientId)}`;
