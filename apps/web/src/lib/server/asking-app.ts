import type { AuthorizationStep } from '@gatehouse/client';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf } from '#lib/destination.ts';
import type { Api } from './api.ts';
import { isRefusal } from './refusal.ts';

/** The step for somebody who is not signed in. Asking makes no code. */
export function readAuthorization(api: Api, request: string): Promise<AuthorizationStep> {
  return api.callPublic('GET /authorizations', { query: { request } });
}

/** The app that this page is on the way to. Only the API's word counts, since anybody can write a link. */
export async function askingApp({ locals, url }: RequestEvent) {
  const request = appRequestOf(url);
  if (request === undefined) return {};
  try {
    const step = await readAuthorization(locals.api, request);
    return step.step === 'sign_in' ? { app: step.app, loginHint: step.login_hint } : {};
  } catch (error) {
    // Signing in works without the name, and the request's own page says what is wrong with it.
    if (isRefusal(error)) return {};
    throw error;
  }
}

/** A provider's `anew`, where it must not wave through whoever is signed in there. */
export function anewFor(url: URL): 'true' | undefined {
  const request = new URLSearchParams(appRequestOf(url));
  const demanded = request.has('max_age') || /login|select_account/.test(request.get('prompt') ?? '');
  return demanded || url.searchParams.has('ask') ? 'true' : undefined;
}
