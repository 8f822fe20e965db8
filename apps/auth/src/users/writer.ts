import { takenColumn, type UserRow } from '@gatehouse/db';
import { ApiError } from '@gatehouse/http';
import { Outage } from '../failure.ts';
import type { Runtime } from '../runtime.ts';
import { Turns } from '../turns.ts';
import type { Account } from './account.ts';
import type { Authority, Plan } from './plan.ts';
import { sameProfile, takesAccessAway, toProfile, type Profile } from './profile.ts';
import { findUser, takenError } from './rows.ts';
import { fence, readForChange, removesAdmin, writeChange } from './statements.ts';

const MAX_ATTEMPTS = 4;
const HARMLESS_DOUBT_WAIT_MS = 1000;

/**
 * The only writer of a user's row, one change at a time. Postgres and the object share no transaction, so:
 *
 * 1. It reads the row and decides. An outage here leaves no trace.
 * 2. It stores a mark. From here on the copy may be behind the row, and nothing is answered from it that the change
 *    could make wrong.
 * 3. It sends the change as one statement, which needs the version that was read.
 * 4. It adopts the row that comes back, which flushes and clears the mark in one step.
 *
 * If no reply comes, or the object dies, the mark stays until `#settle` has learned the outcome.
 */
export class Writer {
  readonly #account: Account;
  readonly #runtime: Runtime;
  readonly #turns: Turns;

  constructor(account: Account, runtime: Runtime) {
    this.#account = account;
    this.#runtime = runtime;
    this.#turns = new Turns('earlier_change', runtime.settings.DATABASE_TIMEOUT_MS);
  }

  /** Runs `job` with no change under way and none in doubt. */
  inTurn<T>(job: () => T | Promise<T>): Promise<T> {
    return this.#turns.run(async () => {
      await this.#settle();
      return job();
    });
  }

  /** Runs `answer` at a moment when the copy grants nothing that the row has taken away. */
  whenCertain<T>(answer: () => T): T | Promise<T> {
    const { mark } = this.#account;
    if (mark?.takesAccessAway) return this.inTurn(answer);
    if (!mark || this.#turns.busy) return answer();
    // A new name, say, is in doubt. That is worth a moment, but not a 503.
    const settled = this.inTurn(() => undefined).catch(() => undefined);
    return Promise.race([settled, scheduler.wait(HARMLESS_DOUBT_WAIT_MS)]).then(() =>
      this.#account.mark?.takesAccessAway ? this.inTurn(answer) : answer(),
    );
  }

  /** Runs `answer` once the copy is up to date, given a profile that the caller read from Postgres a moment ago. */
  whenCurrent<T>(seen: Profile, answer: () => T): T | Promise<T> {
    const account = this.#account;
    if (!account.mark && sameProfile(account.profile, seen)) return answer();
    return this.inTurn(async () => {
      // What the caller saw may be the older of the two, so it is never adopted itself.
      if (!sameProfile(account.profile, seen)) account.adopt(await findUser(this.#runtime, { id: seen.user.id }));
      return answer();
    });
  }

  /** Makes a change, and gives the profile after it: undefined for a deleted user. */
  change(
    userId: string,
    authority: Authority,
    decide: (row: UserRow) => Promise<Plan | undefined>,
  ): Promise<Profile | undefined> {
    return this.inTurn(async () => {
      let usernameTaken = false;
      for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        const { row, linkLive, actorIsAdmin, anotherAdmin } = await readForChange(this.#runtime, userId, authority);
        this.#account.adopt(row);
        if (!linkLive) throw new ApiError('invalid_link');
        if (!row) throw new ApiError(authority.asAdmin ? 'not_found' : 'unauthorized');
        this.#account.checkAuthority(authority);

        const plan = await decide(row);
        if (plan && removesAdmin(row, plan) && !anotherAdmin) throw new ApiError('last_admin');
        if (!actorIsAdmin) throw new ApiError('forbidden');
        if (!plan) return this.#account.profile;

        try {
          if (await this.#commit(row, usernameTaken ? plan : withUsername(plan), authority))
            return this.#account.profile;
          // A condition failed after the read. The next read says which.
        } catch (error) {
          const column = takenColumn(error);
          if (!column) throw error;
          this.#account.setMark(undefined);
          if (column !== 'username' || !plan.usernameIfFree) throw takenError(column);
          usernameTaken = true;
        }
      }
      throw new Outage({ cause: 'row_contention' });
    });
  }

  /** Steps 2 to 4. Gives false if Postgres changed nothing. If it throws, the mark is still there. */
  async #commit(row: UserRow, plan: Plan, authority: Authority): Promise<boolean> {
    const { set, mail = [], reason, spareSession } = plan;
    const id = crypto.randomUUID();
    this.#account.setMark({
      id,
      userId: row.id,
      at: Date.now(),
      takesAccessAway: takesAccessAway(toProfile(row), set === 'delete' ? undefined : toProfile({ ...row, ...set })),
      spareSessionId: spareSession ? authority.sessionId : undefined,
      reason,
      mail,
    });
    // The runtime lets no request out of an object before its writes are durable, so the mark is safe first.
    const written = await writeChange(this.#runtime, { id, row, plan, authority });
    if (written) this.#account.adopt(set === 'delete' ? undefined : written);
    else this.#account.setMark(undefined);
    return written !== undefined;
  }

  /** Learns the outcome of a change in doubt. Raising the version first means that it cannot commit later. */
  async #settle(): Promise<void> {
    const { mark } = this.#account;
    if (mark) this.#account.adopt(await fence(this.#runtime, mark.userId));
  }
}

function withUsername(plan: Plan): Plan {
  return plan.usernameIfFree && plan.set !== 'delete'
    ? { ...plan, set: { ...plan.set, username: plan.usernameIfFree } }
    : plan;
}
