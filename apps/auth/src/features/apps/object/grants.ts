import { defineState, type Account } from '../../../core/object/account.ts';
import type { Adoption, FeatureState } from '../../../core/object/feature-state.ts';
import { firstRotation, type Rotation } from '../../../core/object/rotation.ts';
import type { Proof } from '../../../core/shared/gate.ts';
import { sameGroups, type Profile } from '../../../core/shared/profile.ts';
import type { EndReason } from '../../../core/shared/session.ts';
import { notBefore, notBeforeExpiry } from '../../../platform/not-before.ts';
import { isNewMinute, Store } from '../../../platform/store.ts';
import { membershipsOf } from '../../organizations/index.ts';
import { callApp, handOverLogouts, type GrantHolder, type Logout } from '../shared/app-store.ts';
import { remainingScopes, type App } from '../shared/app.ts';
import { belongsToSession, type Code, type Consent, type GrantTerms } from '../shared/grant.ts';

const MAX_GRANTS = 300;
const MAX_GRANTS_PER_APP = 100;

export interface Grant extends Omit<Code, 'nonce'>, Rotation {
  userId: string;
  securityStamp: string;
  createdAt: number;
  refreshedAt: number;
  lastUsedAt: number;
}

/** A user's authorization codes, consents and grants, inside their object. */
export class Grants implements FeatureState {
  readonly codes: Store<Code>;
  readonly consents: Store<Consent>;
  readonly #store: Store<Grant>;
  /** Queues a review of the user's grants against the app's current settings, which only its object knows. */
  readonly queueReview: (clientId: string) => void;
  readonly #queueLogout: (logout: Logout) => void;
  readonly #account: Account;

