import { randomBytes } from 'node:crypto';
import type { Account, Device, System, User } from '../src/index.ts';

export const newSlug = () => `org-${randomBytes(5).toString('hex')}`;

/** The status and the error code of a reply. */
export const outcomeOf = ({ status, json }) => (status < 300 ? status : `${status} ${json.code}`);

/** An organisation that a Gatehouse admin created, with one owner. */
export class TestOrg {
  id = '';
  slug = newSlug();
  path = `/api/orgs/${this.slug}`;
  owner!: User;
  readonly #system: System;

  constructor(system: System) {
    this.#system = system;
  }

  static create(system: System, name?: string): Promise<TestOrg> {
    return new TestOrg(system).register(name);
  }

  async register(name = 'Acme'): Promise<this> {
    const { device } = await this.#system.sharedAdmin();
    this.id = (await device.post('/api/admin/orgs', { name, slug: this.slug }).expect(201)).json.id;
    this.owner = await this.member('owner');
    return this;
  }

  /** Calls `/api/admin/orgs/SLUG` and what follows it as a Gatehouse admin, and expects a 200. */
  async manage(method: string, body: object, suffix = '') {
    const { device } = await this.#system.sharedAdmin();
    return device.call(method, `/api/admin/orgs/${this.slug}${suffix}`, body).expect(200);
  }

  add({ id }: Account, role = 'member', groups?: string[]) {
    return this.manage('PUT', { role, groups }, `/members/${id}`);
  }

  /** A new user who is a member, signed in. */
  async member(role?: string, groups?: string[]): Promise<User> {
    const user = await this.#system.user();
    await this.add(user, role, groups);
    return user;
  }

  memberPath({ id }: Pick<Account, 'id'>): string {
    return `${this.path}/members/${id}`;
  }

  check(device: Device, query = '') {
    return device.get(`/api/verify?org=${this.slug}${query}`);
  }

  /** Sends an invitation, and returns it with its mail and the token from that. */
  async invite(email: string, fields: object = {}, by = this.owner) {
    const { json } = await by.device.post(`${this.path}/invitations`, { email, ...fields }).expect(201);
    const mail = await this.#system.mail.take(email, /\/invitations\//);
    const token = /\/invitations\/(\w+)/.exec(mail.text)?.[1];
    return { ...json, mail, token, path: `/api/invitations/${token}` };
  }

  async events(by = this.owner) {
    return (await by.device.get(`${this.path}/events`).expect(200)).json;
  }
}
