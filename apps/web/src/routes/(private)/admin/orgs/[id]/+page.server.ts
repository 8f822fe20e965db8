import { ApiError, invalid } from '@gatehouse/http';
import { normalizeEmail } from '@gatehouse/rules';
import { hasOrgRole, ORG_ROLES, type User } from '@gatehouse/token';
import { privateAction } from '#lib/server/action.ts';
import type { Api } from '#lib/server/api.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { findOrg } from '../find.server.ts';
import { readMetadataPatch } from './metadata.server.ts';

export const load = privateLoad('manager', async ({ locals: { api }, params }) => {
  const org = await findOrg(api, params.id);
  if (!org) throw new ApiError('not_found');
  return { org };
});

async function getConfirmedUser(api: Api, typed = ''): Promise<User> {
  const { value: email, problem } = normalizeEmail(typed);
  if (problem !== undefined) throw invalid('email', problem);
  const [user] = await api.call('GET /admin/users', { query: { email } });
  if (!user) throw invalid('email', 'No account has this email address. Send an invitation instead.');
  if (!user.confirmed) throw invalid('email', 'This email address is not confirmed. Send an invitation instead.');
  if (user.disabled) throw invalid('email', 'This account is disabled. Enable it first.');
  return user;
}

const setSuspended = (suspended: boolean) =>
  privateAction('admin', async ({ event, api }) => {
    await api.call('PATCH /admin/orgs/{org}', { params: { org: event.params.id }, body: { suspended } });
    finish(event);
  });

export const actions = {
  suspend: setSuspended(true),
  lift: setSuspended(false),
  metadata: privateAction('admin', async ({ event, api, fields }) => {
    const metadata = readMetadataPatch(fields);
    if (Object.keys(metadata).length === 0) finish(event, 'nothing_changed');
    await api.call('PATCH /admin/orgs/{org}', { params: { org: event.params.id }, body: { metadata } });
    return { isMetadataSaved: true };
  }),
  add_member: privateAction('admin', async ({ event, api, fields }) => {
    const org = event.params.id?.toLowerCase();
    const role = ORG_ROLES.find((each) => each === fields.role);
    if (!role) throw invalid('role', 'Choose a role.');
    const { id } = await getConfirmedUser(api, fields.email);
    const memberships = await api.call('GET /admin/users/{id}/orgs', { params: { id } });
    const present = memberships.find((each) => each.id === org);
    // The API would set the lower role, and adding somebody must not demote them.
    if (present && hasOrgRole(present.role, role))
      throw invalid('email', `This user is a member already, with the role ${present.role}.`);
    const params = { org, user_id: id };
    return { added: await api.call('PUT /admin/orgs/{org}/members/{user_id}', { params, body: { role } }) };
  }),
};
