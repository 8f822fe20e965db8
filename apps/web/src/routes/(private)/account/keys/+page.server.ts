import { privateLoad } from '#lib/server/guard.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import { takeShownSecret } from '#lib/server/shown-once.ts';
import { keyActions } from './actions.server.ts';

export const load = privateLoad('user', async (event, viewer) => {
  const [keys, reauthentication] = await Promise.all([
    event.locals.api.call('GET /me/keys'),
    loadReauthentication(event, viewer),
  ]);
  return { keys, keyWasShown: takeShownSecret(event, viewer), ...reauthentication };
});

export const actions = keyActions;
