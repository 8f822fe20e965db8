import type { Site } from '@gatehouse/client';
import { page } from '$app/state';
import { t } from '#lib/messages.ts';

/** As the cookie `last_way` names them. */
export type SignInMethod = 'password' | 'passkey' | 'mailed_code' | `provider.${string}`;

export const hasOtherMethods = (site: Site) => site.email_signin === 'on' || Boolean(site.providers?.length);

/** The "last used" title for a sign-in method's button, if this browser last used it and there are other methods. */
export function lastUsed(method: SignInMethod): string | undefined {
  const { lastMethod, site } = page.data;
  return lastMethod === method && (method !== 'password' || hasOtherMethods(site)) ? t('way.last_used') : undefined;
}
