import type { Role } from '@gatehouse/token';

export const ROLE_NAMES: Record<Role, string> = { user: 'User', manager: 'Manager', admin: 'Admin' };

export const GROUPS_HINT = 'Names like editors or team:berlin, with commas between them.';

export const ROLE_HINT = 'Managers can see users and totals. Admins can also change them and read every event.';

export const STATUS_NAMES = { active: 'Active', unconfirmed: 'Unconfirmed', disabled: 'Disabled' };

/** The start of an API key's id. It is shown with the key and with its events, so that a user can match them. */
export const keyTag = (id: string) => id.slice(0, 8);

export function formatNumber(value: number): string {
  return value.toLocaleString('en');
}

/** "1 passkey", "2 passkeys". */
export function count(amount: number, noun: string): string {
  return `${formatNumber(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
