import type { Account } from './account.ts';

/** One synchronous step that a feature runs in a user's object, on state that is not in Postgres. */
export interface Operation<Input, Output> {
  /** During a deploy, old Workers call new objects by this name, so it never changes. */
  name: string;
  /**
   * An operation that grants access waits for a pending revocation, and one that ends access runs at once. A check
   * waits too, and returns undefined to refuse. A successful check is the only reply that does not wait for outdated
   * leases.
   */
  runs: 'after_revocations' | 'at_once' | 'as_check';
  run(account: Account, input: Input): Output;
  /** It is an RPC method of the object, and `input` is the list of its arguments. */
  isMethod?: true;
}

export function defineOperation<Input = undefined, Output = void>(
  name: string,
  runs: Operation<Input, Output>['runs'],
  run: (account: Account, input: Input) => Output,
): Operation<Input, Output> {
  return { name, runs, run };
}

/** For an operation that was released as an RPC method of its own, which the previous release's code still expects. */
export function defineMethod<Input extends unknown[], Output>(
  name: string,
  runs: Operation<Input, Output>['runs'],
  run: (account: Account, ...input: Input) => Output,
): Operation<Input, Output> {
  return { name, runs, isMethod: true, run: (account, input) => run(account, ...input) };
}
