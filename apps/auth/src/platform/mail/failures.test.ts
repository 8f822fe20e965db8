import { expect, test } from 'vitest';
import { handlingOf } from './failures.ts';

// A queue's clock cannot be set, so the later attempts go to the function that the consumer asks.
test('a mail that the recipient’s server refuses is tried five times, and becomes a dead letter once', () => {
  const steps = [1, 2, 3, 4, 5].map((attempts) => handlingOf('E_DELIVERY_FAILED', attempts, false));
  expect(steps.map(({ action, delaySeconds }) => delaySeconds ?? action)).toEqual([1, 60, 600, 1800, 'dead_letter']);
  expect(handlingOf('E_DELIVERY_FAILED', 5, true)).toEqual({ action: 'drop' });
});

test('the provider’s own trouble is retried to the end', () => {
  expect(handlingOf('E_INTERNAL_SERVER_ERROR', 100, false)).toEqual({ action: 'retry', delaySeconds: 900 });
});
