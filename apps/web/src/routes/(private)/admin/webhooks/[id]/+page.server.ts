import { privateAction } from '#lib/server/action.ts';
import { readChanges } from '#lib/server/changes.ts';
import { chosen } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { unless } from '#lib/server/refusal.ts';
import { secretAction, takeShownSecret } from '#lib/server/shown-once.ts';
import { readOverlap } from '../../overlap.server.ts';
import { EVENTS, STATES } from '../labels.ts';
import { readControls } from '../settings.server.ts';

export const load = privateLoad('admin', async (event, viewer) => {
  const { api } = event.locals;
  const state = chosen(event.url, 'state', STATES);
  const [webhook, deliveries] = await Promise.all([
    api.call('GET /admin/webhooks/{id}', { params: { id: event.params.id } }),
    api.call('GET /admin/webhooks/{id}/deliveries', { params: { id: event.params.id }, query: { state, limit: 25 } }),
  ]);
  return { webhook, deliveries, state, secretWasShown: takeShownSecret(event, viewer) };
});

const setEnabled = (enabled: boolean) =>
  privateAction('admin', async ({ event, api }) => {
    await api.call('PATCH /admin/webhooks/{id}', { params: { id: event.params.id }, body: { enabled } });
    finish(event, enabled ? 'webhook_on' : 'webhook_off');
  });

export const actions = {
  save: privateAction('admin', async ({ event, api, fields }) => {
    const params = { id: event.params.id };
    const { url, ...toggled } = readChanges(event, fields, readControls);
    let events: string[] | undefined;
    if (Object.keys(toggled).length > 0) {
      // The API replaces the whole list, so the checkboxes that were left alone take their present state.
      const present: string[] = (await api.call('GET /admin/webhooks/{id}', { params })).events;
      events = Object.keys(EVENTS).filter((type) => toggled[type as keyof typeof toggled] ?? present.includes(type));
    }
    await api.call('PATCH /admin/webhooks/{id}', { params, body: { url, events } });
    finish(event, 'webhook_saved');
  }),
  turn_on: setEnabled(true),
  turn_off: setEnabled(false),
  send: privateAction('admin', async ({ event, api, fields }) => {
    const { status } = await api.call('POST /admin/webhooks/{id}/deliveries', {
      params: { id: event.params.id },
      body: { delivery_id: fields.id },
    });
    if (!status || status >= 300) return { failedStatus: status ?? 0 };
    finish(event, 'webhook_taken');
  }),
  replace_secret: secretAction('admin', async ({ event, api, fields }) => {
    const { secret } = await api.call('POST /admin/webhooks/{id}/secrets', {
      params: { id: event.params.id },
      body: readOverlap(fields),
    });
    return { secret };
  }),
  remove: privateAction('admin', async ({ event, api }) => {
    await unless('not_found', api.call('DELETE /admin/webhooks/{id}', { params: { id: event.params.id } }));
    finish(event, 'webhook_removed', '/admin/webhooks');
  }),
};
