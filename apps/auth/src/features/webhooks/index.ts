import type { Feature } from '../../core/feature.ts';
import { userEvents } from './object/user-events.ts';
import { turnedOffMail, turnedOffNoticeMail } from './shared/mail.ts';

/** Telling other systems when a user changes. */
export const webhooks: Feature = {
  dependsOn: ['admins'],
  api: () => import('./routes.ts'),
  states: [userEvents],
  mail: [turnedOffMail, turnedOffNoticeMail],
};

export { expectInsert } from './inserts.ts';
export { newWebhookEvent } from './shared/events.ts';
