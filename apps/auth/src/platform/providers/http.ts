import { readText } from '@gatehouse/http';
import type { Provider } from '@gatehouse/rules';
import * as oauth from 'oauth4webapi';

const TIMEOUT_MS = 5000;
/** All requests share the isolate's memory, and a mistyped issuer may serve anything. */
const MAX_REPLY_BYTES = 512 * 1024;

/** A provider did not answer, or said to try again later. That is not the user's fault. */
export class ProviderDown extends Error {}

/** Reads the whole reply, so that one which stalls midway counts as an outage and not as invalid. */
async function fetchWhole(url: string, init: object): Promise<Response> {
  try {
    const response = await fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.status >= 500 || response.status === 429) throw new ProviderDown(`It answered ${response.status}.`);
    return new Response((await readText(response, MAX_REPLY_BYTES)) || null, response);
  } catch (error) {
    throw error instanceof ProviderDown
      ? error
      : new ProviderDown('It gave no whole reply in time, or one that is too long or not text.');
  }
}

/** Options for each call to a provider. The settings allow plain HTTP only on loopback. */
export const optionsFor = ({ issuer, allowsUrl }: Provider) => ({
  headers: { 'User-Agent': 'Gatehouse' },
  [oauth.customFetch]: (url: string, init: object) =>
    allowsUrl?.(url) === false
      ? Promise.reject(new ProviderDown('It names a URL that is not public.'))
      : fetchWhole(url, init),
  [oauth.allowInsecureRequests]: issuer.startsWith('http:'),
});
