import type { Feature } from '../../core/feature.ts';

export const services: Feature = {
  dependsOn: ['apps'],
  api: () => import('./routes.ts'),
};
