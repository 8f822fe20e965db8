import { Secret } from 'otpauth';
import { expect, test } from 'vitest';
import { matchingStep } from './codes.ts';

// The running Worker's clock cannot be set, so the vectors go to the function that it calls.
const SECRET = Secret.fromLatin1('12345678901234567890').base32;

// RFC 6238, appendix B, SHA-1. A code of six digits is the end of the one of eight.
test.for([
  [59, '94287082'],
  [1111111109, '07081804'],
  [1111111111, '14050471'],
  [1234567890, '89005924'],
  [2000000000, '69279037'],
  [20000000000, '65353130'],
])(
  'the code of RFC 6238 for the time %i is good for its step and the next, and stays spent that long',
  async ([seconds, code]) => {
    const at = (later) => matchingStep(SECRET, code.slice(2), (seconds + later) * 1000);
    const step = Math.floor(seconds / 30);
    expect(await at(0)).toEqual({ nonce: `totp:${step}`, expiresAt: (step + 2) * 30_000 });
    expect(await at(30)).toEqual(await at(0));
    expect(await at(60)).toBeUndefined();
  },
);
