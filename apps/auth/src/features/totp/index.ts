import type { Feature } from '../../core/feature.ts';
import * as changes from './object/changes.ts';
import { spendCode } from './object/spend-code.ts';
import * as mail from './shared/mail.ts';

/** Authenticator apps and recovery codes. */
export const totp: Feature = {
  dependsOn: ['identities'],
  api: () => import('./api.ts'),
  changes: [...Object.values(changes), spendCode],
  mail: Object.values(mail),
};

export { withoutTotp } from './object/spend-code.ts';
export { beforeAddingSignInMethod } from './step-up.ts';
