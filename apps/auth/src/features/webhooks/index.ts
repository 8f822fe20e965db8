import type { Feature } from '../../core/feature.ts';
import { webhookEventsOf } from './object/user-events.ts';
import { turnedOffMail, turnedOffNoticeMail } from './shared/mail.ts';

/** Telling other systems when a user changes. */
export const webhooks: Feature = {
  dependsOn: ['admins'],
  api: () => import('./routes.ts'),
  states: [webhookEventsOf],
  mail: [turnedOffMail, turnedOffNoticeMail],
};

export { expectInsert } from './inserts.ts';
export { callHub } from './object/hub-object.ts';
export { webhookEventsOf } from './object/user-events.ts';
export { newWebhookEvent, type WebhookEvent } from './shared/events.ts';
