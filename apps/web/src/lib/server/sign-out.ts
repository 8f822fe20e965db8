import type { RequestEvent } from '@sveltejs/kit';
import { finishSignedOut } from './notice.ts';
import { unless } from './refusal.ts';

/** A session that has already ended counts as signed out. An outage does not: the cookies stay, and the form says so. */
export async function signOut(event: RequestEvent, location?: string): Promise<never> {
  await unless('unauthorized', event.locals.api.call('DELETE', '/signin'));
  finishSignedOut(event, 'signed_out', location);
}
