// The only place where we fetch a URL that a stranger chooses.
import { readText } from '@gatehouse/http';
import { isOpenClientId } from '../apps/index.ts';
import { OAuthError } from './endpoint.ts';

const MAX_BYTES = 8192;
const TIMEOUT_MS = 5000;

/** Names that only a private network resolves. */
const PRIVATE_NAME = /\.(localhost|localdomain|local|internal|intranet|private|corp|home|lan|arpa|invalid|onion|svc)$/;

/** Whether a client id is a path on the standard port of a public host, in normalized form. */
export function isDocumentUrl(clientId: string, appUrl: string): boolean {
  const url = isOpenClientId(clientId) && URL.parse(clientId);
  if (!url || url.pathname === '/' || `https://${url.hostname}${url.pathname}${url.search}` !== clientId) return false;
  // No IP address ends in letters.
  const isName = /\.[a-z][a-z\d-]+$/.test(url.hostname);
  return isName && !PRIVATE_NAME.test(url.hostname) && url.hostname !== new URL(appUrl).hostname;
}

/** It follows no redirect, and every failure looks the same, so that it reveals nothing about a host. */
export async function fetchDocument(url: string): Promise<string> {
  try {
    const headers = { Accept: 'application/json', 'User-Agent': 'Gatehouse' };
    const response = await fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.status === 200) return await readText(response, MAX_BYTES);
    await response.body?.cancel();
  } catch {
    // Refused below.
  }
  throw new OAuthError('invalid_client', 'The document at the client_id of the app cannot be had, or is over 8 KB.');
}
