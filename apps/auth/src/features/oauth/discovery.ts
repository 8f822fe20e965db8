import { LANGUAGES } from '@gatehouse/messages';
import { BUILT_IN_SCOPES } from '@gatehouse/rules';
import type { RequestContext } from '../../platform/http/context.ts';
import { SECRET_METHODS } from './client-authentication.ts';
import { endpoint } from './endpoint.ts';
import { GRANT_TYPES } from './token-endpoint.ts';

const cached = (body: object) => Response.json(body, { headers: { 'Cache-Control': 'public, max-age=300' } });

async function metadata({ runtime: { settings } }: RequestContext) {
  const issuer = settings.APP_URL;
  const isOpen = settings.APP_REGISTRATION === 'open';
  return cached({
    issuer,
    authorization_endpoint: `${issuer}/oauth/authorize`,
    end_session_endpoint: `${issuer}/oauth/logout`,
    token_endpoint: `${issuer}/api/oauth/token`,
    userinfo_endpoint: `${issuer}/api/oauth/userinfo`,
    jwks_uri: `${issuer}/api/oauth/jwks`,
    introspection_endpoint: `${issuer}/api/oauth/introspect`,
    revocation_endpoint: `${issuer}/api/oauth/revoke`,
    device_authorization_endpoint: `${issuer}/api/oauth/device_authorization`,
    registration_endpoint: isOpen ? `${issuer}/api/oauth/register` : undefined,
    client_id_metadata_document_supported: isOpen,

    scopes_supported: BUILT_IN_SCOPES,
    claims_supported: [
      'sub',
      'email',
      'email_verified',
      'name',
      'preferred_username',
      'role',
      'groups',
      'locale',
      'sid',
      'auth_time',
      'amr',
      'org_id',
      'org_slug',
      'org_role',
      'org_groups',
      'orgs',
    ],
    ui_locales_supported: Object.keys(LANGUAGES),
    grant_types_supported: [...GRANT_TYPES.keys()],
    response_types_supported: ['code'],
    response_modes_supported: ['query'],
    prompt_values_supported: ['none', 'login', 'consent', 'select_account'],
    code_challenge_methods_supported: ['S256'],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: ['RS256'],
    token_endpoint_auth_methods_supported: [...SECRET_METHODS, 'none'],
    revocation_endpoint_auth_methods_supported: [...SECRET_METHODS, 'none'],
    introspection_endpoint_auth_methods_supported: SECRET_METHODS,
    authorization_response_iss_parameter_supported: true,
    backchannel_logout_supported: true,
    backchannel_logout_session_supported: true,
    claims_parameter_supported: false,
    request_parameter_supported: false,
    request_uri_parameter_supported: false,
  });
}

export const discoveryEndpoints = [
  endpoint(
    {
      methods: ['GET'],
      path: '/.well-known/openid-configuration',
      summary: 'Where the endpoints are, for OpenID software',
      standard: 'https://openid.net/specs/openid-connect-discovery-1_0.html',
    },
    metadata,
  ),
  endpoint(
    {
      methods: ['GET'],
      path: '/.well-known/oauth-authorization-server',
      summary: 'Where the endpoints are, for OAuth software',
      standard: 'https://www.rfc-editor.org/rfc/rfc8414',
    },
    metadata,
  ),
  endpoint(
    {
      methods: ['GET'],
      path: '/api/oauth/jwks',
      summary: 'The public keys of apps’ tokens',
      standard: 'https://www.rfc-editor.org/rfc/rfc7517#section-5',
    },
    async ({ runtime }) => cached({ keys: await runtime.appSigner.publicKeys() }),
  ),
];
