import { ApiError } from '@gatehouse/http';
import { report, toApiError } from '../../platform/failure.ts';
import type { RequestContext } from '../../platform/http/context.ts';

/** Why a sign-in or a test failed. A page names the cause and the remedy of each. */
export const SSO_PROBLEMS = [
  // The IdP's answer
  'idp_refused',
  'unreachable',
  'secret',
  'too_large',
  'malformed',
  'unsigned',
  'certificate',
  'weak_algorithm',
  'decryption',
  'issuer',
  'audience',
  'recipient',
  'clock',
  // What it asserts
  'no_email',
  'email_unverified',
  'domain',
  'hosted_domain',
  'not_fresh',
  // The account
  'privileged',
  'undo_pending',
  'account_disabled',
  'signup_closed',
  'not_linked',
  'limit_reached',
  // Nothing that an owner could mend
  'not_offered',
  'stale',
  'throttled',
  'unavailable',
] as const;

export type SsoProblem = (typeof SSO_PROBLEMS)[number];

/** Unless the IdP is down, it counts as a wrong guess. `found` is a stranger's text, and is shown only in a test's result. */
export class SsoFailure extends ApiError {
  readonly problem: SsoProblem;
  readonly found: string | undefined;

  constructor(problem: SsoProblem, found?: string) {
    super(problem === 'unreachable' ? 'unavailable' : 'invalid_credentials');
    this.problem = problem;
    this.found = found;
  }
}

export function problemIn(error: ApiError): SsoProblem {
  if (error instanceof SsoFailure) return error.problem;
  const { code, details } = error;
  if (code === 'invalid_challenge' || details.fields?.identity) return 'stale';
  // SIGNUP_DOMAINS refuses the email address.
  if (details.fields?.email) return 'signup_closed';
  return SSO_PROBLEMS.find((each) => each === code || `sso.${each}` === details.messageKey?.key) ?? 'unavailable';
}

export function reportProblem({ c }: RequestContext, thrown: unknown): SsoProblem {
  const problem = problemIn(toApiError(thrown));
  report(thrown, { request_id: c.get('requestId'), problem }, 'sso_sign_in_failed');
  return problem;
}

/** The page that explains a problem. With `org`, it can offer to try again. */
export function problemPage(problem: SsoProblem, more: { org?: string; next?: string } = {}): string {
  return `/signin/sso?${new URLSearchParams(Object.entries({ problem, ...more }).filter(([, value]) => value))}`;
}
