import type { Webhook, WebhookDelivery, WebhookEvent } from '@gatehouse/client';

export const EVENTS: Record<WebhookEvent, string> = {
  'user.created': 'A user signs up or is invited',
  'user.updated': 'A user changes',
  'user.deleted': 'A user is deleted',
  'org.created': 'An organisation is created',
  'org.updated': 'An organisation changes',
  'org.deleted': 'An organisation is deleted',
  'membership.created': 'A member joins',
  'membership.updated': 'A member’s role or groups change',
  'membership.deleted': 'A membership ends',
};

/** As in the API. A receiver that was written for users takes every `data.id` for a user's. */
export const DEFAULT_EVENTS = Object.keys(EVENTS).filter((type) => type.startsWith('user.'));

export const STATES: Record<WebhookDelivery['state'], { text: string; tone: string }> = {
  delivered: { text: 'Delivered', tone: 'success' },
  pending: { text: 'Pending', tone: 'warning' },
  failed: { text: 'Failed', tone: 'danger' },
};

export function statusOf({ enabled, failing, failing_since }: Webhook) {
  if (enabled) return failing_since ? { text: 'Failing', tone: 'warning' } : undefined;
  return failing ? { text: 'Off: it kept failing', tone: 'danger' } : { text: 'Off' };
}

export const describeStatus = (status: number) => (status === 0 ? 'No answer' : `Answered ${status}`);
