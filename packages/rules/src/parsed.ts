import type { MessageKey } from '@gatehouse/http';
import { errorMessage, type PlainErrorKey } from '@gatehouse/messages/errors';

/** A sentence that tells whoever typed a value what is wrong with it. */
export interface Problem {
  value?: undefined;
  problem: string;
  /** Present if a user can meet the problem, and not only an admin or a developer. */
  messageKey?: MessageKey;
}

/** A value in its normal form, or what is wrong with it. */
export type Parsed<T> = { value: T; problem?: undefined; messageKey?: undefined } | Problem;

/** A problem from the catalogues, which the pages translate. */
export function problemOf(key: PlainErrorKey): Problem {
  const { message, messageKey } = errorMessage(key);
  return { problem: message, messageKey };
}
