import type { Feature } from '../../core/feature.ts';
import * as changes from './object/changes.ts';
import * as mail from './shared/mail.ts';

export const passkeys: Feature = {
  dependsOn: ['totp'],
  api: () => import('./api.ts'),
  changes: Object.values(changes),
  mail: Object.values(mail),
};
