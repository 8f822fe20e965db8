import type { AuthorizationStep } from '@gatehouse/client';
import type { RequestEvent } from '@sveltejs/kit';
import { appRequestOf } from '#lib/destination.ts';
import type { Api } from './api.ts';
import { isRefusal } from './refusal.ts';

/** The next step for a visitor who is not signed in. This issues no authorization code. */
export function readAuthorization(api: Api, request: string): Promise<AuthorizationStep> {
  return api.callPublic('GET /authorizations', { query: { request } });
}

/** The app that this sign-in is for. Its name comes from the API, since anybody can write the URL. */
export async function requestingApp({ locals, url }: RequestEvent) {
  const request = appRequestOf(url);
  if (request === undefined) return {};
  try {
    const step = await readAuthorization(locals.api, request);
    return step.step === 'sign_in' ? { app: step.app, loginHint: step.login_hint } : {};
  } catch (error) {
    // Sign-in works without the app's name, and the authorization page reports the error later.
    if (isRefusal(error)) return {};
    throw error;
  }
}

/** The `anew` parameter, which makes a provider authenticate the user again even if they are signed in there. */
export function anewParameter(url: URL): 'true' | undefined {
  const request = new URLSearchParams(appRequestOf(url));
  const demanded = request.has('max_age') || /login|select_account/.test(request.get('prompt') ?? '');
  return demanded || url.searchParams.has('ask') ? 'true' : undefined;
}
