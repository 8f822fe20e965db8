import type { Feature } from '../../core/feature.ts';
import * as changes from './object/changes.ts';
import * as mail from './shared/mail.ts';

/** Admins list, invite, edit and delete users. */
export const userManagement: Feature = {
  dependsOn: ['account', 'email-addresses', 'sign-up', 'totp'],
  api: () => import('./api.ts'),
  changes: Object.values(changes),
  mail: Object.values(mail),
};
