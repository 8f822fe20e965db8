import { fetchText, isPublicUrl } from '../../platform/public-urls.ts';
import { isOpenClientId } from '../apps/index.ts';
import { OAuthError } from './endpoint.ts';

const MAX_BYTES = 8192;

/** Whether a client id is a path on the standard port of a public host, in normalized form. */
export function isDocumentUrl(clientId: string, appUrl: string): boolean {
  const url = isOpenClientId(clientId) && URL.parse(clientId);
  if (!url || url.pathname === '/' || `https://${url.hostname}${url.pathname}${url.search}` !== clientId) return false;
  return isPublicUrl(url, appUrl);
}

export async function fetchDocument(url: string): Promise<string> {
  const text = await fetchText(url, 'application/json', MAX_BYTES);
  if (text !== undefined) return text;
  throw new OAuthError('invalid_client', 'The document at the client_id of the app cannot be had, or is over 8 KB.');
}
