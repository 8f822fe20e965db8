import { GatehouseError } from './errors.ts';
import type { Method } from './method-factories.ts';
import type { OrgRole, Role, User, UserOrg } from './types.ts';

interface OrgQuery {
  /** The slug or id of an organisation that the user has to be a member of. */
  org: string;
  /** The lowest role in it that passes. */
  org_role?: OrgRole;
  org_group?: string;
}

/** Without `audience`, the reply is never an app's view of the user. */
export interface Verify {
  (query: { role?: Role } & OrgQuery): Promise<User & { org: UserOrg }>;
  (query?: { role?: Role }): Promise<User>;
}

export function createVerify(check: Method<'GET /verify'>): Verify {
  async function verify(query?: { role?: Role } & Partial<OrgQuery>) {
    if (!query || !Object.hasOwn(query, 'org')) return check(query);
    // An undefined value would be left out of the URL, and every user would pass. A blank one is refused.
    const user = await check({ ...query, org: query.org ?? '' });
    // An older Gatehouse ignores `org`.
    if (!('org' in user)) throw new GatehouseError('bad_reply', 'The server did not check the organisation.');
    return user;
  }
  return verify as Verify;
}
