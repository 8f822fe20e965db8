import { newEmail } from '../index.ts';

/** An organisation and its owner, made through the API. */
export async function setUpOrg(system, name = 'Acme') {
  const [{ device: admin }, owner] = [await system.sharedAdmin(), await system.user()];
  const { id, slug } = (await admin.post('/api/admin/orgs', { name }).expect(201)).json;
  const api = `/api/orgs/${slug}`;
  const put = (user, role, groups) =>
    admin.put(`/api/admin/orgs/${slug}/members/${user.id}`, { role, groups }).expect(200);
  await put(owner, 'owner');

  /** Waits for an invitation's mail, and returns the path of its link. */
  const linkFor = async (email) =>
    /\/invitations\/\w+/.exec((await system.mail.take(email, /\/invitations\//)).text)[0];

  return {
    id,
    slug,
    api,
    owner,
    page: `/orgs/${slug}`,
    put,
    linkFor,
    async add(role, columns) {
      const user = await system.user(columns);
      await put(user, role);
      return user;
    },
    async invite({ email = newEmail(), ...fields } = {}) {
      await owner.device.post(`${api}/invitations`, { email, ...fields }).expect(201);
      return { email, link: await linkFor(email) };
    },
    suspend: () => admin.patch(`/api/admin/orgs/${slug}`, { suspended: true }).expect(200),
    /** The member with this email address, or undefined. */
    member: async (email) => (await admin.get(`${api}/members?q=${email}`).expect(200)).json[0],
  };
}
