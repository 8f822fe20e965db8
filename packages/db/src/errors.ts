import { NeonDbError } from '@neondatabase/serverless';
import { DrizzleQueryError } from 'drizzle-orm';

/** What may be known, and logged, of a failed query. The errors' own messages hold SQL parameters. */
export interface DatabaseFailure {
  /** The SQLSTATE. Without one, Postgres gave no verdict and the statement may have committed. */
  code?: string;
  constraint?: string;
}

/** Describes an error that came from a query, and gives undefined for any other. */
export function databaseFailure(error: unknown): DatabaseFailure | undefined {
  // A single query is wrapped by Drizzle, and a batch is not.
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  if (cause instanceof NeonDbError) return { code: cause.code || undefined, constraint: cause.constraint || undefined };
  return error instanceof DrizzleQueryError ? {} : undefined;
}

/** The column of `users` whose uniqueness a failed query broke. */
export function takenColumn(error: unknown): 'email' | 'username' | undefined {
  const failure = databaseFailure(error);
  if (failure?.code !== '23505') return undefined;
  if (failure.constraint === 'users_email_unique') return 'email';
  return failure.constraint === 'users_username_unique' ? 'username' : undefined;
}
