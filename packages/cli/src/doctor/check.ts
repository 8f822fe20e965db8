export interface Fault {
  problem: string;
  remedy: string;
  /** `skip`: the check could not be made with what is at hand. `todo`: a step that is still to come. Neither fails. */
  status?: 'skip' | 'todo';
}

export interface Check {
  /** What holds when the check passes. */
  name: string;
  /** Printed whether the check passes or fails. */
  note?: string;
  /** If it fails, the later checks of the site are skipped, because they would report the same problem. */
  stopsOnFailure?: boolean;
  /** A check of a part that may be turned off says here whether it is on. */
  applies?(): Promise<boolean>;
  run(): Promise<Fault | undefined>;
}

/** Why a request or a look-up failed, in a word or two. */
export function reasonOf(error: unknown): string {
  const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return typeof code === 'string' ? code : message;
}
