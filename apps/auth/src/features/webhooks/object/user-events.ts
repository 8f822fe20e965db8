import { defineState } from '../../../core/object/account.ts';
import { newWebhookEvent, type WebhookEvent } from '../shared/events.ts';
import { callHub } from './hub-object.ts';

/** Stores a webhook event in the step that adopts the row, so that it exists exactly if the change committed. */
export const userEvents = defineState(({ outbox, runtime }) => {
  const publish = outbox.openQueue<WebhookEvent>('news.1', (events) => callHub(runtime, (hub) => hub.publish(events)));
  return {
    onRowAdopted({ before, after, changed, version }) {
      if (!before || !changed) return;
      if (after) publish(newWebhookEvent('user.updated', after.user, version));
      else publish(newWebhookEvent('user.deleted', { id: before.user.id }, version));
    },
  };
});
