import type { NeonDbError } from '@neondatabase/serverless';
import { DrizzleQueryError } from 'drizzle-orm';

export type FailureReason =
  'timeout' | 'unreachable' | `http_${number}` | 'bad_reply' | 'wrong_password' | 'no_verdict' | 'sql_error';

/** A query got no reply that the driver could read. */
export class NoReply extends Error {
  readonly reason: FailureReason;

  constructor(reason: FailureReason) {
    super(reason);
    this.reason = reason;
  }
}

/** The facts about a failed query that are safe to log. The errors' own messages hold SQL parameters. */
export interface DatabaseFailure {
  /** The SQLSTATE. Without one, the outcome is unknown and the statement may have committed. */
  code?: string;
  constraint?: string;
  reason: FailureReason;
}

/** Describes an error that came from a query, and gives undefined for any other. */
export function databaseFailure(error: unknown): DatabaseFailure | undefined {
  // A single query is wrapped by Drizzle, and a batch is not.
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  if (isDriverError(cause))
    return { code: cause.code || undefined, constraint: cause.constraint || undefined, reason: reasonOf(cause) };
  return error instanceof DrizzleQueryError ? { reason: 'bad_reply' } : undefined;
}

/** Compares the name, because importing the class would load the driver. */
const isDriverError = (error: unknown): error is NeonDbError => error instanceof Error && error.name === 'NeonDbError';

function reasonOf({ sourceError, code, message }: NeonDbError): FailureReason {
  if (sourceError instanceof NoReply) return sourceError.reason;
  if (message.startsWith('password authentication failed')) return 'wrong_password';
  return code ? 'sql_error' : 'no_verdict';
}

/** The column of `users` whose uniqueness a failed query broke. */
export function takenColumn(error: unknown): 'email' | 'username' | 'identity' | undefined {
  const failure = databaseFailure(error);
  if (failure?.code !== '23505') return undefined;
  if (failure.constraint === 'users_email_unique') return 'email';
  if (failure.constraint === 'identity_owners_key') return 'identity';
  return failure.constraint === 'users_username_unique' ? 'username' : undefined;
}
