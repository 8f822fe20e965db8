// What a visitor gets in place of the site: one of our own pages, a redirect to sign in, or an error.
import { ApiError } from '@gatehouse/http';
import { operate } from '../../../core/worker/call-user.ts';
import { hasCode } from '../../../platform/failure.ts';
import { clientIp } from '../../../platform/http/client.ts';
import { leaveSite } from '../object/site-grants.ts';
import { withQuery } from '../parameters.ts';
import { finishFlow, pathOf, RETURN_PATH, returnToPage, startFlow } from './flow.ts';
import { refusedPage, showPage, signedOutPage, signOutPage, type Page } from './pages.ts';
import {
  authorizeSiteRequest,
  findGrant,
  grantInCookie,
  isPageRequest,
  requireOwnOrigin,
  setSiteCookie,
  type SiteRequest,
} from './request.ts';
import { CALLBACK_PATH, OUR_PATHS, urlOn } from './site.ts';

const SIGN_IN_PATH = `${OUR_PATHS}signin`;
const SIGN_OUT_PATH = `${OUR_PATHS}signout`;

const signInAgain = (request: SiteRequest) =>
  startFlow(request, urlOn(request.site, request.url.searchParams.get('next')), { prompt: 'login' });

/** Only finds the user's language, so a failure does not matter. */
const learnLocale = (request: SiteRequest) => findGrant(request).catch(() => undefined);

async function askToSignOut(request: SiteRequest): Promise<Response> {
  await learnLocale(request);
  return showPage(request, signOutPage(request.site));
}

async function signOut(request: SiteRequest): Promise<Response> {
  const { runtime, site } = request;
  requireOwnOrigin(request);
  await learnLocale(request);
  const shown = await grantInCookie(request);
  if (shown) await operate(runtime, shown.userId, leaveSite, { ...shown, ip: clientIp(request) });
  setSiteCookie(request, 'gatehouse_site', '', 0);
  return showPage(request, signedOutPage(site, runtime.settings.PRODUCT_NAME, runtime.settings.APP_URL));
}

const OUR_PAGES = new Map<string, (request: SiteRequest) => Promise<Response>>([
  [`GET ${CALLBACK_PATH}`, finishFlow],
  [`GET ${RETURN_PATH}`, returnToPage],
  [`GET ${SIGN_IN_PATH}`, signInAgain],
  [`GET ${SIGN_OUT_PATH}`, askToSignOut],
  [`POST ${SIGN_OUT_PATH}`, signOut],
]);

export const isOurs = ({ url }: SiteRequest) => url.pathname.startsWith(OUR_PATHS);

export async function answerVisitor(request: SiteRequest): Promise<Response> {
  const { method, url } = request;
  if (isOurs(request)) {
    const answer = OUR_PAGES.get(`${method} ${url.pathname}`);
    if (!answer) throw new ApiError('not_found');
    return answer(request);
  }
  try {
    await authorizeSiteRequest(request);
  } catch (error) {
    // A redirect would turn any other method into a GET, and silently lose its body.
    if (method !== 'GET' || !isPageRequest(request)) throw error;
    if (hasCode(error, 'unauthorized')) return startFlow(request, url);
    // A grant keeps the SSO time that it was made with, so only a new one can pass.
    if (hasCode(error, 'sso_required')) return startFlow(request, url, { sso_for: request.site.demands.org });
    throw error;
  }
  // Access was granted between the proxy's two requests. The site has not seen the request, so this must not look like
  // success.
  throw new ApiError('unavailable');
}

/** An error page with a link to go on. `request` is undefined if the site itself could not be found. */
export function refusalPage(error: ApiError, request: SiteRequest | undefined): Page {
  if (error.code === 'bad_request')
    return refusedPage(error, (t) => ({ text: t('refused.set_up', { reason: error.message }) }));
  if (!request) return refusedPage(error);
  const {
    origin,
    demands: { group, orgGroup },
  } = request.site;
  const app = request.site.app.name;
  const signIn = withQuery(origin + SIGN_IN_PATH, { next: pathOf(request.url) });
  return refusedPage(error, (t) => {
    switch (error.code) {
      case 'unauthorized':
        return { heading: t('lost.heading'), text: t('lost.text', { app }), links: { [t('sign_in')]: origin } };
      case 'forbidden':
        return {
          text: t((group ?? orgGroup) ? 'refused.groups' : 'refused.role', { app }),
          links: { [t('other_account')]: signIn },
        };
      case 'not_a_member':
        return { links: { [t('other_account')]: signIn } };
      case 'org_second_factor_required':
      case 'admin_second_factor_required':
        return {
          links: {
            [t('sign_in_again')]: signIn,
            [t('your_account')]: `${request.runtime.settings.APP_URL}/account/security`,
          },
        };
      default:
        return { links: { [t('go_to', { app })]: origin } };
    }
  });
}
