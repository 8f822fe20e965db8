import type { Feature } from '../../core/feature.ts';

/** Reading the audit log. */
export const audit: Feature = {
  api: () => import('./routes.ts'),
};
