// Earlier releases had every form on `/account`, and an old tab still posts there.
import { redirect, type Action } from '@sveltejs/kit';
import { finish } from '#lib/server/notice.ts';
import { deviceActions } from './devices/actions.server.ts';
import { keyActions } from './keys/actions.server.ts';
import { factorActions } from './security/factors.server.ts';
import { identityActions } from './security/identities.server.ts';

/** Only the new page can show what these return. */
const RETURNS_DATA = ['create_key', 'replace_recovery_codes', 'begin_passkey', 'link_identity'];

function movedTo(path: string, actions: Record<string, Action>): Record<string, Action> {
  const forward =
    (name: string, action: Action): Action =>
    (event) => {
      const { headers } = event.request;
      const url = new URL(`${path}?/${name}`, event.url);
      const fromScript = headers.has('X-SvelteKit-Action');
      // The old page's script would lose the new secret, so none is created.
      if (fromScript && RETURNS_DATA.includes(name)) finish(event, 'page_moved', path);
      // A 307 repeats the post, so that the page that has the form renders its dialog, error or result.
      if (!fromScript && (headers.has('Sec-Fetch-Site') || RETURNS_DATA.includes(name)))
        redirect(307, url.pathname + url.search);
      return action({ ...event, url });
    };
  return Object.fromEntries(Object.entries(actions).map(([name, action]) => [name, forward(name, action)]));
}

export const movedActions = {
  ...movedTo('/account/security', { ...factorActions, ...identityActions }),
  ...movedTo('/account/devices', deviceActions),
  ...movedTo('/account/keys', keyActions),
};
