import { ApiError } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';

/** An organisation's verified domains among some. */
export interface DomainStates {
  verified: string[];
  /** Those of them whose record is gone. */
  lapsed: string[];
}

/** The refusals that can also come after the TOTP code, and so need a sentence of their own. */
const REFUSALS = {
  domain: 'sso.domain',
  privileged: 'sso.privileged',
  undo_pending: 'sso.undo_pending',
  not_offered: 'sso.not_offered',
} as const;

export const refusal = (problem: keyof typeof REFUSALS) => new ApiError('forbidden', errorMessage(REFUSALS[problem]));
