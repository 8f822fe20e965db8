import type { Site } from '@gatehouse/client';
import { directionOf, LANGUAGES } from '@gatehouse/messages';
import { env } from 'cloudflare:workers';
import { readBrand } from '#lib/server/brand.ts';
import { languageOf } from '#lib/server/language.ts';
import { messagesFor } from '#lib/server/messages.ts';
import { takeNotice } from '#lib/server/notice.ts';
import { knownZone } from '#lib/time.ts';
import type { LayoutServerLoad } from './$types';

// The page that reports an outage needs this load too, so it never fails: it falls back on the last reply.
let site: Site | undefined;
const UNKNOWN_SITE = {
  signup: 'open',
  org_creation: 'admins',
  email_confirmation: 'optional',
  admin_second_factor: 'optional',
} as const;

export const load: LayoutServerLoad = async (event) => {
  // Reading the URL makes SvelteKit run this on every navigation, which clears the previous page's notice.
  void event.url.href;
  const loadingSite = event.locals.api.callPublic('GET /site').catch(() => site);
  const tag = (event.locals.language = await languageOf(event));
  site = await loadingSite;
  const brand = readBrand();
  const hasExample = env.TODOS !== undefined;
  return {
    site: site ?? { ...UNKNOWN_SITE, name: brand.name },
    brand,
    hasExample,
    language: { tag, direction: directionOf(tag) },
    languages: LANGUAGES,
    messages: messagesFor(event.route.id ?? '', tag, hasExample),
    notice: takeNotice(event, tag),
    timeZone: knownZone(event.request.cf?.timezone),
    rendering: crypto.randomUUID(),
  };
};
