import type { Feature } from '../../core/feature.ts';
import { listAccess } from './object/list-access.ts';

/** A download of everything that is stored about one user. */
export const dataExport: Feature = {
  dependsOn: ['api-keys', 'apps'],
  api: () => import('./routes.ts'),
  operations: [listAccess],
};
