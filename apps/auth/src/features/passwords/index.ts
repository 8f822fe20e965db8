import type { Feature } from '../../core/feature.ts';
import * as changes from './object/changes.ts';
import * as mail from './shared/mail.ts';

/** Signing in with a password, changing it and resetting it. */
export const passwords: Feature = {
  dependsOn: ['email-addresses'],
  api: () => import('./api.ts'),
  changes: Object.values(changes),
  mail: Object.values(mail),
};
