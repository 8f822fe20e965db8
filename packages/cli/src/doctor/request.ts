import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from './check.ts';

const WAIT_MINUTES = 15;
const PAUSE_MS = 5000;

export const isJson = (headers: Headers) => headers.get('Content-Type')?.includes('json') ?? false;

/** Sends a GET to the site as a service would. */
export async function get(site: URL, path: string, init: RequestInit & { headers?: Record<string, string> } = {}) {
  const response = await fetch(new URL(path, site), {
    redirect: 'manual',
    signal: AbortSignal.timeout(30_000),
    ...init,
    headers: { 'User-Agent': 'gatehouse-doctor', ...init.headers },
  });
  const { status, headers, url } = response;
  // Every reply of the API has a request id, which tells it from a proxy's or another site's.
  return { status, headers, url, text: await response.text(), ours: headers.has('X-Request-Id') && isJson(headers) };
}

/**
 * A new domain has no DNS record or certificate at first. This waits for any reply, and leaves its validation to the
 * checks.
 */
export async function waitForSite(site: URL): Promise<void> {
  const deadline = Date.now() + WAIT_MINUTES * 60_000;
  for (let tries = 0; Date.now() < deadline; tries++) {
    const reply = await get(site, '/api/health').catch(reasonOf);
    if (typeof reply !== 'string') return;
    if (tries === 0) console.log(`Waiting up to ${WAIT_MINUTES} minutes for ${site.origin} (${reply})…`);
    await sleep(PAUSE_MS);
  }
}
