import type { Feature } from '../../core/feature.ts';
import { authenticateKey } from './authenticate.ts';
import { keysOf } from './object/api-keys.ts';
import * as operations from './object/operations.ts';
import { keyCreatedMail } from './shared/mail.ts';

/** Long-lived bearer tokens that a user makes for scripts. */
export const apiKeys: Feature = {
  api: () => import('./routes.ts'),
  authenticators: [authenticateKey],
  mail: [keyCreatedMail],
  states: [keysOf],
  operations: Object.values(operations),
};

export { keysOf } from './object/api-keys.ts';
