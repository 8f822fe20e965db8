import { adminOrgRoutes } from './admin-routes.ts';
import { logRoute } from './log-route.ts';
import { memberRoutes } from './member-routes.ts';
import { orgRoutes } from './routes.ts';

export const routes = [...orgRoutes, ...memberRoutes, logRoute, ...adminOrgRoutes];
