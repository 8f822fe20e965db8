import type { Site } from '@gatehouse/client';
import { takeNotice } from '#lib/server/notice.ts';
import { knownZone } from '#lib/time.ts';
import type { LayoutServerLoad } from './$types';

// The page that reports an outage needs a name too, so this load never fails: it falls back on the last answer.
let site: Site = { name: 'Gatehouse', signup: 'open', email_confirmation: 'optional', admin_second_factor: 'optional' };

export const load: LayoutServerLoad = async (event) => {
  // Reading the URL makes SvelteKit run this on every navigation, which takes the last page's notice away.
  void event.url.href;
  site = await event.locals.api.callPublic<Site>('GET', '/site').catch(() => site);
  return {
    site,
    notice: takeNotice(event),
    timeZone: knownZone(event.request.cf?.timezone),
    rendering: crypto.randomUUID(),
  };
};
