/** Every error that the API gives: its stable code, its status and the sentence that it usually comes with. */
export const ERRORS = {
  bad_request: [400, 'The request could not be read.'],
  own_account: [400, 'You cannot do this to your own account. Ask another admin.'],
  unauthorized: [401, 'Sign in to continue.'],
  invalid_credentials: [401, 'The email address, username or password is wrong.'],
  invalid_csrf: [401, 'The CSRF token is missing or wrong.'],
  invalid_link: [401, 'This link has expired or was already used. Ask for a new one.'],
  second_factor_required: [401, 'Enter the code from your authenticator app, or a recovery code.'],
  invalid_code: [401, 'This code is wrong or was already used.'],
  invalid_challenge: [401, 'This sign-in has expired. Start again.'],
  invalid_passkey: [401, 'This passkey was not accepted.'],
  forbidden: [403, 'Your role does not allow this.'],
  not_a_member: [403, 'You are not a member of this organisation.'],
  insufficient_scope: [403, 'This token was not given the scope that is needed.'],
  origin_not_allowed: [403, 'Requests from this origin are not allowed.'],
  session_required: [403, 'An API key cannot do this. Sign in instead.'],
  reauthentication_required: [403, 'Sign in again to show that it is you.'],
  account_disabled: [403, 'This account is disabled. Contact an admin.'],
  signup_closed: [403, 'Sign-up is closed. Ask an admin for an invitation.'],
  email_unconfirmed: [403, 'Confirm your email address first.'],
  admin_second_factor_required: [403, 'Turn on an authenticator app, then sign in with it or with a passkey.'],
  sso_required: [403, 'This organisation requires you to sign in through its single sign-on.'],
  org_second_factor_required: [
    403,
    'This organisation requires two-step sign-in. Set up an authenticator app or a passkey, and sign in with it.',
  ],
  not_found: [404, 'There is nothing here.'],
  body_too_large: [413, 'The request body is over 64 KiB.'],
  invalid: [422, 'A value is not acceptable.'],
  last_admin: [
    422,
    'This is the last admin who can sign in. Make somebody else an admin first; an invitation counts once it is accepted.',
  ],
  last_owner: [422, 'An organisation needs an owner. Make somebody else an owner first, or delete the organisation.'],
  last_way_in: [422, 'This is your last way to sign in. Set a password or add another way first.'],
  undo_pending: [422, 'This account cannot be deleted until a week after its email address was changed.'],
  limit_reached: [422, 'There is no room for another one. Remove one first.'],
  throttled: [429, 'Too many attempts. Try again later.'],
  internal: [500, 'Something went wrong on our side.'],
  unavailable: [503, 'The service is unavailable for the moment. Try again shortly.'],
} as const;

export type ErrorCode = keyof typeof ERRORS;

/** Identifies a sentence, so that a page can show it in the user's language. */
export interface MessageKey {
  key: string;
  values?: Record<string, string | number | string[]>;
}

export interface ErrorDetails {
  /** Takes the place of the code's usual sentence. */
  message?: string;
  messageKey?: MessageKey;
  /** A sentence for each field that is at fault. */
  fields?: Record<string, string>;
  fieldKeys?: Record<string, MessageKey | undefined>;
  retryAfterSeconds?: number;
  challenge?: string;
}

/** An error that is reported to the caller. Anything else that is thrown is an internal error. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: ErrorCode;
  readonly details: ErrorDetails;

  constructor(code: ErrorCode, details: ErrorDetails = {}) {
    super(details.message ?? ERRORS[code][1]);
    this.code = code;
    this.details = details;
  }

  get status() {
    return ERRORS[this.code][0];
  }

  /** The key of a code's usual sentence is the code itself. */
  get messageKey(): MessageKey | undefined {
    return this.details.messageKey ?? (this.message === ERRORS[this.code][1] ? { key: this.code } : undefined);
  }
}

/** A 422 for one field. */
export function invalid(field: string, problem: string | { message: string; messageKey?: MessageKey }): ApiError {
  const { message, messageKey } = typeof problem === 'string' ? { message: problem } : problem;
  const fieldKeys = messageKey && { [field]: messageKey };
  return new ApiError('invalid', { message, messageKey, fields: { [field]: message }, fieldKeys });
}

/** Holds an error's `messageKey` and `fieldKeys` as URL-encoded JSON. They are for our pages, so the body omits them. */
export const MESSAGE_KEYS_HEADER = 'X-Message-Keys';

const DEFAULT_RETRY_AFTER_SECONDS = 5;

/** The reply for an error. It is the same for every request, so the request id goes in a header of its own. */
export function errorResponse({ status, code, message, details }: ApiError): Response {
  const headers = new Headers();
  if (status === 401) headers.set('WWW-Authenticate', 'Bearer');
  if (status === 429 || status === 503)
    headers.set('Retry-After', String(details.retryAfterSeconds ?? DEFAULT_RETRY_AFTER_SECONDS));
  const { messageKey, fieldKeys } = details;
  if (messageKey || fieldKeys)
    headers.set(MESSAGE_KEYS_HEADER, encodeURIComponent(JSON.stringify({ messageKey, fieldKeys })));
  const fields = details.fields ?? (status === 422 ? {} : undefined);
  return Response.json({ error: message, code, fields, challenge: details.challenge }, { status, headers });
}
