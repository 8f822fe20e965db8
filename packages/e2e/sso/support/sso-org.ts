import { randomBytes, randomUUID } from 'node:crypto';
import { TestOrg } from '../../organizations/support.ts';
import { editStored, MockProvider, openCallback, type Device, type System } from '../../src/index.ts';

export const newDomain = () => `${randomBytes(5).toString('hex')}.example.com`;

/** An organisation with a domain that a Gatehouse admin has verified. Its owner's email address is elsewhere. */
export class SsoOrg extends TestOrg {
  domain = newDomain();
  provider!: MockProvider;
  readonly #system: System;

  constructor(system: System) {
    super(system);
    this.#system = system;
  }

  /** With no connection. */
  static async withDomain(system: System): Promise<SsoOrg> {
    const org = await new SsoOrg(system).register();
    await org.addDomain(org.domain);
    return org;
  }

  /** With an enabled OIDC connection. */
  static async connected(system: System, provider?: MockProvider, fields: object = {}): Promise<SsoOrg> {
    const org = await SsoOrg.withDomain(system);
    await org.connect(provider ?? (await MockProvider.start()), fields).expect(200);
    return org;
  }

  async addDomain(domain: string) {
    const { device } = await this.#system.sharedAdmin();
    return device.post(`${this.path}/domains`, { domain, verified: true }).expect(201);
  }

  putConnection(fields: object) {
    const { device, password } = this.owner;
    return device.put(`${this.path}/sso`, { enabled: true, current_password: password, ...fields });
  }

  connect(provider: MockProvider, fields: object = {}) {
    this.provider = provider;
    const { url: issuer, clientId: client_id, secret: client_secret } = provider;
    return this.putConnection({ type: 'oidc', issuer, client_id, client_secret, ...fields });
  }

  enable(enabled: boolean) {
    return this.owner.device.patch(`${this.path}/sso`, { enabled }).expect(200);
  }

  /** Exempts the owner first. */
  async requireSso(fields: object = {}) {
    await this.owner.device.patch(this.memberPath(this.owner), { sso_exempt: true }).expect(200);
    return this.owner.device.patch(this.path, { require_sso: true, ...fields }).expect(200);
  }

  newEmail(): string {
    return `${randomBytes(5).toString('hex')}@${this.domain}`;
  }

  newClaims(email = this.newEmail()) {
    return { sub: randomUUID(), email };
  }

  /** Starts a sign-in, and returns where the browser is sent. */
  async start(browser: Device, query = ''): Promise<string> {
    const { headers } = await browser.get(`/api/sso/${this.slug}/start?${query}`).expect(303);
    return new URL(headers.get('Location') ?? '', browser.baseUrl).href;
  }

  /** Runs a sign-in up to the callback, and returns the callback's URL. */
  async visit(browser: Device, claims: object, query?: string): Promise<string> {
    return this.provider.approve(await this.start(browser, query), { ...claims });
  }

  /** Runs a whole sign-in. Returns the browser, the path that it ends at, and that path's query parameters. */
  async signIn(claims: object, browser = this.#system.device(), query?: string) {
    return { ...(await openCallback(browser, await this.visit(browser, claims, query))), browser };
  }

  /** A user who has signed in through the connection. */
  async ssoUser(claims = this.newClaims()) {
    const { browser: device } = await this.signIn(claims);
    return { id: (await device.get('/api/me').expect(200)).json.id, email: claims.email, device, claims };
  }
}

/** Moves the SSO time of a user's sessions and grants into the past. */
export function ageSsoTime(system: System, userId: string, hours: number): Promise<void> {
  return editStored(system, 'UserObject', userId, ({ proof }: { proof?: { sso?: { at: number } } }) => {
    if (proof?.sso) proof.sso.at -= hours * 3_600_000;
  });
}
