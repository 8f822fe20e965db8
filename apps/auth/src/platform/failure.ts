import { databaseFailure } from '@gatehouse/db';
import { ApiError, errorFields, log, type ErrorCode, type LogFields } from '@gatehouse/http';

/** An error that is not the caller's fault. `logged` says what happened, and is not shown to them. */
export class Fault extends ApiError {
  readonly logged: LogFields;

  constructor(code: ErrorCode, logged: LogFields) {
    super(code);
    this.logged = logged;
  }
}

/** A store is unavailable. It is a 503, which signs nobody out and lets nobody in. */
export class Outage extends Fault {
  constructor(logged: LogFields) {
    super('unavailable', logged);
  }
}

/** Turns whatever was thrown into an error that is safe to show and to log. */
export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  const failure = databaseFailure(error);
  return failure
    ? new Outage({ cause: 'postgres', reason: failure.reason, sqlstate: failure.code })
    : new Fault('internal', errorFields(error));
}

/** Logs a failure with its context, and returns its safe form. */
export function report(error: unknown, context: LogFields, event = 'request_failed'): ApiError {
  const apiError = toApiError(error);
  const fields = { ...context, status: apiError.status, code: apiError.code };
  if (apiError instanceof Fault) log('error', event, { ...fields, ...apiError.logged });
  else log('info', event, fields);
  return apiError;
}

/** Awaits a call to one of Cloudflare's stores, and treats every error as an outage. */
export async function orOutage<T>(store: string, call: Promise<T>): Promise<T> {
  try {
    return await call;
  } catch (error) {
    throw new Outage({ cause: store, ...errorFields(error) });
  }
}

export const hasCode = (error: unknown, ...codes: ErrorCode[]): error is ApiError =>
  error instanceof ApiError && codes.includes(error.code);

/** For `.catch`: throws `replacement()` in place of an error with this code, and any other as it is. */
export function replacing(code: ErrorCode, replacement: () => ApiError) {
  return (error: unknown): never => {
    throw hasCode(error, code) ? replacement() : error;
  };
}
