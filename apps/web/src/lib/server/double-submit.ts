import { translateError } from '@gatehouse/messages';
import { errorMessage } from '@gatehouse/messages/errors';
import { waitUntil } from 'cloudflare:workers';
import { requestedLanguage } from './language.ts';

const TOO_LARGE = errorMessage('form.too_large');
const MAX_FORM_LENGTH = 256 * 1024;
/** SAML metadata may have 256 KB, and a form's encoding can triple that. */
const MAX_SSO_FORM_LENGTH = 1024 * 1024;
const DOUBLE_CLICK_MS = 2000;
const MAX_WAIT_MS = 30_000;

/** A response as plain data, since no stream may pass from one request to another. */
interface StoredResponse {
  body: string;
  init: { status: number; headers: [string, string][] };
}

const recent = new Map<string, Promise<StoredResponse>>();

/**
 * Without JavaScript a double click posts a form twice, and the browser shows only the second response: "this address
 * is taken" after a successful sign-up. So a repeat gets the first response. Both posts use one connection and should
 * reach one isolate. If they do not, both are carried out, and security does not depend on this.
 */
export async function respondOnce(request: Request, respond: () => Promise<Response>): Promise<Response> {
  if (request.method !== 'POST') return respond();
  const body = await readForm(request);
  if (body === undefined) return new Response(translateError(TOO_LARGE, requestedLanguage(request)), { status: 413 });
  if (request.headers.has('X-SvelteKit-Action') || !new URLSearchParams(body).get('rendering')) return respond();

  const key = JSON.stringify([request.url, request.headers.get('Cookie'), body]);
  const earlier = recent.get(key);
  const stored = (earlier && (await within(earlier))) ?? (await remember(key, respond().then(toStoredResponse)));
  return new Response(stored.body, stored.init);
}

/** The body as text, or undefined if it is too large. It is counted as it comes, since it need not declare a length. */
async function readForm(request: Request): Promise<string | undefined> {
  const reader = request.clone().body?.pipeThrough(new TextDecoderStream()).getReader();
  const limit = /^\/orgs\/[^/]+\/sso$/.test(new URL(request.url).pathname) ? MAX_SSO_FORM_LENGTH : MAX_FORM_LENGTH;
  let text = '';
  for (let chunk = await reader?.read(); chunk?.done === false; chunk = await reader?.read()) {
    text += chunk.value;
    if (text.length > limit) return undefined;
  }
  return text;
}

function remember(key: string, stored: Promise<StoredResponse>): Promise<StoredResponse> {
  recent.set(key, stored);
  const kept = stored.then(({ init }) => (init.status < 400 ? sleep(DOUBLE_CLICK_MS) : undefined));
  // The browser drops the first request when it sends the second, and that must not cancel the work.
  waitUntil(Promise.allSettled([kept]).then(() => recent.delete(key)));
  return stored;
}

async function toStoredResponse(response: Response): Promise<StoredResponse> {
  return { body: await response.text(), init: { status: response.status, headers: [...response.headers] } };
}

/** Unless a timer is running, workerd cancels a request that only awaits another request's promise as hung. */
function within(stored: Promise<StoredResponse>): Promise<StoredResponse | undefined> {
  return Promise.race([stored, sleep(MAX_WAIT_MS)]);
}

function sleep(ms: number): Promise<undefined> {
  return new Promise((resolve) => setTimeout(() => resolve(undefined), ms));
}
