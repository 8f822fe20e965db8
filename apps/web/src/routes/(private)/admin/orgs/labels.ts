import type { OrgRole } from '@gatehouse/client';

export const ORG_ROLE_NAMES: Record<OrgRole, string> = { member: 'Member', admin: 'Admin', owner: 'Owner' };

export const ORG_STATUS_NAMES = { suspended: 'Suspended', ownerless: 'No owner' };

export function badgeOf({ suspended, has_owner }: { suspended?: boolean; has_owner?: boolean }) {
  const isOwnerless = has_owner === false;
  if (suspended) return { text: isOwnerless ? 'Suspended, no owner' : 'Suspended', tone: 'danger' };
  return isOwnerless ? { text: 'No owner', tone: 'warning' } : undefined;
}
