import { clientNetwork } from '../api/client.ts';
import type { Visit } from '../api/route.ts';
import type { Runtime } from '../runtime.ts';
import type { Counter } from './object.ts';

const QUARTER_HOUR = 900_000;
const HOUR = 3_600_000;

/** The counters that one object keeps. The subject is what was typed, whether or not an account has it. */
export interface Limit {
  subject: string;
  counters: Counter[];
}

const one = (subject: string, name: string, limit: number, windowMs: number): Limit => ({
  subject,
  counters: [{ name, limit, windowMs }],
});

export function signInsFromClient(visit: Visit): Limit {
  return one(`ip ${clientNetwork(visit)}`, 'signin', visit.runtime.settings.LIMIT_SIGNIN_PER_IP, QUARTER_HOUR);
}

/** A browser that has signed in to the account before has a counter of its own, which strangers cannot fill. */
export function signInsAs(visit: Visit, identifier: string, knownBrowserId: string | undefined): Limit {
  const { LIMIT_SIGNIN_PER_IDENTIFIER, LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP } = visit.runtime.settings;
  return {
    subject: `identifier ${identifier}`,
    counters: [
      { name: `from ${clientNetwork(visit)}`, limit: LIMIT_SIGNIN_PER_IDENTIFIER_AND_IP, windowMs: QUARTER_HOUR },
      {
        name: knownBrowserId ? `browser ${knownBrowserId}` : 'anywhere',
        limit: LIMIT_SIGNIN_PER_IDENTIFIER,
        windowMs: HOUR,
      },
    ],
  };
}

export function passwordsOf({ runtime }: Visit, userId: string): Limit {
  return one(`user ${userId}`, 'password', runtime.settings.LIMIT_PASSWORD_PER_USER, QUARTER_HOUR);
}

export function codesOf({ runtime }: Visit, userId: string): Limit {
  return one(`user ${userId}`, 'code', runtime.settings.LIMIT_CODE_PER_USER, QUARTER_HOUR);
}

/** Each way of asking has its own `kind`, so that a count never shows what another way led to. */
export function mailTo({ runtime }: Visit, address: string, kind: string): Limit {
  return one(`recipient ${address}`, kind, runtime.settings.LIMIT_MAIL_PER_RECIPIENT, HOUR);
}

/** A backstop for notices, which nobody asks for: whoever signs up under another's address can cause them at will. */
export function mailSentTo({ settings }: Runtime, address: string, kind: string): Limit {
  return one(`recipient ${address}`, `sent ${kind}`, 4 * settings.LIMIT_MAIL_PER_RECIPIENT, HOUR);
}

export function mailFromClient(visit: Visit): Limit {
  return one(`ip ${clientNetwork(visit)}`, 'mail', visit.runtime.settings.LIMIT_MAIL_PER_IP, HOUR);
}

export function signUpsFromClient(visit: Visit): Limit {
  return one(`ip ${clientNetwork(visit)}`, 'signup', visit.runtime.settings.LIMIT_SIGNUP_PER_IP, HOUR);
}
