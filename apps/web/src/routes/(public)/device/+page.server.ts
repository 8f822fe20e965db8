import type { Decision } from '@gatehouse/client';
import { invalid } from '@gatehouse/http';
import { signInAgainPath, withNext } from '#lib/destination.ts';
import { pick, privateAction } from '#lib/server/action.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal } from '#lib/server/refusal.ts';
import { findSso } from '#lib/server/sso.ts';
import { withQuery } from '#lib/urls.ts';

// A code in the URL only fills in the field. Looking it up would bind it to this session, and count as a guess.
export const load = privateLoad('user', (_, viewer) => ({ viewer }));

export const actions = {
  default: privateAction('user', async ({ event, api, fields, viewer }) => {
    const decision = fields.decision as Decision | undefined;
    const request = await api
      .call('POST /me/devices', { body: { ...pick(fields, 'user_code'), decision } })
      .catch((error) => {
        if (isRefusal(error, 'sso_required')) return undefined;
        throw isRefusal(error, 'invalid_code') ? invalid('user_code', error) : error;
      });
    if (!request) {
      // The error does not name the organisation, so the user's own domain is the best guess.
      const next = withQuery('/device', { user_code: fields.user_code });
      const start = await findSso(event, viewer.email);
      return { ssoLink: start ? withNext(start, next) : signInAgainPath(next, 'account') };
    }
    if (decision) finish(event, undefined, withQuery('/device', { answered: decision }));
    return { request };
  }),
};
