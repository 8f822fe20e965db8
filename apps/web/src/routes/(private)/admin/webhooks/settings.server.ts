import type { Fields } from '#lib/server/action.ts';
import { EVENTS } from './labels.ts';

/** What `WebhookFields.svelte` posts, as the API takes it. */
export const readSettings = (fields: Fields) => ({
  url: fields.url ?? '',
  events: Object.keys(EVENTS).filter((type) => fields[type]),
});
