import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { statement } from '../src/index.ts';
import { Model } from './model.ts';
import { askService, checkWithLease, summaryOf } from './service.ts';

/** Well below DATABASE_TIMEOUT_MS, since the next step has to fit in as well. */
const LONGEST_HOLD_MS = 8000;

const ORG_DEMANDS = [{ org_role: 'admin' }, { org_role: 'owner' }, { org_group: 'red' }];

export const answerOf = ({ status, json }) => (status === 200 ? 'ok' : json.code);

/** One user's history, run against both the real Workers and the model. Each method is a step that a user takes. */
export class Run {
  /** Sign-ins that have read the row and are held there. */
  slowSignIns = [];
  challenges = [];

  static async start(system, admin, apps) {
    const account = await system.account({ groups: '["staff"]' });
    return Object.assign(new Run(), { system, admin, apps, account, model: new Model(account.password) });
  }

  /** Every credential gets what the model says. With `inDoubt`, a 503 will do too. */
  async verify({ inDoubt = false } = {}) {
    const { system, model } = this;
    async function compare(credential, org, demands) {
      const { headers, grant } = credential;
      const expected = model.check(credential, org, demands);
      const found = org
        ? await checkWithLease(system, headers, { audience: grant?.app.id, org: org.real.slug, ...demands })
        : await askService(system, headers, grant && { audience: grant.app.id });
      if (inDoubt && found.status === 503) return;
      expect(summaryOf(found), JSON.stringify({ org: org?.real.slug, ...demands })).toEqual(expected);
    }
    const credentials = model.credentials();
    const working = credentials.filter(({ works }) => works);
    await Promise.all([
      ...credentials.map((credential) => compare(credential)),
      ...model.orgs.flatMap((org) => [
        ...working.map((credential) => compare(credential, org)),
        ...working.slice(0, 1).flatMap((credential) => ORG_DEMANDS.map((demands) => compare(credential, org, demands))),
      ]),
    ]);
  }

  /** A live session with a working access token, unless the account is disabled. */
  async liveSession(pick) {
    const { model } = this;
    if (model.liveSessions.length === 0 && !model.disabled) {
      await this.signIn({ pick });
      if (model.totp) await this.enterCode({ pick: this.challenges.length - 1 });
    }
    const session = model.liveSessions[pick % model.liveSessions.length];
    if (session && !session.tokens.at(-1).current) await this.#refresh(session);
    return session;
  }

  async signIn({ pick }) {
    await this.#startSignIn(pick).finish();
  }

  async signInWithFormerPassword() {
    const { formerPassword: password } = this.model;
    if (password) await this.system.device().post('/api/signin', { email: this.account.email, password }).expect(401);
  }

  async startSlowSignIn({ pick }) {
    const trap = this.system.proxy.trap('hold_reply', statement(/^select/, this.account.email));
    this.slowSignIns.push({ trap, startedAt: performance.now(), ...this.#startSignIn(pick) });
    await trap.reached;
  }

  async finishSlowSignIn() {
    const slow = this.slowSignIns.shift();
    await slow?.trap.release();
    await slow?.finish();
  }

  /** On a busy machine, a sign-in held through many steps would time out, and its 503 would say nothing of the race. */
  async finishOverdueSignIns() {
    const overdue = this.slowSignIns.filter(({ startedAt }) => performance.now() - startedAt > LONGEST_HOLD_MS);
    await Promise.all(overdue.map(() => this.finishSlowSignIn()));
  }

  #startSignIn(pick) {
    const { model } = this;
    const { stamp, password } = model;
    const device = this.system.device();
    const pending = device.post(pick % 2 ? '/api/tokens' : '/api/signin', { email: this.account.email, password });
    const finish = async () => {
      const reply = await pending;
      expect(answerOf(reply)).toBe(model.signIn(stamp));
      if (reply.status === 200) model.opened(device);
      if (reply.json.challenge) this.challenges.push({ challenge: reply.json.challenge, stamp, used: false });
    };
    return { finish };
  }

  async refresh({ pick }) {
    const { sessions } = this.model;
    if (sessions.length > 0) await this.#refresh(sessions[pick % sessions.length]);
  }

  async #refresh(session) {
    await session.device.refresh().expect(session.alive ? 200 : 401);
    if (session.alive) this.model.refreshed(session);
  }

  async refreshAfterLostReply({ pick }) {
    const session = await this.liveSession(pick);
    if (!session) return;
    await session.device.copy().refresh().expect(200);
    await this.#refresh(session);
  }

  /** There is no grace period here, so a replaced token is theft as soon as its replacement has been used. */
  async replay({ pick }) {
    const session = await this.liveSession(pick);
    if (!session) return;
    const thief = session.device.copy();
    await this.#refresh(session);
    await session.device.get('/api/me').expect(200);
    await thief.refresh().expect(401);
    session.alive = false;
  }

  async signOut({ pick }) {
    const session = this.model.liveSessions[pick % this.model.liveSessions.length];
    if (!session) return;
    await session.device.copy().delete('/api/signin').expect(200);
    session.alive = false;
  }

  async signOutEverywhere({ pick }) {
    const session = await this.liveSession(pick);
    if (!session) return;
    await session.device.copy().delete('/api/me/sessions').expect(200);
    this.model.flushAll({ keepKeys: true });
  }

  async makeKey({ pick }) {
    const session = await this.liveSession(pick);
    if (session)
      this.model.keys.push({
        device: await this.system.script({ device: session.device, password: this.model.password }),
        alive: true,
      });
  }

  async turnOnTotp({ pick }) {
    const { model } = this;
    const session = model.totp ? undefined : await this.liveSession(pick);
    if (!session) return;
    const { secret } = (await session.device.post('/api/me/totp', { current_password: model.password }).expect(200))
      .json;
    const app = new TOTP({ secret });
    const first = app.generate();
    const { recovery_codes } = (await session.device.patch('/api/me/totp', { code: first }).expect(200)).json;
    model.totp = { app, recoveryCodes: recovery_codes, spent: [first] };
    await this.signIn({ pick });
  }

  enterSpentCode({ pick }) {
    return this.enterCode({ pick }, true);
  }

  async enterCode({ pick }, spent = false) {
    const { model, challenges } = this;
    const earned = challenges[pick % challenges.length];
    if (!earned) return;
    const { app, recoveryCodes = [], spent: spentCodes = [] } = model.totp ?? {};
    const codes = [app?.generate({ timestamp: Date.now() + 30_000 }), ...recoveryCodes];
    const fresh = spent ? undefined : codes.find((each) => each && !spentCodes.includes(each));
    const code = fresh ?? spentCodes.at(-1) ?? '000000';
    const device = this.system.device();
    const reply = await device.post('/api/signin', { challenge: earned.challenge, code });
    expect(answerOf(reply)).toBe(model.secondStep(earned, !fresh));
    if (reply.status !== 200) return;
    earned.used = true;
    if (earned.links) model.link();
    spentCodes.push(code);
    model.opened(device, { twoFactor: true });
  }

  evict() {
    return this.system.evict(this.account.id);
  }
}
