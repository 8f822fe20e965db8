// A proxy sends two requests for a visitor who is refused, since nginx cannot pass on the reply to a check.
import { ApiError, errorResponse } from '@gatehouse/http';
import type { AppUser } from '@gatehouse/token';
import * as z from 'zod';
import { route } from '../../../core/worker/route.ts';
import { report } from '../../../platform/failure.ts';
import { appUser } from '../../apps/index.ts';
import { orgHeaders } from '../../organizations/index.ts';
import { answerVisitor, isOurs, refusalPage } from './answer.ts';
import { showPage } from './pages.ts';
import { authorizeSiteRequest, isPageRequest, readSiteRequest, type SiteRequest } from './request.ts';
import { findSite, siteQuery } from './site.ts';

/** Printable ASCII, with the rest percent-encoded. So are braces, which Caddy would read as a placeholder. */
const headerText = (text: string) => text.toWellFormed().replace(/[^ -~]|[%{}]|^ | $/gu, encodeURIComponent);

function userHeaders({ id, email, confirmed, name, username, role, groups, org }: AppUser) {
  return {
    'X-User-Id': id,
    // Such a site trusts the email address, and anybody can sign up with somebody else's.
    'X-User-Email': confirmed ? email : undefined,
    'X-User-Name': name,
    'X-User-Username': username,
    'X-User-Role': role,
    'X-User-Groups': groups?.join(),
    ...orgHeaders(org),
  };
}

export const siteRoutes = [
  route(
    {
      method: 'GET',
      path: '/sites/check',
      summary: 'For a site’s proxy: whether the request in X-Forwarded-Method and X-Forwarded-Uri may pass',
      access: 'public',
      query: siteQuery,
      reply: appUser,
    },
    async (call) => {
      const request = readSiteRequest(call, await findSite(call, call.query));
      if (isOurs(request)) throw new ApiError('unauthorized');
      const user = await authorizeSiteRequest(request);
      for (const [name, value] of Object.entries(userHeaders(user))) if (value) call.c.header(name, headerText(value));
      return user;
    },
  ),

  route(
    {
      method: 'GET',
      path: '/sites/answer',
      summary: 'For a site’s proxy: what to send the visitor when the request may not pass',
      access: 'public',
      query: siteQuery,
      reply: z.string(),
      page: true,
      also: { status: 302, summary: 'On to sign in, or back to the wanted page' },
    },
    async (call) => {
      const { c, query } = call;
      let request: SiteRequest | undefined;
      try {
        request = readSiteRequest(call, await findSite(call, query));
        return await answerVisitor(request);
      } catch (thrown) {
        if (!isPageRequest(call)) throw thrown;
        const error = report(thrown, { request_id: c.get('requestId'), route: '/api/sites/answer' });
        c.header('Retry-After', errorResponse(error).headers.get('Retry-After') ?? undefined);
        return showPage(request ?? call, refusalPage(error, request));
      }
    },
  ),
];
