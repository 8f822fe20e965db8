import type { Deployment } from '../deployment.ts';
import type { Fault } from './check.ts';
import { runDeploy } from './hints.ts';
import { get, isJson } from './request.ts';

const DISCOVERY = '/.well-known/openid-configuration';
const KEYS = '/api/oauth/jwks';

/** The document at a path, or an empty one. */
async function read(site: URL, path: string) {
  const { status, headers, text } = await get(site, path);
  return { status, body: status === 200 && isJson(headers) ? JSON.parse(text) : {} };
}

/** Reads APP_URL from the discovery document, because the site may answer at other URLs too. */
export async function findAppUrl(site: URL): Promise<string> {
  const issuer = await read(site, DISCOVERY).then(
    ({ body }) => body.issuer,
    () => '',
  );
  return (URL.parse(issuer) ?? site).origin;
}

/** The origin check, not this one, tests that the issuer is this URL. */
export async function discovery(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const { status, body } = await read(site, DISCOVERY);
  if (body.jwks_uri === body.issuer + KEYS) return undefined;
  return {
    problem: `${DISCOVERY} answers ${status}, without Gatehouse's metadata, so no app can find its endpoints.`,
    remedy: `${runDeploy(deployment)}, and see that no rule or other Worker takes /.well-known/.`,
  };
}

export async function appKeys(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const { status, body } = await read(site, KEYS);
  if (body.keys?.length > 0) return undefined;
  return {
    problem: `${KEYS} answers ${status} and lists no key, so nobody can sign in to an app.`,
    remedy:
      status === 503
        ? `APP_SIGNING_KEYS is missing or damaged. ${runDeploy(deployment)} to make a missing one. Replace a damaged one with \`gatehouse generate-key APP_SIGNING_KEYS | npx wrangler secret put APP_SIGNING_KEYS --name ${deployment.worker('auth')}\`.`
        : `${runDeploy(deployment)}, and see that no rule blocks this path.`,
  };
}
