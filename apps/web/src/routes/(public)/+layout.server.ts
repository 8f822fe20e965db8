import { readTypedEmail } from '#lib/server/typed-email.ts';
import type { LayoutServerLoad } from './$types';

export const load: LayoutServerLoad = (event) => {
  // Reading the URL makes SvelteKit run this on every navigation.
  void event.url.href;
  return { typedEmail: readTypedEmail(event) };
};
