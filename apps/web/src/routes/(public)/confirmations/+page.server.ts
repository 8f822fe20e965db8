import { pick, publicAction } from '#lib/server/action.ts';

export const actions = {
  default: publicAction(async ({ api, fields }) => {
    await api.callPublic('POST', '/confirmations', pick(fields, 'email'));
    return { sentTo: fields.email };
  }),
};
