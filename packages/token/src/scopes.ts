import type { Demands } from './demands.ts';

/** Lets an app's token be checked for any of its user's organisations. */
export const ORGS_SCOPE = 'gatehouse:orgs';

/** The scopes in a text that separates them with spaces, each once. */
export const splitScopes = (text = '') => [...new Set(text.split(' ').filter(Boolean))];

/**
 * The scopes that a token needs for these demands. Without `profile` or `groups`, the result of a check would reveal a
 * role or group that the app may not see.
 */
export function neededScopes({ role = 'user', scope = '', group, org }: Demands): string[] {
  const implied = [role !== 'user' && 'profile', group !== undefined && 'groups', org !== undefined && ORGS_SCOPE];
  return splitScopes([scope, ...implied].filter(Boolean).join(' '));
}

/** Clients differ on whether a resource ends in a slash. */
export const sameResource = (one: string, other: string) => one.replace(/\/$/, '') === other.replace(/\/$/, '');

/** Throws unless `scope` is one or more of RFC 6749's scopes, which can be quoted in a header. */
export function checkScope(scope: unknown): void {
  if (typeof scope !== 'string' || !/^[ !#-[\]-~]+$/.test(scope) || !scope.trim())
    throw new TypeError("The scope must be one or more names with spaces between them, like 'notes:read notes:write'.");
}
