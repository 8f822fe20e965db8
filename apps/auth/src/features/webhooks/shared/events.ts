// The events that webhooks receive.

/** A webhook gets these unless it names its events. Released receivers take every `data.id` for a user's. */
export const USER_EVENT_TYPES = ['user.created', 'user.updated', 'user.deleted'] as const;

export const WEBHOOK_EVENT_TYPES = [
  ...USER_EVENT_TYPES,
  'org.created',
  'org.updated',
  'org.deleted',
  'membership.created',
  'membership.updated',
  'membership.deleted',
] as const;

export interface WebhookEvent {
  /** The `webhook-id` header of every attempt. */
  id: string;
  type: (typeof WEBHOOK_EVENT_TYPES)[number];
  timestamp: string;
  data: { id: string; version: number };
}

export function newWebhookEvent(
  type: WebhookEvent['type'],
  subject: { id: string },
  version: number,
  id = crypto.randomUUID() as string,
): WebhookEvent {
  return { id, type, timestamp: new Date().toISOString(), data: { ...subject, version } };
}
