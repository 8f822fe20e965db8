import { privateLoad } from '#lib/server/guard.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import { accessActions } from './access.server.ts';
import { factorActions } from './factors.server.ts';
import { identityActions, showLinkResult } from './identities.server.ts';
import { profileActions } from './profile.server.ts';

export const load = privateLoad('user', async (event, viewer) => {
  const { api } = event.locals;
  const [sessions, apps, keys, totp, passkeys, identities, events, reauthentication] = await Promise.all([
    api.call('GET /me/sessions'),
    api.call('GET /me/apps'),
    api.call('GET /me/keys'),
    api.call('GET /me/totp'),
    api.call('GET /me/passkeys'),
    api.call('GET /me/identities'),
    api.list('GET /me/events', { query: { limit: 5 } }),
    loadReauthentication(event, viewer),
  ]);
  showLinkResult(event, identities);
  return { sessions, apps, keys, totp, passkeys, identities, events, ...reauthentication };
});

export const actions = { ...profileActions, ...factorActions, ...identityActions, ...accessActions };
