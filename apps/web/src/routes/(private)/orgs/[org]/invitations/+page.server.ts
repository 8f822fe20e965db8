import type { Body } from '@gatehouse/client/internal';
import { invalid } from '@gatehouse/http';
import { errorMessage } from '@gatehouse/messages/errors';
import type { RequestEvent } from '@sveltejs/kit';
import { clientIdOf, orgPath } from '#lib/orgs/paths.ts';
import { explain, privateAction } from '#lib/server/action.ts';
import { paging } from '#lib/server/filters.ts';
import { privateLoad } from '#lib/server/guard.ts';
import { languageOf } from '#lib/server/language.ts';
import { finish } from '#lib/server/notice.ts';
import { isRefusal, unless } from '#lib/server/refusal.ts';
import { readMembership } from '../membership.server.ts';
import { MAX_AT_ONCE, splitAddresses } from './addresses.ts';

function listInvitations({ locals, params: { org }, url }: RequestEvent, query = paging(url)) {
  return locals.api.list('GET /orgs/{org}/invitations', { params: { org }, query });
}

/** Returns a function that sends one invitation. An app that the API does not accept is left out from then on. */
function createSender({ locals, params: { org } }: RequestEvent, client_id: string | undefined) {
  return async function send(invitation: Body<'POST /orgs/{org}/invitations'>): Promise<void> {
    try {
      await locals.api.call('POST /orgs/{org}/invitations', { params: { org }, body: { ...invitation, client_id } });
    } catch (error) {
      if (!client_id || !isRefusal(error) || !error.details.fields?.client_id) throw error;
      client_id = undefined;
      await send(invitation);
    }
  };
}

/** The unpaged list, where a new invitation is first. */
const firstPage = ({ params, url }: RequestEvent) => orgPath(params.org ?? '', '/invitations', url);

export const load = privateLoad('user', async (event) => ({ invitations: await listInvitations(event) }));

export const actions = {
  invite: privateAction('user', async ({ event, fields }) => {
    const addresses = splitAddresses(fields.emails);
    if (addresses.length === 0) throw invalid('emails', errorMessage('email.malformed'));
    const [membership, language] = [readMembership(fields), await languageOf(event)];
    const send = createSender(event, clientIdOf(event.url));
    const results: { email: string; problem?: string }[] = [];
    for (const email of addresses.slice(0, MAX_AT_ONCE)) {
      try {
        await send({ email, ...membership });
        results.push({ email });
      } catch (error) {
        if (!isRefusal(error) || error.code === 'unauthorized') throw error;
        const { error: general, fields: problems = {} } = explain(error, language);
        results.push({ email, problem: Object.values(problems)[0] ?? general });
      }
    }
    const unsent = addresses.filter((_, index) => index >= MAX_AT_ONCE || results[index]?.problem);
    if (unsent.length === 0) finish(event, 'invitations_sent', firstPage(event));
    return { results, values: { ...fields, emails: unsent.join('\n') } };
  }),
  resend: privateAction('user', async ({ event, fields }) => {
    // It is looked up, so that an old tab cannot bring back an invitation that was revoked.
    const { items } = await listInvitations(event, { ...paging(event.url), limit: '100' });
    const invitation = items.find(({ id }) => id === fields.id);
    if (!invitation) finish(event, 'invitation_gone');
    const { email, role, groups, client_id } = invitation;
    await createSender(event, client_id ?? clientIdOf(event.url))({ email, role, groups });
    finish(event, 'invitation_resent', firstPage(event));
  }),
  revoke: privateAction('user', async ({ event, api, fields }) => {
    const params = { org: event.params.org, id: fields.id };
    const revoked = await unless('not_found', api.call('DELETE /orgs/{org}/invitations/{id}', { params }));
    finish(event, revoked ? 'invitation_revoked' : 'invitation_gone');
  }),
};
