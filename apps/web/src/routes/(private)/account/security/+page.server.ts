import { privateLoad } from '#lib/server/guard.ts';
import { loadReauthentication } from '#lib/server/reauthentication.ts';
import { takeShownSecret } from '#lib/server/shown-once.ts';
import { factorActions } from './factors.server.ts';
import { identityActions, showLinkResult } from './identities.server.ts';

export const load = privateLoad('user', async (event, viewer) => {
  const { api } = event.locals;
  const [totp, passkeys, identities, reauthentication] = await Promise.all([
    api.call('GET /me/totp'),
    api.call('GET /me/passkeys'),
    api.call('GET /me/identities'),
    loadReauthentication(event, viewer),
  ]);
  showLinkResult(event, identities);
  return { totp, passkeys, identities, codesWereShown: takeShownSecret(event, viewer), ...reauthentication };
});

export const actions = { ...factorActions, ...identityActions };
