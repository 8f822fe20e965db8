import type { RequestEvent } from '@sveltejs/kit';
import { unless } from './refusal.ts';

/** The path that starts single sign-on for an email address, if its domain has it. A failure only costs the offer. */
export async function findSso({ locals }: RequestEvent, email: string | undefined): Promise<string | undefined> {
  if (!email?.includes('@')) return undefined;
  const reply = await unless([], locals.api.callPublic('POST /signin/sso', { body: { email } }));
  if (!reply?.url) return undefined;
  const { pathname, search } = new URL(reply.url);
  return pathname + search;
}
