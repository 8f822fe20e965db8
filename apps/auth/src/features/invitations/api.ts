import { acceptRoutes } from './accept-routes.ts';
import { invitationRoutes } from './routes.ts';

export const routes = [...invitationRoutes, ...acceptRoutes];
