import { pick, privateAction } from '#lib/server/action.ts';
import { keepForLink } from '#lib/server/destination.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { loadProof } from '#lib/server/proof.ts';
import { samePage } from '#lib/urls.ts';

export const load = privateLoad('user', async (event, viewer) => {
  if (!viewer.confirmed) await keepForLink(event, viewer.email, samePage(event.url));
  return loadProof(event, viewer);
});

export const actions = {
  begin: privateAction('user', ({ api, fields }) =>
    api.call('POST /me/totp', { body: pick(fields, 'current_password') }),
  ),
  turn_on: privateAction('user', ({ api, fields }) => api.call('PATCH /me/totp', { body: pick(fields, 'code') })),
};
