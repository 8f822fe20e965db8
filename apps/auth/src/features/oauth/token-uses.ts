// The endpoints that take an app's token: userinfo, introspection and revocation.
import { sameResource } from '@gatehouse/rules';
import { operate, readUser } from '../../core/worker/call-user.ts';
import { clientIp } from '../../platform/http/client.ts';
import type { RequestContext } from '../../platform/http/context.ts';
import type { Runtime } from '../../platform/runtime.ts';
import {
  checkAppToken,
  grantRefOf,
  ifOrgAllows,
  listOrgsOf,
  type App,
  type AppTokenClaims,
  type LiveGrant,
} from '../apps/index.ts';
import { invalidClient, readAppRequest } from './client-authentication.ts';
import { endpoint, OAuthError } from './endpoint.ts';
import { peekGrant, revokeGrant } from './object/exchange.ts';
import { Parameters } from './parameters.ts';
import { claimsOf, refreshTokenFormat, seconds } from './tokens.ts';

const refuseBearer = (status: number, error: string, description: string) =>
  new OAuthError(error, description, { status, challenge: `Bearer error="${error}"` });

async function readBearer(context: RequestContext): Promise<string> {
  const { req } = context.c;
  const inHeader = /^Bearer +(\S+)$/i.exec(req.header('Authorization') ?? '')?.[1];
  const isForm = /^application\/x-www-form-urlencoded/i.test(req.header('Content-Type') ?? '');
  const inForm = isForm ? (await Parameters.ofForm(context)).get('access_token') : undefined;
  if (inHeader && inForm) throw refuseBearer(400, 'invalid_request', 'Send the token once.');
  const token = inHeader ?? inForm;
  if (!token) throw new OAuthError('invalid_token', 'Send an access token.', { status: 401, challenge: 'Bearer' });
  return token;
}

const userinfo = endpoint(
  {
    methods: ['GET', 'POST'],
    path: '/api/oauth/userinfo',
    summary: 'The user of an app’s token, as far as its scopes show them',
    standard: 'https://openid.net/specs/openid-connect-core-1_0.html#UserInfo',
  },
  async (context) => {
    const { runtime } = context;
    const checked = await checkAppToken(runtime, await readBearer(context), () => true);
    const grant = checked && (await ifOrgAllows(runtime, checked));
    if (!grant) throw refuseBearer(401, 'invalid_token', 'The token has expired or was ended.');
    if (!grant.scopes.includes('openid')) throw refuseBearer(403, 'insufficient_scope', 'This needs the scope openid.');
    return { ...claimsOf(runtime, grant), orgs: (await listOrgsOf(runtime, grant))?.value };
  },
);

async function inspect(runtime: Runtime, app: App, token: string): Promise<[LiveGrant, object] | undefined> {
  const ref = await runtime.sealer.open(refreshTokenFormat, token);
  if (ref) {
    const grant = await operate(runtime, ref.userId, peekGrant, { ...ref, app, knowsOrgs: true }, readUser);
    // With no `aud`, so that no service takes it for an access token.
    return grant && [grant, { token_type: 'refresh_token', exp: seconds(grant.expiresAt) }];
  }
  const concernsApp = ({ client_id, aud }: AppTokenClaims) =>
    client_id === app.clientId || app.resources.some((resource) => sameResource(resource, aud));
  const grant = await checkAppToken(runtime, token, concernsApp);
  return grant && [grant, { token_type: 'Bearer', aud: grant.audience, iat: grant.claims.iat, exp: grant.claims.exp }];
}

const introspection = endpoint(
  {
    methods: ['POST'],
    path: '/api/oauth/introspect',
    summary: 'Whether a token of this app, or for one of its resources, is good now',
    standard: 'https://www.rfc-editor.org/rfc/rfc7662',
  },
  async (context) => {
    const { runtime } = context;
    const { app, parameters } = await readAppRequest(context);
    if (app.open || !app.confidential) throw invalidClient('This is for confidential apps that an admin registered.');
    const [inspected, facts] = (await inspect(runtime, app, parameters.require('token'))) ?? [];
    const grant = inspected && (await ifOrgAllows(runtime, inspected));
    if (!grant) return { active: false };
    const terms = { iss: runtime.settings.APP_URL, client_id: grant.clientId, scope: grant.scopes.join(' ') };
    return { active: true, ...terms, ...facts, ...claimsOf(runtime, grant) };
  },
);

const revocation = endpoint(
  {
    methods: ['POST'],
    path: '/api/oauth/revoke',
    summary: 'End the grant of one of this app’s tokens',
    standard: 'https://www.rfc-editor.org/rfc/rfc7009',
  },
  async (context) => {
    const { runtime } = context;
    const { app, parameters } = await readAppRequest(context);
    const token = parameters.require('token');
    const claims = await runtime.appSigner.read<AppTokenClaims>('at+jwt', token);
    const ref = claims ? grantRefOf(claims) : await runtime.sealer.open(refreshTokenFormat, token);
    if (ref) await operate(runtime, ref.userId, revokeGrant, { ...ref, app, ip: clientIp(context), knowsOrgs: true });
    return {};
  },
);

export const tokenUseEndpoints = [userinfo, introspection, revocation];
