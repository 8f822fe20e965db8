import { invalid, normalizeCode } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import { withNext, nextPath } from '#lib/destination.ts';
import { pick, publicAction } from '#lib/server/action.ts';
import { saveDestination, resumeFromMail } from '#lib/server/destination.ts';
import { findLink } from '#lib/server/links.ts';
import { finish } from '#lib/server/notice.ts';

export const load = resumeFromMail;

export const actions = {
  default: publicAction(async ({ event, api, fields }) => {
    if (fields.code === undefined) {
      await api.callPublic('POST /password_resets', { body: pick(fields, 'email') });
      await saveDestination(event, fields.email);
      return { sentTo: fields.email };
    }
    // People paste the whole link too, and mail programs break long lines.
    const token = normalizeCode(fields.code)
      .match(/[\da-f]{40,}/g)
      ?.at(-1);
    if (!(await findLink(api, 'password_resets', token))) throw invalid('code', errorMessage('code.reset'));
    finish(event, undefined, withNext(`/password_resets/${token}`, nextPath(event.url)));
  }),
};
