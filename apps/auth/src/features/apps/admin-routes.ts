import { apps, keyset } from '@gatehouse/db';
import { ApiError, DEFAULT_LIMIT, invalid, isUuid, pagingFields } from '@gatehouse/http';
import { appChange, appProblem, newApp, newAppSecret, withAppDefaults, type AuditEventType } from '@gatehouse/rules';
import * as z from 'zod';
import { insertEventsFrom, newEvent } from '../../core/shared/events.ts';
import { actorOf, type AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { iso, ok, OK, time } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import * as fields from '../../platform/http/fields.ts';
import { sendPage } from '../../platform/http/paging.ts';
import { objectCaller } from '../../platform/objects.ts';
import type { Outcome } from '../../platform/outcome.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { announceLastingAccess } from '../admins/index.ts';
import { findOrgRow } from '../organizations/index.ts';
import { readClientId } from './client-id.ts';
import type { AppObject } from './object/app-object.ts';
import type { App } from './shared/app.ts';
import { appOfRow, settingsOf } from './shared/rows.ts';

const app = appChange.required().extend({ client_id: z.string(), registered: z.boolean(), created_at: time });
const appWithSecret = app.extend({ client_secret: z.string().optional() });

const callAppObject = objectCaller<AppObject>('APPS');

function describe(found: App | undefined): z.input<typeof app> {
  if (!found) throw new ApiError('not_found');
  return { client_id: found.clientId, ...settingsOf(found), registered: !found.open, created_at: iso(found.createdAt) };
}

const eventOf = (call: AuthenticatedCall, type: AuditEventType, clientId: string) =>
  newEvent(call.caller.user.id, actorOf(call), { type, details: { client_id: clientId } });

/** Calls the object of the app that the path names. */
function callAppInPath<T>(
  call: AuthenticatedCall,
  invoke: (object: AppObject, clientId: string) => Promise<Outcome<T>>,
): Promise<T> {
  const clientId = readClientId(call);
  return callAppObject(call.runtime, clientId, (object) => invoke(object, clientId));
}

async function orgIdOf(runtime: Runtime, name: string | null | undefined): Promise<string | null> {
  if (name === null || name === undefined) return null;
  const row = await findOrgRow(runtime, name);
  if (!row) throw invalid('org', 'No organisation has this slug or id.');
  return row.id;
}

/** An app that needs consent gets nothing by itself, so it is announced only if an API key is behind it. */
async function announce(call: AuthenticatedCall, app: App | undefined): Promise<void> {
  if (app && (app.trusted || call.caller.via !== 'session')) await announceLastingAccess(call, 'app', app.clientId);
}

export const adminAppRoutes = [
  route(
    {
      method: 'POST',
      path: '/admin/apps',
      summary: 'Register an app, whose secret is shown once',
      access: 'admin',
      body: newApp,
      reply: appWithSecret,
      status: 201,
    },
    async (call) => {
      const { runtime } = call;
      const settings = withAppDefaults({ ...call.body, org: await orgIdOf(runtime, call.body.org) });
      const problem = appProblem(settings, runtime.settings.APP_URL);
      if (problem) throw invalid(...problem);
      const { secret, hash = null } = settings.confidential ? await newAppSecret() : {};
      const row = { id: crypto.randomUUID(), settings, secretHash: hash, version: 1, createdAt: new Date() };

      if (settings.org) await callAppObject(runtime, row.id, (object) => object.requireOrgSupport());
      const db = await runtime.database();
      const inserted = db.$with('inserted').as(db.insert(apps).values(row).returning());
      const audit = db.$with('audit', {}).as(insertEventsFrom('inserted', [eventOf(call, 'app_registered', row.id)]));
      await db.with(inserted, audit).select().from(inserted);
      // The app's object copies the row now, so that even the first sign-in needs no Postgres.
      const adopting = callAppObject(runtime, row.id, (object) => object.read(row.id));
      await bestEffort(call, 'app_not_adopted', adopting);
      await announce(call, appOfRow(row));
      return { ...describe(appOfRow(row)), client_secret: secret };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/apps',
      summary: 'List the apps that admins registered',
      access: 'admin',
      query: z.object(pagingFields),
      reply: z.array(app),
    },
    async (call) => {
      const { limit = DEFAULT_LIMIT, cursor } = call.query;
      const { order, after } = keyset(apps, 'newest', cursor);
      const db = await call.runtime.database();
      const rows = await db
        .select()
        .from(apps)
        .where(after)
        .orderBy(...order)
        .limit(limit + 1);
      return sendPage(call, rows, limit).map(appOfRow).map(describe);
    },
  ),

  route(
    { method: 'GET', path: '/admin/apps/:client_id', summary: 'Get an app', access: 'admin', reply: app },
    async (call) => describe(await callAppInPath(call, (object, id) => object.read(id))),
  ),

  route(
    {
      method: 'PATCH',
      path: '/admin/apps/:client_id',
      summary: 'Change an app',
      access: 'admin',
      body: appChange,
      reply: app,
    },
    async (call) => {
      const { org, ...others } = call.body;
      // An id is passed on as it is, so that the app of a deleted organisation can still be edited.
      const change =
        org === undefined ? others : { ...others, org: org && isUuid(org) ? org : await orgIdOf(call.runtime, org) };
      const changed = await callAppInPath(call, (object, id) =>
        object.update(id, change, eventOf(call, 'app_changed', id)),
      );
      await announce(call, changed);
      return describe(changed);
    },
  ),

  route(
    {
      method: 'POST',
      path: '/admin/apps/:client_id/secrets',
      summary: 'Replace an app’s secret. The new one is shown once',
      access: 'admin',
      body: fields.overlap,
      reply: app.extend({ client_secret: z.string() }),
      status: 201,
    },
    async (call) => {
      const { secret, hash } = await newAppSecret();
      const overlapMs = call.body.overlap_seconds * 1000;
      const changed = await callAppInPath(call, (object, id) =>
        object.replaceSecret(id, hash, overlapMs, eventOf(call, 'app_secret_replaced', id)),
      );
      await announce(call, changed);
      return { ...describe(changed), client_secret: secret };
    },
  ),

  route(
    {
      method: 'DELETE',
      path: '/admin/apps/:client_id',
      summary: 'Remove an app, and end all its tokens',
      access: 'admin',
      reply: ok,
    },
    async (call) => {
      await callAppInPath(call, (object, id) => object.remove(id, eventOf(call, 'app_removed', id)));
      return OK;
    },
  ),
];
