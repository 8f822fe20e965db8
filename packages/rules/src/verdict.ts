/** A value in its normal form, or a sentence that tells whoever typed it what is wrong. */
export type Verdict<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };
