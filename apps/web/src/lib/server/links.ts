import { privateAction } from './action.ts';
import { path, type Api } from './api.ts';
import { finish } from './notice.ts';
import { unless } from './refusal.ts';

/** Whether a mailed link still works. Asking spends nothing, so a mail scanner that opens the page does no harm. */
export async function isLive(api: Api, kind: 'password_resets' | 'confirmations', token?: string): Promise<boolean> {
  return (await unless(['invalid_link', 'not_found'], api.callPublic('GET', path`/${kind}/${token}`))) !== undefined;
}

export const resendConfirmation = privateAction('user', async ({ event, api, viewer }) => {
  await api.callPublic('POST', '/confirmations', { email: viewer.email });
  finish(event, 'confirmation_sent');
});
