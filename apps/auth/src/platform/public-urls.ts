// Fetching a URL that a stranger has chosen.
import { readText } from '@gatehouse/http';

const TIMEOUT_MS = 5000;

/** Names that only a private network resolves. */
const PRIVATE_NAME = /\.(localhost|localdomain|local|internal|intranet|private|corp|home|lan|arpa|invalid|onion|svc)$/;

/** Whether a URL is on HTTPS, at the standard port of a public host that is not our own. */
export function isPublicUrl(url: URL, appUrl: string): boolean {
  const { protocol, port, username, password, hostname } = url;
  if (protocol !== 'https:' || port || username || password) return false;
  // No IP address ends in letters.
  const isName = /\.[a-z][a-z\d-]+$/.test(hostname);
  return isName && !PRIVATE_NAME.test(hostname) && hostname !== new URL(appUrl).hostname;
}

/** It follows no redirect, and every failure gives undefined, so that it reveals nothing about a host. */
export async function fetchText(url: string, accept: string, maxBytes: number): Promise<string | undefined> {
  try {
    const headers = { Accept: accept, 'User-Agent': 'Gatehouse' };
    const response = await fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.status === 200) return await readText(response, maxBytes);
    await response.body?.cancel();
  } catch {
    // It gives no reason.
  }
  return undefined;
}
