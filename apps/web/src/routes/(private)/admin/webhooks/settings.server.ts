import type { Fields } from '#lib/server/action.ts';
import { EVENTS } from './labels.ts';

/** What `WebhookFields.svelte` posts, as the API takes it. */
export const readSettings = (fields: Fields) => ({
  url: fields.url ?? '',
  events: Object.keys(EVENTS).filter((type) => fields[type]),
});

/** The same, with a value for each checkbox. */
export const readControls = (fields: Fields) => ({
  url: fields.url ?? '',
  ...Object.fromEntries(Object.keys(EVENTS).map((type) => [type, Boolean(fields[type])])),
});
