import { ApiError, ERRORS, MESSAGE_KEYS_HEADER, type ErrorCode, type ErrorDetails } from '@gatehouse/http';

interface ErrorBody {
  error?: string;
  code?: string;
  fields?: Record<string, string>;
  challenge?: string;
}

/** The error in an API reply. A reply that is not in the API's format is treated as an outage. */
export async function readRefusal(response: Response): Promise<ApiError> {
  const { error, code, fields, challenge }: ErrorBody = await response.json().catch(() => ({}));
  if (!code || !Object.hasOwn(ERRORS, code)) return new ApiError('unavailable');
  const retryAfterSeconds = Number(response.headers.get('Retry-After')) || undefined;
  const keys: ErrorDetails = JSON.parse(decodeURIComponent(response.headers.get(MESSAGE_KEYS_HEADER) ?? '{}'));
  return new ApiError(code as ErrorCode, { ...keys, message: error, fields, challenge, retryAfterSeconds });
}

export function isRefusal(error: unknown, ...codes: ErrorCode[]): error is ApiError {
  return error instanceof ApiError && (codes.length === 0 || codes.includes(error.code));
}

/** Returns undefined if `call` fails with one of these codes, or with any if the list is empty. */
export async function unless<T>(codes: ErrorCode | ErrorCode[], call: Promise<T>): Promise<T | undefined> {
  try {
    return await call;
  } catch (error) {
    if (isRefusal(error, ...[codes].flat())) return undefined;
    throw error;
  }
}