  constructor(account: Account) {
    const { storage, outbox, runtime } = account;
    this.codes = new Store(storage, 'code.1');
    this.consents = new Store(storage, 'consent.1');
    this.#store = new Store(storage, 'grant.1');
    this.#account = account;
    this.#queueLogout = outbox.openQueue('logout.1', (logouts) => handOverLogouts(runtime, logouts));
    this.queueReview = outbox.openQueue('review.1', (clientIds) =>
      Promise.all([...new Set(clientIds)].map((clientId) => this.#fetchAndReview(clientId))),
    );
  }

  live(id: string): Grant | undefined {
    const grant = this.#store.get(id);
    return grant && this.endOf(grant) > Date.now() ? grant : undefined;
  }

  /** A device that was approved stays approved if the user then signs out, since its grant outlives the session too. */
  isRedeemable(code: Code): boolean {
    const { expiresAt, sessionId, via, approvedAt } = code;
    const { sessions, settings } = this.#account;
    if (expiresAt <= Date.now() || this.#lostMembership(code)) return false;
    return via === 'device' && approvedAt ? approvedAt >= notBefore(settings) : sessions.live(sessionId) !== undefined;
  }

  /** The live grants, last used first. */
  list(): Grant[] {
    const grants = this.#store.all().filter(({ id }) => this.live(id));
    return grants.sort((a, b) => b.lastUsedAt - a.lastUsedAt || b.createdAt - a.createdAt);
  }

  add({ nonce, ...code }: Code, { user, securityStamp }: Profile): Grant {
    this.#makeRoom(code.clientId);
    const { sessions, settings } = this.#account;
    const now = Date.now();
    const session = belongsToSession(code) ? sessions.live(code.sessionId) : undefined;
    const expiresAt = session?.expiresAt ?? now + settings.REMEMBER_TTL_SECONDS * 1000;
    const times = { createdAt: now, refreshedAt: now, lastUsedAt: now, expiresAt };
    const grant = { ...code, ...firstRotation(), ...times, userId: user.id, securityStamp };
    this.codes.delete(code.id);
    this.#store.put(grant);
    return grant;
  }

  /** Records a use of the grant, together with any other change to it. */
  touch(grant: Grant, change?: Partial<Grant>): Grant {
    const now = Date.now();
    const due = isNewMinute(grant.lastUsedAt, now);
    Object.assign(grant, change).lastUsedAt = now;
    if (change || due) this.#store.put(grant);
    return grant;
  }

  /** The only method that deletes grants, so that none ends without its back-channel logout. */
  endWhere(ends: (grant: Grant) => boolean): void {
    const logouts = new Map<string, Logout>();
    for (const { id, clientId, userId, sessionId, scopes } of this.#store.all().filter(ends)) {
      if (this.live(id)) this.#account.leases.markOutdated();
      this.#store.delete(id);
      if (scopes.includes('openid')) logouts.set(`${sessionId} ${clientId}`, { clientId, userId, sessionId });
    }
    for (const logout of logouts.values()) this.#queueLogout(logout);
  }

  end(id: string): void {
    this.endWhere((grant) => grant.id === id);
  }

  /**
   * Records the user's former groups on each code and grant. Checks then test those too, so leaving a group and
   * rejoining it revives nothing.
   */
  #recordFormerGroups(former: string[] = []): void {
    const noted = <T extends GrantTerms>(each: T) => ({
      ...each,
      formerGroups: [...(each.formerGroups ?? []), former],
    });
    for (const code of this.codes.all()) this.codes.put(noted(code));
    for (const grant of this.#store.all()) this.#store.put(noted(grant));
    const clientIds = [...this.codes.all(), ...this.#store.all()].map(({ clientId }) => clientId);
    for (const clientId of new Set(clientIds)) this.queueReview(clientId);
  }

  holderOf(clientId: string): GrantHolder | undefined {
    const userId = this.#account.profile?.user.id;
    const own = [...this.codes.all(), ...this.#store.all()].filter((each) => each.clientId === clientId);
    return userId && own.length > 0 ? { userId, until: Math.max(...own.map(({ expiresAt }) => expiresAt)) } : undefined;
  }

  /**
   * Ends the codes and grants that the app no longer allows. The others are marked as checked against this version of
   * the app.
   */
  review(app: App): void {
    const user = this.#account.profile?.user;
    if (!user) return;
    // The caller's cached app may be older than the grant.
    const isDue = ({ clientId, appVersion, admittedAt = appVersion, formerGroups }: GrantTerms) =>
      clientId === app.clientId && (formerGroups ? admittedAt <= app.version : admittedAt < app.version);
    // An open app has no groups, and its object does not know its resources.
    const isOut = (each: GrantTerms) => isDue(each) && !app.open && !remainingScopes(app, each, user);
    this.codes.deleteWhere(isOut);
    this.endWhere(isOut);
    const admitted = { admittedAt: app.version, formerGroups: undefined };
    for (const code of this.codes.all().filter(isDue)) this.codes.put({ ...code, ...admitted });
    for (const grant of this.#store.all().filter(isDue)) this.#store.put({ ...grant, ...admitted });
  }

  #lostMembership({ membershipId }: GrantTerms): boolean {
    return membershipId !== undefined && !membershipsOf(this.#account).some(({ id }) => id === membershipId);
  }

  async #fetchAndReview(clientId: string): Promise<void> {
    const holder = this.holderOf(clientId);
    const app = holder && (await callApp(this.#account.runtime, clientId, (store) => store.follow(clientId, holder)));
    if (app) this.review(app);
  }

  onRowAdopted({ before, after, flushAll }: Adoption): void {
    // Whoever knew the old password may have consented to an app of their own.
    if (flushAll) this.consents.deleteWhere(() => true);
    this.endWhere((grant) => this.#lostMembership(grant));
    if (before && after && !sameGroups(before.user.groups, after.user.groups))
      this.#recordFormerGroups(before.user.groups);
  }

  get hasSignIns(): boolean {
    return this.list().length > 0;
  }

  onSessionEnded(sessionId: string, reason: EndReason): void {
    // The session may have been a thief's.
    if (reason === 'ended' || reason === 'theft') this.codes.deleteWhere((code) => code.sessionId === sessionId);
    this.endWhere((grant) => grant.sessionId === sessionId && belongsToSession(grant));
  }

  /** Ends the codes and grants that do not end with a session. */
  onSignedOutEverywhere(): void {
    this.codes.deleteWhere(() => true);
    this.endWhere((grant) => !belongsToSession(grant));
  }

  onProofsRevoked(isRevoked: (proof: Proof) => boolean): void {
    this.codes.deleteWhere(({ proof }) => isRevoked(proof));
    this.endWhere(({ proof }) => isRevoked(proof));
  }

  removeExpired(): void {
    this.codes.deleteWhere((code) => !this.isRedeemable(code));
    this.endWhere(({ id }) => !this.live(id));
  }

  get nextExpiry(): number {
    const codes = this.codes.all().map(({ expiresAt }) => expiresAt);
    return Math.min(...codes, ...this.#store.all().map((grant) => this.endOf(grant)));
  }

  /**
   * Drops the least recently used grant of the app that has the most, so that one app cannot push out the others'
   * grants.
   */
  #makeRoom(clientId: string): void {
    this.removeExpired();
    const byApp = Map.groupBy(this.list(), (grant) => grant.clientId);
    const own = byApp.get(clientId) ?? [];
    if (own.length < MAX_GRANTS_PER_APP && this.#store.size < MAX_GRANTS) return;
    const leaving = [...byApp.values()].reduce((most, each) => (each.length > most.length ? each : most), own).at(-1);
    if (leaving) this.end(leaving.id);
  }

  /** When the grant expires, unless it is revoked sooner. */
  endOf(grant: Grant): number {
    const { sessions, settings, profile } = this.#account;
    if (this.#lostMembership(grant)) return 0;
    if (belongsToSession(grant)) {
      const session = sessions.live(grant.sessionId);
      return session ? Math.min(grant.expiresAt, sessions.endOf(session)) : 0;
    }
    // During a deploy, code from before grants existed may have reset the password.
    if (grant.securityStamp !== profile?.securityStamp) return 0;
    const idleAt = grant.refreshedAt + settings.IDLE_TTL_SECONDS * 1000;
    return Math.min(grant.expiresAt, idleAt, notBeforeExpiry(settings, grant.createdAt));
  }
}

export const grantsOf = defineState((account) => new Grants(account));
