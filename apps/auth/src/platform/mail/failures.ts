/** A hundred of these must end within the four days that a queue keeps a message, or it never becomes a dead letter. */
const WAIT_SECONDS = 1800;

/**
 * Enough to outlast greylisting. Each further bounce harms the sender's reputation, and may get the recipient
 * suppressed.
 */
const REDELIVERY_SECONDS = [1, 60, 600, WAIT_SECONDS];

/** The provider's codes that concern the recipient. */
export const RECIPIENT_FAULTS = ['E_RECIPIENT_SUPPRESSED', 'E_DELIVERY_FAILED'];

/** The sender or the mail itself is at fault, so the same may hit every mail. */
const OPERATOR_FAULT =
  /^E_(SENDER_|RECIPIENT_NOT_ALLOWED|VALIDATION_ERROR|FIELD_MISSING|CONTENT_TOO_LARGE|TOO_MANY_|HEADER)/;

/** From a second up to a quarter of an hour. The queue's hundred retries then span about 20 hours. */
export const backoffSeconds = (attempts: number) => Math.min(Math.round(1.3 ** attempts), 900);

type Handling =
  { action: 'drop' | 'dead_letter'; delaySeconds?: undefined } | { action: 'retry' | 'wait'; delaySeconds: number };

/** What to do about the provider's error. An unknown error may be temporary, so it is retried. */
export function handlingOf(code: string, attempts: number, isDeadLetter: boolean): Handling {
  const wait = { action: 'wait', delaySeconds: WAIT_SECONDS } as const;
  if (code === 'E_DELIVERY_FAILED') {
    const delaySeconds = REDELIVERY_SECONDS[attempts - 1];
    // It is kept, since the fault may have been the provider's own.
    return delaySeconds ? { action: 'retry', delaySeconds } : { action: isDeadLetter ? 'drop' : 'dead_letter' };
  }
  if (RECIPIENT_FAULTS.includes(code)) return { action: 'drop' };
  // Only the operator can fix these. A dead letter that is replayed too early must not loop.
  if (OPERATOR_FAULT.test(code)) return isDeadLetter ? wait : { action: 'dead_letter' };
  return code === 'E_DAILY_LIMIT_EXCEEDED' ? wait : { action: 'retry', delaySeconds: backoffSeconds(attempts) };
}
