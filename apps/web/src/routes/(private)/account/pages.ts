import type { Messages } from '#lib/messages.ts';

/** The account's navigation, in order. */
export const ACCOUNT_PAGES = [
  { href: '/account', label: 'profile' },
  { href: '/account/security', label: 'security' },
  { href: '/account/devices', label: 'access' },
  { href: '/account/orgs', label: 'orgs' },
  { href: '/account/keys', label: 'keys' },
  { href: '/account/activity', label: 'activity' },
] as const satisfies { href: string; label: keyof Messages }[];
