import type { MetadataProblem, Refusal, SamlProblem } from '../contract.ts';

const MAX_FOUND_LENGTH = 200;

class Refused extends Error {
  readonly refusal: Refusal<string>;

  constructor(refusal: Refusal<string>) {
    super(refusal.problem);
    this.refusal = refusal;
  }
}

export function refuse(problem: SamlProblem | MetadataProblem, found?: string): never {
  throw new Refused(found ? { problem, found: found.slice(0, MAX_FOUND_LENGTH).toWellFormed() } : { problem });
}

/** The libraries throw plain errors for input that they cannot read, so any other error counts as `malformed`. */
export async function orRefusal<Value, Problem>(
  read: () => Value | Promise<Value>,
): Promise<{ value: Value } | Refusal<Problem>> {
  try {
    return { value: await read() };
  } catch (error) {
    return (error instanceof Refused ? error.refusal : { problem: 'malformed' }) as Refusal<Problem>;
  }
}
