// The API forgets an invitation once it is accepted. This cookie lets its page lead on, also after the back button.
import type { RequestEvent } from '@sveltejs/kit';

const COOKIE = 'joined1';
const COOKIE_SECONDS = 7 * 86_400;

interface Accepted {
  /** The start of its token, which is the invitation's id and no secret. */
  id: string;
  slug?: string;
  homeUrl?: string;
}

export const CONTINUE_PATH = '/invitations/continue';

export const invitationIdOf = ({ params }: RequestEvent) => params.token?.slice(0, 32) ?? '';

export function saveAccepted(event: RequestEvent, accepted: Omit<Accepted, 'id'>): void {
  event.locals.api.cookies.setJson(COOKIE, { ...accepted, id: invitationIdOf(event) }, COOKIE_SECONDS);
}

export const lastAccepted = ({ locals }: RequestEvent) => locals.api.cookies.getJson<Accepted>(COOKIE);
