// The events that webhooks receive.
import type { User } from '@gatehouse/token';

export const WEBHOOK_EVENT_TYPES = ['user.created', 'user.updated', 'user.deleted'] as const;

export interface WebhookEvent {
  /** The `webhook-id` header of every attempt. */
  id: string;
  type: (typeof WEBHOOK_EVENT_TYPES)[number];
  timestamp: string;
  data: (User | Pick<User, 'id'>) & { version: number };
}

export function newWebhookEvent(
  type: WebhookEvent['type'],
  user: User | Pick<User, 'id'>,
  version: number,
  id = crypto.randomUUID() as string,
): WebhookEvent {
  return { id, type, timestamp: new Date().toISOString(), data: { ...user, version } };
}
