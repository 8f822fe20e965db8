import type { MailedLink } from '@gatehouse/client';
import type { RequestEvent } from '@sveltejs/kit';
import { privateAction } from './action.ts';
import type { Api } from './api.ts';
import { destinationOfLink } from './destination.ts';
import { finish } from './notice.ts';
import { unless } from './refusal.ts';

type Page = MailedLink['route'];

/** A mailed link for `page`, unless it is dead. Asking spends nothing, so a mail scanner that opens it does no harm. */
export async function lookAtLink(api: Api, page: Page, token?: string): Promise<MailedLink | undefined> {
  const link = await unless(['invalid_link', 'not_found'], api.callPublic('GET /links/{token}', { params: { token } }));
  return link?.route === page ? link : undefined;
}

/** The link whose page this is, and where its reader was going. */
export async function openLink(event: RequestEvent, page: Page) {
  const link = await lookAtLink(event.locals.api, page, event.params.token);
  return { link, next: await destinationOfLink(event, link?.email) };
}

export const resendConfirmation = privateAction('user', async ({ event, api, viewer }) => {
  await api.callPublic('POST /confirmations', { body: { email: viewer.email } });
  finish(event, 'confirmation_sent');
});
