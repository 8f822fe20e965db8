import { ApiError, DEFAULT_LIMIT, invalid, pagingFields } from '@gatehouse/http';
import { listOf, normalizeWebUri, receiverProblem, ruled, type AuditEventType } from '@gatehouse/rules';
import * as z from 'zod';
import { newEvent } from '../../core/shared/events.ts';
import { actorOf, type AuthenticatedCall } from '../../core/worker/authenticate.ts';
import { callUser } from '../../core/worker/call-user.ts';
import { ok, OK } from '../../core/worker/replies.ts';
import { route } from '../../core/worker/route.ts';
import { changedFields } from '../../platform/changed-fields.ts';
import { hasCode } from '../../platform/failure.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import * as fields from '../../platform/http/fields.ts';
import { announceLastingAccess } from '../admins/index.ts';
import { setWebhookFlag } from './inserts.ts';
import { callHub } from './object/hub-object.ts';
import { callWebhook } from './object/webhook-object.ts';
import { delivery, describeDelivery, describeWebhook, webhook } from './replies.ts';
import { USER_EVENT_TYPES, WEBHOOK_EVENT_TYPES } from './shared/events.ts';
import { newSecret } from './shared/signing.ts';

const url = ruled(normalizeWebUri);
const events = listOf(z.string())
  .pipe(
    z
      .array(z.enum(WEBHOOK_EVENT_TYPES, `The events are ${WEBHOOK_EVENT_TYPES.join(', ')}.`))
      .min(1, 'Choose at least one event.'),
  )
  .optional();
const withSecret = webhook.extend({ secret: z.string() });

function checkUrl({ runtime }: RequestContext, url: string | undefined): void {
  const problem = url && receiverProblem(url, runtime.settings.APP_URL);
  if (problem) throw invalid('url', problem);
}

function audit(call: AuthenticatedCall, type: AuditEventType, id: string, details = {}): Promise<unknown> {
  const event = newEvent(call.caller.user.id, actorOf(call), { type, details: { webhook_id: id, ...details } });
  return bestEffort(
    call,
    'audit_failed',
    callUser(call.runtime, call.caller.user.id, (user) => user.record(event)),
  );
}

export const routes = [
  route(
    {
      method: 'POST',
      path: '/admin/webhooks',
      summary: 'Add a webhook, whose secret is shown once',
      access: 'admin',
      body: z.object({ url, events }),
      reply: withSecret,
      status: 201,
    },
    async (call) => {
      const { runtime } = call;
      const { url, events = [...USER_EVENT_TYPES] } = call.body;
      checkUrl(call, url);
      const [id, secret] = [crypto.randomUUID(), newSecret()];
      await setWebhookFlag(runtime);
      // It receives no event until the hub knows it.
      const created = await callWebhook(runtime, id, (object) => object.create({ id, url, events }, secret));
      await callHub(runtime, (hub) => hub.add(id)).catch(async (error) => {
        if (hasCode(error, 'limit_reached')) await callWebhook(runtime, id, (object) => object.remove());
        throw error;
      });
      await audit(call, 'webhook_added', id);
      await announceLastingAccess(call, 'webhook', id);
      return { ...describeWebhook(created), secret };
    },
  ),

  route(
    { method: 'GET', path: '/admin/webhooks', summary: 'List the webhooks', access: 'admin', reply: z.array(webhook) },
    async ({ runtime }) => {
      const ids = await callHub(runtime, (hub) => hub.list());
      const reading = ids.map((id) =>
        callWebhook(runtime, id, (object) => object.read()).catch(async (error) => {
          if (!hasCode(error, 'not_found')) throw error;
          // An earlier request to remove it failed midway.
          return callHub(runtime, (hub) => hub.remove(id)).then(() => []);
        }),
      );
      return (await Promise.all(reading))
        .flat()
        .sort((a, b) => b.createdAt - a.createdAt)
        .map(describeWebhook);
    },
  ),

  route(
    { method: 'GET', path: '/admin/webhooks/:id', summary: 'Get a webhook', access: 'admin', reply: webhook },
    async ({ runtime, id }) => describeWebhook(await callWebhook(runtime, id, (object) => object.read())),
  ),

  route(
    {
      method: 'PATCH',
      path: '/admin/webhooks/:id',
      summary: 'Change a webhook, or turn it on or off',
      access: 'admin',
      body: z.object({ url: url.optional(), events, enabled: z.boolean().optional() }),
      reply: webhook,
    },
    async (call) => {
      checkUrl(call, call.body.url);
      const before = describeWebhook(await callWebhook(call.runtime, call.id, (object) => object.read()));
      const after = describeWebhook(await callWebhook(call.runtime, call.id, (object) => object.update(call.body)));
      await audit(call, 'webhook_changed', call.id, changedFields(call.body, before, after));
      if (call.body.url || call.body.events || call.body.enabled) await announceLastingAccess(call, 'webhook', call.id);
      return after;
    },
  ),

  route(
    { method: 'DELETE', path: '/admin/webhooks/:id', summary: 'Remove a webhook', access: 'admin', reply: ok },
    async (call) => {
      const { runtime, id } = call;
      if (!(await callHub(runtime, (hub) => hub.list())).includes(id)) throw new ApiError('not_found');
      await callWebhook(runtime, id, (object) => object.remove());
      await audit(call, 'webhook_removed', id);
      await callHub(runtime, (hub) => hub.remove(id));
      return OK;
    },
  ),

  route(
    {
      method: 'POST',
      path: '/admin/webhooks/:id/secrets',
      summary: 'Replace a webhook’s secret. The new one is shown once',
      access: 'admin',
      body: fields.overlap,
      reply: withSecret,
      status: 201,
    },
    async (call) => {
      const secret = newSecret();
      const changed = await callWebhook(call.runtime, call.id, (object) =>
        object.replaceSecret(secret, call.body.overlap_seconds * 1000),
      );
      await audit(call, 'webhook_secret_replaced', call.id);
      await announceLastingAccess(call, 'webhook', call.id);
      return { ...describeWebhook(changed), secret };
    },
  ),

  route(
    {
      method: 'GET',
      path: '/admin/webhooks/:id/deliveries',
      summary: 'List a webhook’s latest deliveries',
      access: 'admin',
      query: z.object({ limit: pagingFields.limit, state: delivery.shape.state.optional() }),
      reply: z.array(delivery),
    },
    async ({ runtime, id, query: { limit = DEFAULT_LIMIT, state } }) =>
      (await callWebhook(runtime, id, (object) => object.latest(limit, state))).map(describeDelivery),
  ),

  route(
    {
      method: 'POST',
      path: '/admin/webhooks/:id/deliveries',
      summary: 'Send a delivery again now, or without its id a test',
      access: 'admin',
      body: z.object({ delivery_id: z.string().optional() }),
      reply: delivery,
    },
    async ({ runtime, id, body }) =>
      describeDelivery(await callWebhook(runtime, id, (object) => object.send(body.delivery_id))),
  ),
];
