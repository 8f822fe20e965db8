import { pick, publicAction } from '#lib/server/action.ts';
import { saveDestination } from '#lib/server/destination.ts';

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    await api.callPublic('POST /confirmations', { body: pick(fields, 'email') });
    await saveDestination(event, fields.email);
    return { sentTo: fields.email };
  }),
};
