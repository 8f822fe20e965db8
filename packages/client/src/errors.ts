/** Every code that the API returns. */
export const API_ERROR_CODES = [
  'bad_request',
  'own_account',
  'unauthorized',
  'invalid_credentials',
  'invalid_csrf',
  'invalid_link',
  'second_factor_required',
  'invalid_code',
  'invalid_challenge',
  'invalid_passkey',
  'forbidden',
  'not_a_member',
  'insufficient_scope',
  'origin_not_allowed',
  'session_required',
  'reauthentication_required',
  'account_disabled',
  'signup_closed',
  'email_unconfirmed',
  'admin_second_factor_required',
  'sso_required',
  'org_second_factor_required',
  'not_found',
  'body_too_large',
  'invalid',
  'last_admin',
  'last_owner',
  'last_way_in',
  'undo_pending',
  'limit_reached',
  'throttled',
  'internal',
  'unavailable',
] as const;

/** The API's codes, `network` when no reply came, and `bad_reply` when it was not Gatehouse's (a proxy's page). */
export type ErrorCode = (typeof API_ERROR_CODES)[number] | 'network' | 'bad_reply';

interface Details {
  status?: number;
  fields?: Record<string, string>;
  challenge?: string;
  retryAfterSeconds?: number;
  requestId?: string;
  cause?: unknown;
}

/** A request that failed. `message` is a sentence to show. */
export class GatehouseError<Code extends ErrorCode = ErrorCode> extends Error {
  override readonly name = 'GatehouseError';
  readonly code: Code;
  /** The HTTP status, or 0 when there was no reply. */
  readonly status: number;
  /** A sentence for each field that is invalid. */
  readonly fields: Record<string, string>;
  /** Pass it to `signIn` with the user's code. */
  readonly challenge: Code extends 'second_factor_required' ? string : undefined;
  readonly retryAfterSeconds: number | undefined;
  /** Finds the request in the Worker's log. */
  readonly requestId: string | undefined;

  constructor(code: Code, message: string, details: Details = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.status = details.status ?? 0;
    this.fields = details.fields ?? {};
    this.challenge = details.challenge as typeof this.challenge;
    this.retryAfterSeconds = details.retryAfterSeconds;
    this.requestId = details.requestId;
  }
}

/** Whether `error` is a `GatehouseError`, with one of `codes` if any are given. */
export function isGatehouseError<Code extends ErrorCode>(
  error: unknown,
  ...codes: Code[]
): error is GatehouseError<Code> {
  return error instanceof GatehouseError && (codes.length === 0 || codes.includes(error.code));
}

/** For a `catch` where having no session is fine. */
export function ignoreNoSession(error: unknown): void {
  if (!isGatehouseError(error, 'unauthorized')) throw error;
}

/** The error for a reply that is not the expected success. */
export async function errorOf(response: Response): Promise<GatehouseError> {
  const body = await response.json().catch(() => undefined);
  const details = {
    status: response.status,
    retryAfterSeconds: Number(response.headers.get('Retry-After')) || undefined,
    requestId: response.headers.get('X-Request-Id') ?? undefined,
  };
  if (typeof body?.code !== 'string' || typeof body.error !== 'string')
    return new GatehouseError('bad_reply', `The server's reply (${response.status}) was not understood.`, details);
  return new GatehouseError(body.code, body.error, { ...details, fields: body.fields, challenge: body.challenge });
}
