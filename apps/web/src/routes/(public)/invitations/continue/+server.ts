import { redirect } from '@sveltejs/kit';
import { orgPath } from '#lib/orgs/paths.ts';
import { lastAccepted } from '../accepted.server.ts';
import type { RequestHandler } from './$types';

/** Where an accepted invitation ends. A form gets here by `redirectTarget`, since this may lead to another origin. */
export const GET: RequestHandler = (event) => {
  const { homeUrl, slug } = lastAccepted(event) ?? {};
  const app = URL.parse(homeUrl ?? '');
  if (app && /^https?:$/.test(app.protocol)) redirect(303, app.href, { external: true });
  redirect(303, slug ? orgPath(slug) : '/account/orgs');
};
