import * as fc from 'fast-check';
import { expect } from 'vitest';
import { outcomeOf } from '../organizations/support.ts';
import { MockProvider, openCallback, registerApp, until } from '../src/index.ts';
import { ageSsoTime, SsoOrg } from '../sso/support/sso-org.ts';
import { among } from './grants.ts';
import { checkWithLease, dropLeases } from './service.ts';
import { ENDED, SsoModel } from './sso-model.ts';

export const SSO_SETTINGS = { ACCESS_TTL_SECONDS: 86_400, LIMIT_CHANGES_PER_USER: 100_000 };

/** One member's history, run against both the real Workers and the model. */
class SsoRun {
  model = new SsoModel();

  static async start(system) {
    const [org, app] = await Promise.all([SsoOrg.connected(system), registerApp(system)]);
    const account = await system.account({ email: org.newEmail() });
    await org.add(account);
    await org.owner.device.patch(org.memberPath(org.owner), { sso_exempt: true }).expect(200);
    return Object.assign(new SsoRun(), { system, org, app, account, claims: org.newClaims(account.email) });
  }

  async #check({ device, tokens }, query) {
    const headers = tokens ? { authorization: `Bearer ${tokens.access_token}` } : device.requestHeaders();
    return outcomeOf(await checkWithLease(this.system, headers, { audience: tokens && this.app.id, ...query }));
  }

  /** Every credential gets what the model says, with the organisation and without. */
  async verify() {
    const { model } = this;
    const org = this.org.slug;
    const { doomed } = model;
    // These fail the organisation's checks at once, and are ended in the background.
    await Promise.all(
      doomed.map(async (each) => expect([ENDED, '403 sso_required']).toContain(await this.#check(each, { org }))),
    );
    for (const each of doomed) {
      await until(`a ${each.kind} of the connection to end`, async () => (await this.#check(each)) === ENDED);
      each.alive = false;
    }
    const actual = async (each) => [each.kind, await this.#check(each), await this.#check(each, { org })];
    expect(await Promise.all(model.credentials.map(actual))).toEqual(
      model.credentials.map((each) => [each.kind, each.alive ? 200 : ENDED, model.check(each)]),
    );
  }

  async #session(pick) {
    return among(this.model.live('session'), pick) ?? this.signIn();
  }

  async signIn() {
    return this.model.add('session', { device: await this.system.browser(this.account) });
  }

  /** In a new browser, or in one that is signed in. */
  async signInBySso(pick) {
    const { model, org } = this;
    const session = pick % 2 ? await this.#session(pick >> 1) : undefined;
    const device = session?.device ?? this.system.device();
    const { problem } = model.activation
      ? await org.signIn(this.claims, device)
      : await openCallback(device, `/api/sso/${org.slug}/start`);
    expect(problem).toBe(model.signInProblem);
    if (!problem) model.signedInBySso(session ?? model.add('session', { device }));
  }

  /** The session keeps its SSO time. */
  async givePassword(pick) {
    const { email, password } = this.account;
    const viaSso = this.model.live('session').filter(({ sso }) => sso);
    const { device } = among(viaSso, pick) ?? (await this.#session(pick));
    await device.post('/api/signin', { email, password, keep_session: true }).expect(200);
  }

  async makeKey(pick) {
    const { device } = await this.#session(pick);
    this.model.add('key', { device: await this.system.script({ ...this.account, device }) });
  }

  /** The grant outlasts its session, and has its own copy of the SSO time. */
  async connect(pick) {
    const { device, sso } = await this.#session(pick);
    const tokens = await this.app.tokens(device, { scope: 'openid offline_access gatehouse:orgs' });
    this.model.add('grant', { tokens, sso: sso && { ...sso } });
  }

  async passTime(pick) {
    const hours = pick % 2 ? 13 : 25;
    await ageSsoTime(this.system, this.account.id, hours);
    this.model.passTime(hours);
    // They would have run out in those hours.
    dropLeases(this.org.slug);
  }

  async toggleExempt() {
    const { model, org } = this;
    model.exempt = !model.exempt;
    await org.owner.device.patch(org.memberPath(this.account), { sso_exempt: model.exempt }).expect(200);
  }

  async toggleRequired() {
    const { model, org } = this;
    const isAllowed = model.required || model.activation !== undefined;
    await org.owner.device.patch(org.path, { require_sso: !model.required }).expect(isAllowed ? 200 : 422);
    if (isAllowed) model.required = !model.required;
  }

  async toggleEnabled() {
    const enabled = !this.model.activation;
    await this.org.enable(enabled);
    this.model.setEnabled(enabled);
  }

  async replaceConnection() {
    await this.org.connect(await MockProvider.start()).expect(200);
    this.model.setEnabled(true);
  }

  async toggleRole() {
    const { model } = this;
    const role = model.role === 'user' ? 'manager' : 'user';
    await this.system.manage('PATCH', this.account.id, { role });
    model.setRole(role);
    // A new role revokes access tokens. What the model has ended must not come back by a refresh.
    for (const each of model.credentials) {
      if (each.kind === 'session')
        await (each.alive ? each.device : each.device.copy()).refresh().expect(each.alive ? 200 : 401);
      if (each.kind !== 'grant') continue;
      const { json } = await this.app.refresh(each.tokens).expect(each.alive ? 200 : 400);
      if (each.alive) each.tokens = json;
    }
  }
}

const stepOf = (...names) => fc.record({ name: fc.constantFrom(...names), pick: fc.nat(11) });
const quickStep = stepOf(
  ...['signIn', 'signInBySso', 'signInBySso', 'signInBySso', 'givePassword', 'givePassword', 'makeKey'],
  ...['connect', 'connect', 'passTime', 'toggleExempt', 'toggleRole'],
);

/** Each of these may wait five seconds for the cached copies of the organisation. */
export const SLOW_STEPS = ['toggleRequired', 'toggleEnabled', 'replaceConnection'];

/** Plays the slow steps in order. Before each come a sign-in through the connection and a grant, and after it random quick steps. */
export async function playSsoHistory(system, seed, slowSteps) {
  const run = await SsoRun.start(system);
  const quickSteps = await fc.sample(quickStep, { seed, numRuns: 8 * slowSteps.length, unbiased: true });
  const played = [];
  async function play(name, pick = 0) {
    played.push(`${name}(${pick})`);
    try {
      await run[name](pick);
      await run.verify();
    } catch (cause) {
      throw new Error(`The model and Gatehouse differ after ${played.join(', ')}`, { cause });
    }
  }
  for (const slowStep of slowSteps) {
    if (run.model.role !== 'user') await play('toggleRole');
    await play('signInBySso');
    await play('connect', run.model.live('session').length - 1);
    await play(slowStep);
    for (const { name, pick } of quickSteps.splice(0, 8)) await play(name, pick);
  }
}
