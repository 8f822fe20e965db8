import { findSso } from '#lib/server/sso.ts';
import { readTypedEmail } from '#lib/server/typed-email.ts';
import type { LayoutServerLoad } from './$types';

const OFFERS_SSO = /^\/(signin|signup|forgot_password)$/;

export const load: LayoutServerLoad = async (event) => {
  // Reading the URL makes SvelteKit run this on every navigation.
  void event.url.href;
  const typedEmail = readTypedEmail(event);
  // Only in the answer to a form, so that showing a page runs no SQL. With JavaScript, `SsoOffer` looks it up.
  const isAnswer = event.request.method === 'POST' && OFFERS_SSO.test(event.url.pathname);
  return { typedEmail, ssoUrl: isAnswer ? await findSso(event, typedEmail) : undefined };
};
