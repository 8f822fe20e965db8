// The authorization code flow, with us as the site's client. Nothing is stored: `state` holds the page to return to,
// and a cookie holds the browser's secret.
import { operate } from '../../../core/worker/call-user.ts';
import { clientIp } from '../../../platform/http/client.ts';
import { randomToken, sha256 } from '../../../platform/keys/bytes.ts';
import { sealedFormat } from '../../../platform/keys/sealer.ts';
import { redeemCode } from '../object/exchange.ts';
import { withQuery } from '../parameters.ts';
import { codeFormat } from '../tokens.ts';
import { deniedPage, pages, showPage, type Page } from './pages.ts';
import {
  findGrant,
  grantInCookie,
  readSiteCookie,
  setSiteCookie,
  siteCookieFormat,
  type SiteRequest,
} from './request.ts';
import { OUR_PATHS, urlOn } from './site.ts';

/** Time enough to sign up, or to reset a password, on the way. */
const FLOW_SECONDS = 3600;
/** What fits in an authorization request, once it is sealed. */
const MAX_PATH_LENGTH = 1500;

export const RETURN_PATH = `${OUR_PATHS}return`;

interface State {
  nonce: string;
  /** The PKCE code challenge, which also shows whether this browser began the flow. */
  challenge: string;
  path: string;
}

const stateFormat = sealedFormat<State>('ghss1', ['nonce', 'challenge', 'path']);

/** Only the holder of the secret can compute the verifier, and each flow has a different one. */
const challengeOf = async (secret: string, nonce: string) => sha256(await sha256(`${secret} ${nonce}`));

function readSecret(request: SiteRequest): string | undefined {
  return /^[\w-]{43}$/.exec(readSiteCookie(request, 'gatehouse_flow') ?? '')?.[0];
}

/** The path to return to. Never one of our own paths, which could start the flow again. */
export function pathOf({ pathname, search }: URL): string {
  const fits = (path: string) => JSON.stringify(path).length - 2 <= MAX_PATH_LENGTH;
  return (!pathname.startsWith(OUR_PATHS) && [pathname + search, pathname].find(fits)) || '/';
}

export async function startFlow(
  request: SiteRequest,
  wanted: URL,
  extra: { prompt?: 'login'; sso_for?: string } = {},
): Promise<Response> {
  const { c, runtime, site } = request;
  // All of a browser's tabs share one secret, so that cookies do not pile up.
  const secret = readSecret(request) ?? randomToken(32);
  setSiteCookie(request, 'gatehouse_flow', secret, FLOW_SECONDS);
  const nonce = randomToken(12);
  const challenge = await challengeOf(secret, nonce);
  return c.redirect(
    withQuery(`${runtime.settings.APP_URL}/oauth/authorize`, {
      client_id: site.app.clientId,
      redirect_uri: site.callback,
      response_type: 'code',
      scope: site.scopes.join(' '),
      code_challenge: challenge,
      code_challenge_method: 'S256',
      state: await runtime.sealer.seal(stateFormat, { nonce, challenge, path: pathOf(wanted) }),
      ...extra,
    }),
  );
}

async function readState({ runtime, site, url }: SiteRequest) {
  const sealed = url.searchParams.get('state') ?? undefined;
  const state = await runtime.sealer.open(stateFormat, sealed);
  return { sealed, state, wanted: urlOn(site, state?.path) };
}

/** The Back button can lead through a finished flow, and a visitor who is signed in needs no error page for that. */
async function goOnIfSignedIn(request: SiteRequest, wanted: URL, otherwise: (wanted: URL) => Page): Promise<Response> {
  return (await findGrant(request)) ? request.c.redirect(wanted.href) : showPage(request, otherwise(wanted));
}

export async function finishFlow(request: SiteRequest): Promise<Response> {
  const { c, runtime, site, url } = request;
  const { sealed, state, wanted } = await readState(request);
  const error = url.searchParams.get('error');
  if (error) return showPage(request, error === 'access_denied' ? deniedPage(site, wanted) : pages.stale(wanted));
  const code = await runtime.sealer.open(codeFormat, url.searchParams.get('code') ?? undefined);
  if (!state || !code) return showPage(request, pages.stale(wanted));
  // Redeeming it again would end the grant, as if the code had been stolen.
  if ((await grantInCookie(request))?.grantId === code.codeId) return c.redirect(wanted.href);

  const secret = readSecret(request);
  if (!secret) return goOnIfSignedIn(request, wanted, pages.noCookie);
  // Tabs that opened at once each got a secret, and only the last one was kept. A new flow uses that one, so this
  // happens once.
  if ((await challengeOf(secret, state.nonce)) !== state.challenge) return startFlow(request, wanted);

  const grant = await operate(runtime, code.userId, redeemCode, {
    app: site.app,
    via: 'site',
    codeId: code.codeId,
    challenge: state.challenge,
    redirectUri: site.callback,
    resource: site.app.clientId,
    ip: clientIp(request),
    knowsOrgs: true,
  });
  if (typeof grant === 'string') return goOnIfSignedIn(request, wanted, pages.stale);
  const cookie = await runtime.sealer.seal(siteCookieFormat, { userId: code.userId, grantId: grant.grantId });
  setSiteCookie(request, 'gatehouse_site', cookie);
  return c.redirect(withQuery(site.origin + RETURN_PATH, { state: sealed }));
}

/** Checks that the browser kept the cookie. If it did not, going straight to the page would redirect for ever. */
export async function returnToPage(request: SiteRequest): Promise<Response> {
  const { wanted } = await readState(request);
  return goOnIfSignedIn(request, wanted, pages.noCookie);
}
