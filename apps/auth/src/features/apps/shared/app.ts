import { bareResource, BUILT_IN_SCOPES, type AppSettings } from '@gatehouse/rules';
import { ORGS_SCOPE, type User } from '@gatehouse/token';
import { sameGroups } from '../../../core/shared/profile.ts';
import type { GrantTerms } from './grant.ts';

const MAX_FORMER_LIMITS = 20;

/** A client of the OAuth endpoints. */
export interface App extends AppSettings {
  clientId: string;
  /** No admin registered it, so nothing that it says about itself can be trusted. */
  open: boolean;
  /** Raised by every change. */
  version: number;
  /** For each of its `allowances`, the version since which the app has had it continuously. */
  allowedSince: Record<string, number>;
  /** Its earlier group limits, oldest first, each with the version that replaced it. Null allows nobody. */
  formerLimits?: { groups: string[] | null; until: number }[];
  /** The newest first. */
  secrets: { hash: string; expiresAt: number | null }[];
  createdAt: number;
}

/** What an admin can take away from an app, and so from its existing grants. */
export function allowances({ scopes, resources, device }: AppSettings): string[] {
  return [
    ...scopes.map((scope) => `scope ${scope}`),
    ...resources.map((resource) => `resource ${bareResource(resource)}`),
    ...(device ? ['device'] : []),
  ];
}

/** `allowedSince` for settings that take effect at `version`. */
export function allowedSince(settings: AppSettings, version: number, before: App['allowedSince'] = {}) {
  return Object.fromEntries(allowances(settings).map((each) => [each, before[each] ?? version]));
}

/** `formerLimits` for an app whose next version has these groups. */
export function formerLimits(
  { groups, version, formerLimits: earlier = [] }: App,
  next: string[],
): App['formerLimits'] {
  if (groups.length === 0 || sameGroups(groups, next)) return earlier;
  const all = [...earlier, { groups, until: version + 1 }];
  const forgotten = all.at(-MAX_FORMER_LIMITS - 1);
  // A grant that is older than the limits that we keep cannot be checked any more, so it ends.
  return forgotten ? [{ groups: null, until: forgotten.until }, ...all.slice(-MAX_FORMER_LIMITS)] : all;
}

/** Whether a change may end some of an app's grants. A lost scope ends none. */
export function mayEndGrants(before: App, after: App): boolean {
  const losesFooting = allowances({ ...before, scopes: [] }).some((each) => !(each in after.allowedSince));
  return losesFooting || (after.groups.length > 0 && !sameGroups(before.groups, after.groups));
}

/** Whether the user has been in the app's allowed groups for the whole life of the grant, however both have changed. */
export function stayedAdmitted(app: App, grant: GrantTerms, { groups = [] }: User): boolean {
  const { admittedAt = grant.appVersion, formerGroups = [] } = grant;
  const [first = groups] = formerGroups;
  const passedEarlier = (app.formerLimits ?? []).every(
    (limit) => limit.until <= admittedAt || (limit.groups !== null && isInAllowedGroups(limit.groups, first)),
  );
  return passedEarlier && [...formerGroups, groups].every((each) => isInAllowedGroups(app.groups, each));
}

/**
 * The scopes of a grant that its app still has, or undefined if the grant is no longer allowed at all. Something that
 * was taken away and given back is newer than the grant, so it revives nothing.
 */
export function remainingScopes(app: App, grant: GrantTerms, user: User): string[] | undefined {
  if (!stayedAdmitted(app, grant, user)) return undefined;
  const kept = (allowance: string) => (app.allowedSince[allowance] ?? Infinity) <= grant.appVersion;
  if (grant.clientId !== app.clientId || (grant.via === 'device' && !kept('device'))) return undefined;
  if (grant.audience !== app.clientId && !kept(`resource ${bareResource(grant.audience)}`)) return undefined;
  return grant.scopes.filter((scope) =>
    scope === ORGS_SCOPE ? grant.readsOrgs : app.open || BUILT_IN_SCOPES.includes(scope) || kept(`scope ${scope}`),
  );
}

/** Whether somebody in `groups` may use an app that is limited to `limit`. An empty limit allows everybody. */
export function isInAllowedGroups(limit: string[], groups: string[] = []): boolean {
  return limit.length === 0 || limit.some((name) => groups.includes(name));
}
