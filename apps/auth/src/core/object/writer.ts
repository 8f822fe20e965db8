import { takenColumn, type UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { Outage } from '../../platform/failure.ts';
import { Mutex } from '../../platform/mutex.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { waitAtMost } from '../../platform/timers.ts';
import type { Authority, Change, Guard, Plan } from '../shared/change.ts';
import { sameProfile, takesAccessAway, toProfile, type Profile } from '../shared/profile.ts';
import { findUser, takenError } from '../shared/rows.ts';
import type { Account } from './account.ts';
import { checkPreconditions, fence, readForChange, writeChange, type ChangeRequest } from './statements.ts';

const MAX_ATTEMPTS = 4;
const HARMLESS_CHANGE_WAIT_MS = 1000;

/**
 * The only writer of a user's row, one change at a time. Postgres and the object share no transaction, so:
 *
 * 1. It reads the row and decides. An outage here leaves no trace. If the change revokes access, it waits for the leases.
 * 2. It stores the pending change. From here on the copy may be behind the row, and nothing is answered from it
 *    that the change could make wrong.
 * 3. It sends the change as one statement, which needs the version that was read.
 * 4. It adopts the row that comes back, which revokes and clears the pending change in one step.
 *
 * If no reply comes, or the object dies, the change stays pending until `#settle` has learned the outcome.
 */
export class Writer {
  readonly #account: Account;
  readonly #runtime: Runtime;
  readonly #guards: Guard[];
  readonly #mutex: Mutex;

  constructor(account: Account, runtime: Runtime, guards: Guard[]) {
    this.#guards = guards;
    this.#account = account;
    this.#runtime = runtime;
    this.#mutex = new Mutex('earlier_change', runtime.settings.DATABASE_TIMEOUT_MS + runtime.settings.CHECK_LEASE_MS);
  }

  /** Runs `job` when no other change is running, and the outcome of every earlier one is known. */
  exclusively<T>(job: () => T | Promise<T>): Promise<T> {
    return this.#mutex.run(async () => {
      await this.#settle();
      return job();
    });
  }

  /** Runs `answer` once no pending change takes access away, so that the copy grants nothing that the row does not. */
  afterRevocations<T>(answer: () => T): T | Promise<T> {
    const { pendingChange } = this.#account;
    if (pendingChange?.takesAccessAway) return this.exclusively(answer);
    if (!pendingChange || this.#mutex.busy) return answer();
    // The outcome of a change that revokes nothing, such as a new name, is unknown. That is worth a short wait, but not
    // a 503.
    const settled = this.exclusively(() => undefined).catch(() => undefined);
    return waitAtMost(HARMLESS_CHANGE_WAIT_MS, settled).then(() =>
      this.#account.pendingChange?.takesAccessAway ? this.exclusively(answer) : answer(),
    );
  }

  /** Runs `answer` once the copy is up to date, given a profile that the caller read from Postgres a moment ago. */
  afterSync<T>(seen: Profile, answer: () => T): T | Promise<T> {
    const account = this.#account;
    if (!account.pendingChange && sameProfile(account.profile, seen)) return answer();
    return this.exclusively(async () => {
      // The caller's profile may be older than the copy, so the row is read again.
      if (!sameProfile(account.profile, seen)) account.adopt(await findUser(this.#runtime, { id: seen.user.id }));
      return answer();
    });
  }

  /** Makes a change, and returns the profile after it, or undefined for a deleted user. */
  change<Input>(
    userId: string,
    { plan: decide, links }: Change<Input>,
    input: Input,
    authority: Authority,
  ): Promise<Profile | undefined> {
    const request = { userId, authority, links };
    const attempts = async () => {
      let usernameTaken = false;
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const { row, linkLive, actorIsAdmin } = await readForChange(this.#runtime, request);
        this.#account.adopt(row);
        if (!linkLive) throw new ApiError('invalid_link');
        if (!row) throw new ApiError(authority.asAdmin ? 'not_found' : 'unauthorized');
        this.#account.checkAuthority(authority);

        const plan = this.#withGuards(row, await decide(row, input, this.#runtime.settings, authority), authority);
        await checkPreconditions(this.#runtime, plan?.preconditions ?? []);
        if (!actorIsAdmin) throw new ApiError('forbidden');
        if (!plan) return this.#account.profile;

        try {
          if (await this.#commit(request, row, usernameTaken ? plan : withUsername(plan))) return this.#account.profile;
          // A condition failed after the read. The next read says which.
        } catch (error) {
          const column = takenColumn(error);
          if (!column) throw error;
          this.#account.setPendingChange(undefined);
          if (column !== 'username' || !plan.usernameIfFree) throw takenError(column);
          usernameTaken = true;
        }
      }
      throw new Outage({ cause: 'row_contention' });
    };
    return this.#account.leases.suspendDuring(() => this.exclusively(attempts));
  }

  #withGuards(row: UserRow, plan: Plan | undefined, authority: Authority): Plan | undefined {
    if (!plan) return undefined;
    const guarded = this.#guards.flatMap((guard) => guard({ row, plan, authority, settings: this.#runtime.settings }));
    return { ...plan, preconditions: [...(plan.preconditions ?? []), ...guarded] };
  }

  /** Steps 2 to 4. Returns false if Postgres changed nothing. If it throws, the change is still pending. */
  async #commit(request: ChangeRequest, row: UserRow, plan: Plan): Promise<boolean> {
    const { set, mail = [], reason, spareSession } = plan;
    const id = crypto.randomUUID();
    const revokes = takesAccessAway(toProfile(row), set === 'delete' ? undefined : toProfile({ ...row, ...set }));
    if (revokes) {
      await this.#account.leases.waitForAll();
      this.#account.checkAuthority(request.authority);
    }
    this.#account.setPendingChange({
      id,
      userId: row.id,
      at: Date.now(),
      version: row.version + 1,
      takesAccessAway: revokes,
      deletesRow: set === 'delete',
      spareSessionId: spareSession ? request.authority.sessionId : undefined,
      reason,
      mail,
    });
    // The runtime sends no request from an object before its writes are durable, so the pending change is stored first.
    const written = await writeChange(this.#runtime, request, { id, row, plan });
    if (written) this.#account.adopt(set === 'delete' ? undefined : written);
    else this.#account.setPendingChange(undefined);
    return written !== undefined;
  }

  /** Finds out whether a pending change committed. Raising the version first means that it cannot commit later. */
  async #settle(): Promise<void> {
    const { pendingChange } = this.#account;
    if (pendingChange) this.#account.adopt(await fence(this.#runtime, pendingChange.userId));
  }
}

function withUsername(plan: Plan): Plan {
  return plan.usernameIfFree && plan.set !== 'delete'
    ? { ...plan, set: { ...plan.set, username: plan.usernameIfFree } }
    : plan;
}
