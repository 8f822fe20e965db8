import { randomUUID } from 'node:crypto';
import { formOf } from '../index.ts';

/** An organisation that a Gatehouse admin created. Its methods act as that admin, unless they are given a user. */
export class TestOrg {
  static async create(system) {
    const admin = await system.sharedAdmin();
    const { id, slug } = (await admin.device.post('/api/admin/orgs', { name: randomUUID().slice(0, 13) }).expect(201))
      .json;
    return Object.assign(new TestOrg(), { system, admin, id, slug });
  }

  put(member, fields = { role: 'member' }) {
    return this.admin.device.put(`/api/admin/orgs/${this.slug}/members/${member.id}`, fields);
  }

  edit(member, fields, { device } = this.admin) {
    return device.patch(`/api/orgs/${this.slug}/members/${member.id}`, fields);
  }

  remove(member, { device } = this.admin) {
    return device.delete(`/api/orgs/${this.slug}/members/${member.id}`);
  }

  setSuspended(suspended) {
    return this.admin.device.patch(`/api/admin/orgs/${this.slug}`, { suspended });
  }

  update(fields) {
    return this.admin.device.patch(`/api/orgs/${this.slug}`, fields);
  }

  delete({ device, password } = this.admin) {
    return device.delete(`/api/orgs/${this.slug}`, { current_password: password });
  }

  /** Returns the invitation's id, and the token from its mail. */
  async invite(email, fields = {}, { device } = this.admin) {
    const { json } = await device.post(`/api/orgs/${this.slug}/invitations`, { email, ...fields }).expect(201);
    return { id: json.id, token: await this.system.mail.takeLink(email, 'invitations') };
  }

  check(device, query = {}) {
    return device.get(`/api/verify?${formOf({ org: this.slug, ...query })}`);
  }

  /** Inserts an account that is a member already, without waking any object. */
  insertMember(role = 'member') {
    const { id: orgId, slug } = this;
    const membership = { id: randomUUID(), orgId, slug, role, groups: [], ssoExempt: false, createdAt: new Date() };
    return this.system.account({ memberships: JSON.stringify([membership]) });
  }

  /** `insertMember`, signed in. */
  async member(role) {
    const account = await this.insertMember(role);
    return { ...account, device: await this.system.browser(account) };
  }

  /** The ids of the users whose own rows hold a membership. */
  async memberIds() {
    const held = JSON.stringify([{ orgId: this.id }]);
    return (await this.system.sql('select id from users where memberships @> $1', held)).map(({ id }) => id);
  }

  async countEvents(type) {
    return (await this.system.sql(`select from events where details ->> 'org_id' = $1 and type = $2`, this.id, type))
      .length;
  }
}
