// What an IdP itself sends browsers to or fetches, and whether the Worker behind that answers.
import { ApiError, readText } from '@gatehouse/http';
import { ok, OK } from '../../core/worker/replies.ts';
import { route, type Endpoint } from '../../core/worker/route.ts';
import { replacing } from '../../platform/failure.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import { runtimeOf } from '../../platform/runtime.ts';
import { sitePath } from '../passwordless/api.ts';
import { ssoInPath, ssoUrls } from './connection.ts';
import { isFlowId } from './flow.ts';
import { problemPage, reportProblem, SsoFailure } from './problems.ts';
import { limitFailures, sealOutcome, type SamlOutcome } from './protocols.ts';
import { callSaml, ourMetadata, readSamlResponse, requestIdOf } from './saml.ts';
import { MAX_RESPONSE_LENGTH } from './saml/limits.ts';
import { refusal } from './shared/admission.ts';

/** Form encoding makes up to three bytes of a character. */
const MAX_FORM_BYTES = 3 * MAX_RESPONSE_LENGTH;

async function consume(context: RequestContext): Promise<string> {
  const { c, runtime } = context;
  const form = await readText(c.req.raw, MAX_FORM_BYTES).then(
    (text) => new URLSearchParams(text),
    () => {
      throw new SsoFailure('too_large');
    },
  );
  const sso = await ssoInPath(context).catch(replacing('not_found', () => refusal('not_offered')));
  const { org, connection } = sso;
  if (connection?.config.type !== 'saml') throw refusal('not_offered');
  const { config, revision } = connection;
  const relayState = form.get('RelayState') ?? '';
  const { startUrl, redirectUri } = ssoUrls(runtime, org);
  const toCallback = async (outcome: SamlOutcome) =>
    `${redirectUri}?${new URLSearchParams({ state: outcome.requestId.slice(1), outcome: await sealOutcome(runtime, org, outcome) })}`;
  try {
    const read = await limitFailures(context, org, () =>
      readSamlResponse(runtime, sso, config, form.get('SAMLResponse') ?? ''),
    );
    if (read) return await toCallback({ ...read, revision });
    // An IdP that never says which request it answers would send the browser round for ever.
    if (isFlowId(relayState)) throw new SsoFailure('malformed', 'InResponseTo');
    // The user chose our tile at the IdP. That signs nobody in, and starts a sign-in of our own.
    return `${startUrl}?${new URLSearchParams({ next: sitePath(runtime, relayState) ?? '/' })}`;
  } catch (error) {
    if (!(error instanceof SsoFailure) || !isFlowId(relayState)) throw error;
    return toCallback({ requestId: requestIdOf(relayState), revision, problem: error.problem, found: error.found });
  }
}

/** A response comes as a cross-site post, with none of our cookies. It is verified here, and used by the callback. */
export const assertionConsumer: Endpoint = {
  spec: {
    methods: ['POST'],
    path: '/api/sso/:slug/acs',
    summary: 'An organisation’s SAML assertion consumer service',
    standard: 'https://docs.oasis-open.org/security/saml/v2.0/saml-profiles-2.0-os.pdf',
  },
  async handler(c) {
    if (c.req.method !== 'POST') throw new ApiError('not_found');
    const context = { c, runtime: runtimeOf(c.env) };
    c.header('Cache-Control', 'no-store');
    return c.redirect(await consume(context).catch((error) => problemPage(reportProblem(context, error))), 303);
  },
};

export const samlMetadata: Endpoint = {
  spec: {
    methods: ['GET'],
    path: '/api/sso/:slug/metadata',
    summary: 'Our SAML metadata for an organisation. This URL is also our entity ID',
    standard: 'https://docs.oasis-open.org/security/saml/v2.0/saml-metadata-2.0-os.pdf',
  },
  async handler(c) {
    const runtime = runtimeOf(c.env);
    const xml = await ourMetadata(runtime, await ssoInPath({ c, runtime }));
    return c.body(xml, 200, {
      'Content-Type': 'application/samlmetadata+xml; charset=utf-8',
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
    });
  },
};

export const samlHealthRoute = route(
  { method: 'GET', path: '/health/saml', summary: 'See whether the SAML Worker answers', access: 'public', reply: ok },
  async ({ runtime }) => {
    await callSaml(runtime, (saml) => saml.readMetadata(''));
    return OK;
  },
);
