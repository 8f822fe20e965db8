import { defineState } from '../../../core/object/account.ts';
import type { Adoption } from '../../../core/object/feature-state.ts';
import { sameAccount } from '../../../core/shared/profile.ts';
import { newWebhookEvent, type WebhookEvent } from '../shared/events.ts';
import { callHub } from './hub-object.ts';

/** Stores a webhook event in the step that adopts the row, so that it exists exactly if the change committed. */
export const webhookEventsOf = defineState(({ outbox, runtime }) => {
  const publish = outbox.openQueue<WebhookEvent>('news.1', (events) => callHub(runtime, (hub) => hub.publish(events)));
  return {
    publish,
    onRowAdopted({ before, after, version }: Adoption) {
      if (!before || sameAccount(before, after)) return;
      if (after) publish(newWebhookEvent('user.updated', after.user, version));
      else publish(newWebhookEvent('user.deleted', { id: before.user.id }, version));
    },
  };
});
