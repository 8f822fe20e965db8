import * as z from 'zod';
import { id, iso, isoOrNull, time } from '../../core/worker/replies.ts';
import type { Delivery } from './object/deliveries.ts';
import type { Webhook } from './object/webhook-object.ts';
import { WEBHOOK_EVENT_TYPES } from './shared/events.ts';

export const webhook = z.object({
  id,
  url: z.string(),
  events: z.array(z.enum(WEBHOOK_EVENT_TYPES)),
  enabled: z.boolean(),
  failing: z.boolean().describe('It was turned off because its receiver kept failing.'),
  failing_since: time.nullable().describe('Every attempt since this time has failed.'),
  created_at: time,
  last_delivered_at: time.nullable(),
});

export const delivery = z.object({
  id,
  type: z.string().meta({ enum: [...WEBHOOK_EVENT_TYPES, 'webhook.test'] }),
  body: z.string().describe('The JSON, as it is signed.'),
  state: z.enum(['pending', 'delivered', 'failed']),
  status: z.int().nullable().describe('Of the last try. 0 is for no answer.'),
  tries: z.int(),
  created_at: time,
  last_try_at: time.nullable(),
  next_try_at: time.nullable(),
});

export function describeWebhook({
  off,
  createdAt,
  deliveredAt,
  failingSince,
  ...rest
}: Webhook): z.input<typeof webhook> {
  return {
    ...rest,
    enabled: !off,
    failing: off === 'failing',
    failing_since: isoOrNull(failingSince ?? null),
    created_at: iso(createdAt),
    last_delivered_at: isoOrNull(deliveredAt),
  };
}

export function describeDelivery({ createdAt, triedAt, dueAt, ...rest }: Delivery): z.input<typeof delivery> {
  return { ...rest, created_at: iso(createdAt), last_try_at: isoOrNull(triedAt), next_try_at: isoOrNull(dueAt) };
}
