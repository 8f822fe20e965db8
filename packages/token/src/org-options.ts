// The options with which a guard demands an organisation.
import type { Context } from 'hono';
import type { Demands } from './demands.ts';
import { checkGroup } from './guard.ts';
import { ORG_ROLES, type UserOrg } from './user.ts';

type OrgName = string | null | undefined;

export interface OrgOptions extends Pick<Demands, 'orgRole' | 'orgGroup'> {
  /**
   * The slug or id of the organisation whose members alone pass, or a function that finds it in the request. If the
   * function gives no name, the request is refused.
   */
  org: string | ((c: Context) => OrgName | Promise<OrgName>);
}

/** A user who has passed a check for an organisation. */
export type WithOrg<Caller> = Caller & { org: UserOrg };

export const isOrgName = (name: unknown): boolean => typeof name === 'string' && /^[\w-]{1,64}$/.test(name);

/** What an `org` function gave, as a demand. Every check refuses a blank name, while `undefined` would demand nothing. */
export const toOrgDemand = (found: unknown): string => (typeof found === 'string' ? found : '');

/** An option that is `undefined` usually comes from an unset variable, and must not let everybody in. */
export function checkOrgOptions(options: { org?: unknown; orgRole?: unknown; orgGroup?: unknown }): void {
  const { org, orgRole, orgGroup } = options;
  if (!('org' in options || 'orgRole' in options || 'orgGroup' in options)) return;
  if (!('org' in options)) throw new TypeError('The options `orgRole` and `orgGroup` need `org`.');
  if (typeof org !== 'function' && !isOrgName(org))
    throw new TypeError("The option `org` must be a slug like 'acme', an id, or a function that gives one.");
  if (orgRole !== undefined && !ORG_ROLES.some((role) => role === orgRole))
    throw new TypeError(`The option \`orgRole\` must be one of ${ORG_ROLES.join(', ')}.`);
  if ('orgGroup' in options) checkGroup({ group: orgGroup });
}
