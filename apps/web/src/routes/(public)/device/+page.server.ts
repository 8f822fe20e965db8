import type { Decision } from '@gatehouse/client';
import { invalid } from '@gatehouse/http';
import { pick, privateAction } from '#lib/server/action.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal } from '#lib/server/refusal.ts';
import { withQuery } from '#lib/urls.ts';

// A code in the URL only fills in the field. Looking it up would bind it to this session, and count as a guess.
export const load = privateLoad('user', (_, viewer) => ({ viewer }));

export const actions = {
  default: privateAction('user', async ({ event, api, fields }) => {
    const decision = fields.decision as Decision | undefined;
    const request = await api
      .call('POST /me/devices', { body: { ...pick(fields, 'user_code'), decision } })
      .catch((error) => {
        throw isRefusal(error, 'invalid_code') ? invalid('user_code', error) : error;
      });
    if (decision) finish(event, undefined, withQuery('/device', { answered: decision }));
    return { request };
  }),
};
