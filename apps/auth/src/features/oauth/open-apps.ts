// Apps that no admin registered: they register themselves (RFC 7591), or their id is the URL of their metadata
// document.
import { parseJson, readText } from '@gatehouse/http';
import { label, listOf, newAppSecret, normalizeWebUri, withAppDefaults, type AppSettings } from '@gatehouse/rules';
import * as z from 'zod';
import type { RequestContext } from '../../platform/http/context.ts';
import { randomToken } from '../../platform/keys/bytes.ts';
import { limitUses } from '../../platform/rate-limits/enforce.ts';
import { clientLimit, HOUR } from '../../platform/rate-limits/limit.ts';
import { callApp, findApp, forgetApp, withOpenResources, type App } from '../apps/index.ts';
import { SECRET_METHODS } from './client-authentication.ts';
import { fetchDocument, isDocumentUrl } from './client-document.ts';
import { endpoint, OAuthError } from './endpoint.ts';
import { seconds } from './tokens.ts';

const DOCUMENT_TTL_MS = HOUR;

const metadata = z.object({
  client_id: z.string().nullish(),
  client_name: label.optional().catch(undefined),
  redirect_uris: listOf(z.string()),
  token_endpoint_auth_method: z.string().nullish(),
  token_endpoint_auth_methods_supported: z.array(z.string()).nullish(),
  grant_types: z.array(z.string()).nullish(),
});

type Metadata = z.output<typeof metadata>;

const badMetadata = (description: string) => new OAuthError('invalid_client_metadata', description);
const badRedirectUris = () =>
  new OAuthError('invalid_redirect_uri', 'Give 1 to 20 redirect_uris, each on https or on loopback.');
const isWebUri = (uri: string) => normalizeWebUri(uri).value === uri;

function parseMetadata(text: string): Metadata {
  let json: unknown;
  try {
    json = parseJson(text);
  } catch {
    throw badMetadata('The metadata of the app is not JSON.');
  }
  const { data, error } = metadata.safeParse(json);
  if (!data)
    throw error.issues[0]?.path[0] === 'redirect_uris'
      ? badRedirectUris()
      : badMetadata('A field of the metadata has the wrong type.');
  if (data.grant_types?.includes('authorization_code') === false)
    throw badMetadata('The grant_types must have authorization_code.');
  return data;
}

/**
 * Only the name and the redirect URIs are taken from the metadata, so an app cannot make itself trusted, or have us
 * post to it.
 */
function settingsOf({ client_name, redirect_uris }: Metadata, confidential: boolean): AppSettings {
  const [first] = redirect_uris;
  if (!first || !redirect_uris.every(isWebUri)) throw badRedirectUris();
  return withAppDefaults({ name: client_name ?? new URL(first).hostname, redirect_uris, confidential });
}

function storeOpenApp(
  { runtime }: RequestContext,
  clientId: string,
  settings: AppSettings,
  secrets: App['secrets'] = [],
) {
  const app = { ...settings, clientId, open: true, version: 1, allowedSince: {}, secrets, createdAt: Date.now() };
  return callApp(runtime, clientId, (store) => store.admit(app));
}

function rateLimited<T>(context: RequestContext, work: () => Promise<T>): Promise<T> {
  const limit = clientLimit(context, 'app', context.runtime.settings.LIMIT_APPS_PER_IP, HOUR);
  return limitUses(context, [limit], work);
}

/** Only an authorization request fetches a document. A refresh goes on while its host is down. */
export async function findOrFetchApp(context: RequestContext, clientId: string): Promise<App | undefined> {
  const { settings } = context.runtime;
  const isDocument = clientId.startsWith('https:');
  if (isDocument && (settings.APP_REGISTRATION !== 'open' || !isDocumentUrl(clientId, settings.APP_URL)))
    return undefined;
  const known = await findApp(context.runtime, clientId);
  if (!isDocument || (known && known.createdAt > Date.now() - DOCUMENT_TTL_MS)) return known;

  const document = parseMetadata(await rateLimited(context, () => fetchDocument(clientId)));
  if (document.client_id !== clientId)
    throw badMetadata('The document of the app names another client_id than its own address.');
  const methods = [
    document.token_endpoint_auth_method ?? 'none',
    ...(document.token_endpoint_auth_methods_supported ?? []),
  ];
  if (!methods.includes('none')) throw badMetadata('The token_endpoint_auth_method of the app must be none.');
  // One document serves many servers, and some of those accept a native app's scheme.
  const redirect_uris = document.redirect_uris.filter(isWebUri);
  const app = await storeOpenApp(context, clientId, settingsOf({ ...document, redirect_uris }, false));
  forgetApp(clientId);
  return app && withOpenResources(settings, app);
}

export const registrationEndpoint = endpoint(
  {
    methods: ['POST'],
    path: '/api/oauth/register',
    summary: 'Let an app register itself, where APP_REGISTRATION is open',
    standard: 'https://www.rfc-editor.org/rfc/rfc7591',
  },
  async (context) => {
    if (context.runtime.settings.APP_REGISTRATION !== 'open')
      throw new OAuthError('access_denied', 'Only an admin can register an app here.', { status: 403 });
    const requested = parseMetadata(await readText(context.c.req.raw));
    const method = requested.token_endpoint_auth_method ?? 'client_secret_basic';
    if (![...SECRET_METHODS, 'none'].includes(method))
      throw badMetadata('The token_endpoint_auth_method is not supported.');
    const settings = settingsOf(requested, method !== 'none');
    const { secret, hash } = settings.confidential ? await newAppSecret() : {};
    const clientId = `open_${randomToken(16)}`;
    await rateLimited(context, () =>
      storeOpenApp(context, clientId, settings, hash ? [{ hash, expiresAt: null }] : []),
    );
    const registered = {
      client_id: clientId,
      client_id_issued_at: seconds(Date.now()),
      ...(secret && { client_secret: secret, client_secret_expires_at: 0 }),
      client_name: settings.name,
      redirect_uris: settings.redirect_uris,
      token_endpoint_auth_method: method,
      grant_types: ['authorization_code', 'refresh_token'],
      response_types: ['code'],
    };
    return Response.json(registered, { status: 201 });
  },
);
