import { operate } from '../../core/worker/call-user.ts';
import { bestEffort } from '../../platform/http/best-effort.ts';
import { clientIp } from '../../platform/http/client.ts';
import { sha256 } from '../../platform/keys/bytes.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callApp, ifOrgAllows, type LiveGrant } from '../apps/index.ts';
import { readAppRequest } from './client-authentication.ts';
import { pollDevice } from './devices.ts';
import { endpoint, OAuthError } from './endpoint.ts';
import { redeemCode, refreshGrant, type Refusal, type TokenRequest } from './object/exchange.ts';
import type { Parameters } from './parameters.ts';
import { codeFormat, issueTokens, refreshTokenFormat } from './tokens.ts';

type Exchange = (runtime: Runtime, parameters: Parameters, request: TokenRequest) => Promise<LiveGrant | Refusal>;

const REFUSALS: Record<Refusal, string> = {
  invalid_grant: 'The code or token has expired, was used or ended, or does not go with this request.',
  invalid_scope: 'A refresh can only narrow the scopes.',
  invalid_target: 'The resource is fixed when the user agrees. Name it in the authorization request.',
};

const byCode: Exchange = async (runtime, parameters, request) => {
  if (request.app.redirect_uris.length === 0)
    throw new OAuthError('unauthorized_client', 'The app has no redirect URI.');
  const code = await runtime.sealer.open(codeFormat, parameters.require('code'));
  const verifier = parameters.get('code_verifier');
  // A short verifier could be guessed from its challenge.
  if (!code || (verifier && !/^[\w.~-]{43,128}$/.test(verifier))) return 'invalid_grant';
  const shown = { challenge: verifier && (await sha256(verifier)), redirectUri: parameters.get('redirect_uri') };
  return operate(runtime, code.userId, redeemCode, { ...request, ...shown, codeId: code.codeId, via: 'code' });
};

const byRefreshToken: Exchange = async (runtime, parameters, request) => {
  const token = await runtime.sealer.open(refreshTokenFormat, parameters.require('refresh_token'));
  if (!token) return 'invalid_grant';
  // Without rotation, only the app's secret stops a stolen token from being used.
  const keep = parameters.get('rotate') === 'false' && request.app.confidential && !request.app.open;
  return operate(runtime, token.userId, refreshGrant, { ...request, ...token, scopes: parameters.scopes, keep });
};

const byDeviceCode: Exchange = async (runtime, parameters, request) => {
  const { userId, codeId } = await pollDevice(runtime, request.app, parameters.require('device_code'));
  return operate(runtime, userId, redeemCode, { ...request, codeId, via: 'device' });
};

export const GRANT_TYPES = new Map([
  ['authorization_code', byCode],
  ['refresh_token', byRefreshToken],
  ['urn:ietf:params:oauth:grant-type:device_code', byDeviceCode],
]);

async function requireAllowed(runtime: Runtime, grant: LiveGrant | Refusal): Promise<LiveGrant> {
  if (typeof grant === 'string') throw new OAuthError(grant, REFUSALS[grant]);
  const allowed = await ifOrgAllows(runtime, grant);
  if (allowed) return allowed;
  throw new OAuthError('invalid_grant', 'The organization is suspended, or its policies refuse this sign-in.');
}

export const tokenEndpoint = endpoint(
  {
    methods: ['POST'],
    path: '/api/oauth/token',
    summary: 'Exchange a code, a device code or a refresh token for tokens',
    standard: 'https://www.rfc-editor.org/rfc/rfc6749#section-3.2',
  },
  async (context) => {
    const { runtime } = context;
    const { app, parameters } = await readAppRequest(context);
    const exchange = GRANT_TYPES.get(parameters.require('grant_type'));
    if (!exchange) throw new OAuthError('unsupported_grant_type', 'Use a code, a device code or a refresh token.');
    const request = { app, ip: clientIp(context), resource: parameters.get('resource'), knowsOrgs: true } as const;
    // The organisation is checked first. Otherwise its refusal would use up the code, or replace the refresh token.
    let grant = await requireAllowed(
      runtime,
      await exchange(runtime, parameters, { ...request, previewIfBound: true }),
    );
    if (grant.membershipId) grant = await requireAllowed(runtime, await exchange(runtime, parameters, request));
    if (app.open)
      void bestEffort(
        context,
        'app_use_not_noted',
        callApp(runtime, app.clientId, (store) => store.noteUse()),
      );
    return issueTokens(runtime, grant);
  },
);
