import { privateLoad } from '#lib/server/guard.ts';

export const load = privateLoad('user', ({ url }, viewer) => {
  // Reading the URL makes SvelteKit run this on every navigation, so the menu follows the role without the socket.
  void url.href;
  return { viewer };
});
