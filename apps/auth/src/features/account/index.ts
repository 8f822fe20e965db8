import type { Feature } from '../../core/feature.ts';
import { updateProfile } from './object/changes.ts';
import { accountDeletedMail, deletion } from './object/deletion.ts';
import { formerLanguages } from './object/former-languages.ts';

/** Users read, edit and delete their own account. */
export const account: Feature = {
  api: () => import('./routes.ts'),
  changes: [updateProfile, deletion],
  states: [formerLanguages],
  mail: [accountDeletedMail],
};

export { deletion } from './object/deletion.ts';
