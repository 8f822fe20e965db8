import type { Feature } from '../../core/feature.ts';
import { updateProfile } from './object/changes.ts';
import { deletion } from './object/deletion.ts';

/** Users read, edit and delete their own account. */
export const account: Feature = {
  api: () => import('./routes.ts'),
  changes: [updateProfile, deletion],
};

export { deletion } from './object/deletion.ts';
