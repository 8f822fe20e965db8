import { ApiError, type ErrorCode, type ErrorDetails, type LogFields } from '@gatehouse/http';
import { Fault, toApiError } from './failure.ts';

/**
 * The result of an object's method. An error is returned as a value, since the runtime would log a thrown error's
 * message.
 */
export type Outcome<T> = { value: T } | { code: ErrorCode; details: ErrorDetails; logged?: LogFields };

export async function toOutcome<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (thrown) {
    const error = toApiError(thrown);
    return { code: error.code, details: error.details, logged: error instanceof Fault ? error.logged : undefined };
  }
}

export function fromOutcome<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  throw outcome.logged ? new Fault(outcome.code, outcome.logged) : new ApiError(outcome.code, outcome.details);
}
