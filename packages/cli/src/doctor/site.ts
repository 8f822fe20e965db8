import { randomBytes } from 'node:crypto';
import { generateKey, isLoopback } from '@gatehouse/local';
import { Deployment } from '../deployment.ts';
import { reasonOf, type Check, type Fault } from './check.ts';
import { edgeRefusal, transport } from './edge.ts';
import { readLog, runDeploy } from './hints.ts';
import { appKeys, discovery } from './oauth.ts';
import { get, isJson } from './request.ts';

/** Checks from outside. Each is a GET with no real credential, so none changes anything or counts as an attempt. */
export function siteChecks(site: URL, deployment = new Deployment()): Check[] {
  return [
    {
      name: 'The API answers, and its settings are in order',
      stopsOnFailure: true,
      run: () => health(site, deployment),
    },
    { name: 'The connection is secure', run: () => transport(site, deployment) },
    { name: 'Browsers at this address may use the API', run: () => origin(site, deployment) },
    { name: 'The signing keys are published', run: () => keys(site, deployment) },
    { name: 'Apps can discover the OAuth endpoints', run: () => discovery(site, deployment) },
    { name: "The keys of apps' tokens are published", run: () => appKeys(site, deployment) },
    { name: 'The API reaches its database', run: () => database(site, deployment) },
    { name: 'The API reaches the SAML Worker', run: () => saml(site, deployment) },
    { name: 'The pages and their files load', run: () => pages(site, deployment) },
    {
      name: 'The todos service reaches Gatehouse',
      applies: () => hasExample(site),
      run: () => todos(site, deployment),
    },
  ];
}

async function health(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const reply = await get(site, '/api/health').catch(reasonOf);
  if (typeof reply === 'string') return unreachable(site, deployment, reply);
  if (reply.ours && reply.status === 200) return undefined;
  if (reply.ours && reply.status === 503) {
    return {
      problem: 'The API answers 503: a setting is missing or bad, or the API Worker does not run.',
      remedy: `${readLog(deployment, 'auth')} names the setting. ${runDeploy(deployment)} with it mended; a secret takes \`npx wrangler secret put\`.`,
    };
  }
  if (reply.ours && reply.status === 400 && site.protocol === 'http:')
    return { problem: 'The API refuses plain HTTP, as it should.', remedy: `Check https://${site.hostname}.` };
  const target = URL.parse(reply.headers.get('Location') ?? '');
  if (target) {
    return {
      problem: `/api/health redirects to ${target.origin}.`,
      remedy:
        'If that is APP_URL, check that address. Otherwise remove the redirect or access rule in front of the site.',
    };
  }
  return (
    edgeRefusal(reply) ?? {
      problem: `/api/health answers ${reply.status}, and the reply is not Gatehouse's.`,
      remedy: `Check the address. ${runDeploy(deployment)} with APP_URL=${site.origin} to put Gatehouse there.`,
    }
  );
}

function unreachable(site: URL, deployment: Deployment, reason: string): Fault {
  const problem = `${site.origin} cannot be reached (${reason}).`;
  if (isLoopback(site.hostname))
    return { problem, remedy: 'Start the local stack, and use the address that it prints.' };
  if (/CERT|TLS|SSL/.test(reason)) {
    return {
      problem,
      remedy:
        "A new domain's certificate can take some minutes: --after-deploy waits for it. See the Worker's domains in the dashboard.",
    };
  }
  return {
    problem,
    remedy: `Check the address and that its domain is in your Cloudflare account. ${runDeploy(deployment)} to attach it.`,
  };
}

async function origin(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const { headers } = await get(site, '/api/health', { headers: { Origin: site.origin } });
  if (headers.get('Access-Control-Allow-Origin') === site.origin) return undefined;
  return {
    problem: `APP_URL is not ${site.origin}, so signing in here gets a 403 and mailed links lead elsewhere.`,
    remedy: `Use the address in APP_URL, or change APP_URL to this one. ${runDeploy(deployment)} after a change.`,
  };
}

async function keys(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const { status, text, headers } = await get(site, '/api/jwks');
  if (status === 200 && isJson(headers) && JSON.parse(text).keys?.length > 0) return undefined;
  return {
    problem: `/api/jwks answers ${status} and lists no key, so services cannot check a signature.`,
    remedy: `See ${readLog(deployment, 'auth')}, and that no rule blocks this path.`,
  };
}

async function database(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  // Looking up a link needs the database, but only if the token is well formed.
  const { status } = await get(site, `/api/password_resets/${randomBytes(20).toString('hex')}`);
  if (status === 401) return undefined;
  return {
    problem: `Looking up a link answers ${status}: the database is away, refuses the Worker, or has no tables.`,
    remedy: `Run \`gatehouse migrate\`, and see that Neon is up. If the database or its password changed, run \`npx wrangler secret put DATABASE_URL --name NAME\` for ${deployment.worker('auth')}, and for the example's Worker if you have it.`,
  };
}

async function saml(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const { status } = await get(site, '/api/health/saml');
  if (status === 200) return undefined;
  return {
    problem: `/api/health/saml answers ${status}, so no organisation can sign in by SAML.`,
    remedy: `${runDeploy(deployment)}, which uploads ${deployment.worker('saml')}.`,
    // A site on an earlier release has no such route.
    status: status === 404 ? 'skip' : undefined,
  };
}

async function pages(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const remedy = `${runDeploy(deployment)} again, and see ${readLog(deployment, 'web')}.`;
  const page = await get(site, '/', { redirect: 'follow' });
  const file = /"([^":]*_app\/immutable\/[^"]+)"/.exec(page.text)?.[1];
  if (page.status !== 200 || !file)
    return { problem: `The front page answers ${page.status}, without the web app.`, remedy };
  const { status } = await get(site, new URL(file, page.url).pathname);
  return status === 200 ? undefined : { problem: `A file of the web app answers ${status}.`, remedy };
}

/** With EXAMPLE_TODOS=off the API itself answers there, and knows no such route. */
function hasExample(site: URL): Promise<boolean> {
  return get(site, '/api/todos').then(
    ({ ours, status }) => !ours || status !== 404,
    () => true,
  );
}

async function todos(site: URL, deployment: Deployment): Promise<Fault | undefined> {
  const { status } = await get(site, '/api/todos', { headers: { Authorization: `Bearer ${generateKey()}` } });
  if (status === 401) return undefined;
  return {
    problem: `/api/todos answers ${status} to a made-up token, and not 401.`,
    remedy: `${runDeploy(deployment)} again, and see ${readLog(deployment, 'todos')}.`,
  };
}
