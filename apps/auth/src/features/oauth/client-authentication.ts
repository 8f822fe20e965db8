import { hashAppSecret } from '@gatehouse/rules';
import type { RequestContext } from '../../platform/http/context.ts';
import { sameSecret } from '../../platform/keys/bytes.ts';
import { findApp, type App } from '../apps/index.ts';
import { OAuthError } from './endpoint.ts';
import { Parameters } from './parameters.ts';

export const SECRET_METHODS = ['client_secret_basic', 'client_secret_post'];

export const invalidClient = (description = 'The client is unknown, or its secret is wrong.') =>
  new OAuthError('invalid_client', description, { status: 401, challenge: 'Basic realm="apps"' });

/** Reads an app's form and authenticates the app. A confidential app has to send its secret. */
export async function readAppRequest(context: RequestContext): Promise<{ app: App; parameters: Parameters }> {
  const parameters = await Parameters.ofForm(context);
  const { id, secret } = readCredentials(context.c.req.header('Authorization'), parameters);
  const app = id && (await findApp(context.runtime, id));
  if (!app || !(await isSecretOf(app, secret))) throw invalidClient();
  return { app, parameters };
}

function readCredentials(header: string | undefined, parameters: Parameters): { id?: string; secret?: string } {
  const posted = { id: parameters.get('client_id'), secret: parameters.get('client_secret') };
  const encoded = /^Basic +(.*)$/i.exec(header ?? '')?.[1];
  if (encoded === undefined) return posted;
  const basic = decodeBasic(encoded);
  if (posted.secret !== undefined || (posted.id ?? basic.id) !== basic.id)
    throw new OAuthError('invalid_request', 'Name the client in the header or in the form, not in both.');
  return basic;
}

function decodeBasic(encoded: string) {
  try {
    const [id, ...secret] = atob(encoded).split(':').map(decodeURIComponent);
    return { id, secret: secret.join(':') || undefined };
  } catch {
    throw invalidClient('The Authorization header cannot be read.');
  }
}

async function isSecretOf({ confidential, secrets }: App, secret: string | undefined): Promise<boolean> {
  if (secret === undefined) return !confidential;
  const given = await hashAppSecret(secret);
  return secrets.some(({ hash, expiresAt }) => sameSecret(hash, given) && (expiresAt ?? Infinity) > Date.now());
}
