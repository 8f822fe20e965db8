import { groupRoutes } from './groups.ts';
import { adminRoutes } from './routes.ts';
import { statsRoutes } from './stats.ts';

export const routes = [...adminRoutes, ...groupRoutes, ...statsRoutes];
