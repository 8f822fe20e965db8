import type { Feature } from '../../core/feature.ts';

export const services: Feature = {
  dependsOn: ['apps', 'organizations'],
  api: () => import('./routes.ts'),
};
