import { ApiError } from '@gatehouse/http';
import { BUILT_IN_SCOPES } from '@gatehouse/rules';
import * as z from 'zod';
import { actorOf } from '../../core/worker/authenticate.ts';
import { operate, readUser } from '../../core/worker/call-user.ts';
import { iso, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { getMembership, readOrg } from '../organizations/index.ts';
import { readClientId } from './client-id.ts';
import { findApp } from './find-app.ts';
import { disconnect, listConnections } from './object/connections.ts';

const connectedApp = z.object({
  client_id: z.string(),
  name: z.string(),
  registered: z
    .boolean()
    .describe('An admin registered it. Any other app chose its own name, which nobody has checked.'),
  scopes: z.array(z.string()),
  resources: z.array(z.string()),
  org_names: z.array(z.string()).optional().describe('The organisations that its grants are bound to, if any.'),
  created_at: time,
  last_used_at: time,
});

export const connectedAppRoutes = [
  route(
    {
      method: 'GET',
      path: '/apps/:client_id/home',
      summary: 'Where a page can link back to a registered app',
      access: 'user',
      reply: z.object({ name: z.string(), home_url: z.string() }),
    },
    async (call) => {
      const { runtime, caller } = call;
      const app = await findApp(runtime, readClientId(call));
      // An organisation's own app is shown only to its members.
      const isHidden = app?.org && !(await operate(runtime, caller.user.id, getMembership, app.org, readUser));
      if (!app?.home_url || isHidden) throw new ApiError('not_found');
      return { name: app.name, home_url: app.home_url };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/me/apps',
      summary: 'List the apps that I am connected to',
      access: 'user',
      session: true,
      reply: z.array(connectedApp),
    },
    async ({ runtime, caller }) => {
      const connections = await operate(runtime, caller.user.id, listConnections, undefined, readUser);
      const apps = await Promise.all(connections.map(({ clientId }) => findApp(runtime, clientId)));
      // The previous release's object sends no `orgIds`.
      const orgs = await Promise.all(
        connections.map(({ orgIds = [] }) => Promise.all(orgIds.map((id) => readOrg(runtime, id)))),
      );
      return connections.flatMap(({ clientId, scopes, audiences, createdAt, lastUsedAt }, index) => {
        const app = apps[index];
        const orgNames = orgs[index]?.flatMap((org) => org?.name ?? []);
        if (!app) return [];
        return {
          client_id: clientId,
          name: app.name,
          registered: !app.open,
          scopes: scopes.filter((scope) => app.open || [...BUILT_IN_SCOPES, ...app.scopes].includes(scope)),
          resources: audiences.filter((audience) => audience !== clientId),
          org_names: orgNames?.length ? orgNames : undefined,
          created_at: iso(createdAt),
          last_used_at: iso(lastUsedAt),
        };
      });
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/me/apps/:client_id',
      summary: 'End an app’s grants, and forget my consent',
      access: 'user',
      session: true,
      reply: ok,
    },
    async (call) => {
      await operate(call.runtime, call.caller.user.id, disconnect, {
        clientId: readClientId(call),
        actor: actorOf(call),
      });
      return OK;
    },
  ),
];
