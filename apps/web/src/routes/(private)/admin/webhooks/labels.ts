import type { Webhook, WebhookDelivery, WebhookEvent } from '@gatehouse/client';

export const EVENTS: Record<WebhookEvent, string> = {
  'user.created': 'signs up or is invited',
  'user.updated': 'changes',
  'user.deleted': 'is deleted',
};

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
