// The English catalogue is the only place where the sentence of an error is written. This file loads no other language.
import { errors, waits } from '../catalogues/en/errors.ts';
import type { PlainKey, ValuesOf } from './format.ts';

export type ErrorKey = keyof typeof errors;
export type PlainErrorKey = PlainKey<typeof errors>;

/** A list is shown as alternatives: "a or b". */
export type ErrorValues = Record<string, string | number | string[]>;

/** The caller does not give `{retry}`, which comes from the reply's `Retry-After`. */
type Placeholder<Key extends ErrorKey> = Exclude<keyof NonNullable<ValuesOf<(typeof errors)[Key]>[number]>, 'retry'>;
type Arguments<Key extends ErrorKey> =
  ValuesOf<(typeof errors)[Key]> extends []
    ? []
    : [Placeholder<Key>] extends [never]
      ? []
      : [values: Record<Placeholder<Key>, ErrorValues[string]>];

/** An error's English sentence, and what a page needs to translate it. It fits the details of an `ApiError`. */
export interface ErrorMessage {
  message: string;
  messageKey: { key: ErrorKey; values?: ErrorValues };
}

export function errorMessage<Key extends ErrorKey>(key: Key, ...[given]: Arguments<Key>): ErrorMessage {
  const values = given as ErrorValues | undefined;
  const fill = (_: string, name: string) => [values?.[name] ?? waits.later].flat().join(' or ');
  return { message: errors[key].replace(/\{(\w+)\}/g, fill), messageKey: { key, values } };
}
