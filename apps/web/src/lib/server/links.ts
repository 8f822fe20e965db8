import type { MailedLink } from '@gatehouse/client';
import type { RequestEvent } from '@sveltejs/kit';
import { privateAction } from './action.ts';
import type { Api } from './api.ts';
import { savedDestination } from './destination.ts';
import { finish } from './notice.ts';
import { unless } from './refusal.ts';

type Page = MailedLink['route'];

/**
 * Returns the emailed link if it is valid and is for `page`. This does not consume it, so a mail scanner may safely
 * open it.
 */
export async function findLink(api: Api, page: Page, token?: string): Promise<MailedLink | undefined> {
  const link = await unless(['invalid_link', 'not_found'], api.callPublic('GET /links/{token}', { params: { token } }));
  return link?.route === page ? link : undefined;
}

/** The link in this page's URL, and the destination that was saved for it. */
export async function loadLink(event: RequestEvent, page: Page) {
  const link = await findLink(event.locals.api, page, event.params.token);
  return { link, next: await savedDestination(event, link?.email) };
}

export const resendConfirmation = privateAction('user', async ({ event, api, viewer }) => {
  if (viewer.confirmed) finish(event, 'email_confirmed');
  await api.callPublic('POST /confirmations', { body: { email: viewer.email } });
  finish(event, 'confirmation_sent');
});
