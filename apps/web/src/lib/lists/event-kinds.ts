import type { AuditEvent } from '@gatehouse/client';
import type { AuditEventType } from '@gatehouse/rules';
import Blocks from '@lucide/svelte/icons/blocks';
import Building from '@lucide/svelte/icons/building';
import Globe from '@lucide/svelte/icons/globe';
import KeyRound from '@lucide/svelte/icons/key-round';
import Lock from '@lucide/svelte/icons/lock';
import LogIn from '@lucide/svelte/icons/log-in';
import LogOut from '@lucide/svelte/icons/log-out';
import Mail from '@lucide/svelte/icons/mail';
import Shield from '@lucide/svelte/icons/shield';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import UserPlus from '@lucide/svelte/icons/user-plus';
import UserRound from '@lucide/svelte/icons/user-round';
import UserX from '@lucide/svelte/icons/user-x';
import Webhook from '@lucide/svelte/icons/webhook';
import type { Component } from 'svelte';
import { isMessage, t, type Messages } from '#lib/messages.ts';

interface EventKind {
  icon: Component;
  tone?: 'success' | 'warning' | 'danger' | 'accent';
}

type NamedIn<Key> = Key extends `event.${infer Type}` ? Type : never;

/** This does not compile unless each type of event has an icon here, and a name in the catalogues. */
export const EVENT_KINDS: Record<string, EventKind> = {
  signed_up: { icon: UserPlus, tone: 'success' },
  invited: { icon: UserPlus, tone: 'success' },
  invitation_resent: { icon: Mail },
  signed_in: { icon: LogIn },
  sign_in_failed: { icon: TriangleAlert, tone: 'warning' },
  codes_throttled: { icon: TriangleAlert, tone: 'danger' },
  signed_out: { icon: LogOut },
  session_ended: { icon: LogOut },
  signed_out_everywhere: { icon: LogOut },
  refresh_token_reused: { icon: TriangleAlert, tone: 'danger' },
  password_reset_mailed: { icon: Mail },
  password_reset: { icon: Lock, tone: 'accent' },
  password_changed: { icon: Lock, tone: 'accent' },
  email_change_requested: { icon: Mail },
  email_changed: { icon: Mail, tone: 'accent' },
  email_change_cancelled: { icon: Mail },
  email_change_undone: { icon: Mail, tone: 'danger' },
  email_confirmed: { icon: Mail },
  mail_refused: { icon: Mail, tone: 'warning' },
  profile_changed: { icon: UserRound },
  role_changed: { icon: UserRound, tone: 'accent' },
  groups_changed: { icon: UserRound, tone: 'accent' },
  disabled: { icon: UserX, tone: 'danger' },
  enabled: { icon: UserRound, tone: 'success' },
  deleted: { icon: UserX, tone: 'danger' },
  data_exported: { icon: UserRound, tone: 'accent' },
  key_created: { icon: KeyRound },
  key_revoked: { icon: KeyRound },
  totp_enabled: { icon: Shield, tone: 'success' },
  totp_disabled: { icon: Shield, tone: 'warning' },
  recovery_codes_replaced: { icon: Shield },
  recovery_code_used: { icon: Shield, tone: 'warning' },
  passkey_added: { icon: Shield, tone: 'success' },
  passkey_renamed: { icon: Shield },
  passkey_removed: { icon: Shield, tone: 'warning' },
  factors_removed: { icon: Shield, tone: 'danger' },
  account_claimed: { icon: Mail, tone: 'accent' },
  identity_linked: { icon: Shield, tone: 'success' },
  identity_unlinked: { icon: Shield, tone: 'warning' },
  app_consented: { icon: Blocks, tone: 'accent' },
  app_authorized: { icon: Blocks },
  app_revoked: { icon: Blocks },
  app_disconnected: { icon: Blocks },
  app_code_reused: { icon: TriangleAlert, tone: 'danger' },
  app_registered: { icon: Blocks, tone: 'success' },
  app_changed: { icon: Blocks, tone: 'accent' },
  app_secret_replaced: { icon: Blocks, tone: 'accent' },
  app_removed: { icon: Blocks, tone: 'danger' },
  webhook_added: { icon: Webhook, tone: 'success' },
  webhook_changed: { icon: Webhook, tone: 'accent' },
  webhook_secret_replaced: { icon: Webhook, tone: 'accent' },
  webhook_removed: { icon: Webhook, tone: 'danger' },
  org_created: { icon: Building, tone: 'success' },
  org_changed: { icon: Building, tone: 'accent' },
  org_suspended: { icon: Building, tone: 'danger' },
  org_unsuspended: { icon: Building, tone: 'success' },
  org_deleted: { icon: Building, tone: 'danger' },
  member_added: { icon: UserPlus, tone: 'success' },
  member_changed: { icon: UserRound, tone: 'accent' },
  member_removed: { icon: UserX, tone: 'warning' },
  invitation_sent: { icon: Mail },
  invitation_revoked: { icon: Mail, tone: 'warning' },
  domain_added: { icon: Globe },
  domain_verified: { icon: Globe, tone: 'success' },
  domain_lapsed: { icon: Globe, tone: 'warning' },
  domain_removed: { icon: Globe, tone: 'warning' },
  sso_changed: { icon: Shield, tone: 'accent' },
  sso_tested: { icon: Shield },
  sso_failed: { icon: TriangleAlert, tone: 'warning' },
} satisfies Record<AuditEventType, EventKind> satisfies Record<NamedIn<keyof Messages>, EventKind>;

const GROUP_DETAILS = ['groups', 'added', 'removed'] as const;

/** A type that these pages do not know yet is shown with spaces in place of underscores. */
export function eventName(type: string): string {
  const key = `event.${type}` as const;
  return isMessage(key) ? t(key) : type.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
}

function groupNotes(details: AuditEvent['details']): string[] {
  return GROUP_DETAILS.flatMap((key) =>
    details[key] ? [t(`activity.${key}`, { groups: details[key].replaceAll(',', ', ') })] : [],
  );
}

function ssoNotes({ domain, change, reason, sso_exempt }: AuditEvent['details']): string[] {
  const keys = [change, reason === 'sso' && 'joined', sso_exempt && `exempt.${sso_exempt}`].map(
    (each) => `activity.sso.${each}` as const,
  );
  return [...(domain ? [domain] : []), ...keys.flatMap((key) => (isMessage(key) ? [t(key)] : []))];
}

/** What an organisation's event says about a member's role and groups, or about single sign-on. */
export function orgNotes(details: AuditEvent['details']): string[] {
  const [role, from, to] = [details.role, details.from, details.to].map((each) => {
    const key = `org.role.${each}` as const;
    return isMessage(key) ? t(key) : undefined;
  });
  const note = from && to ? t('activity.role', { from, to }) : role;
  return [...(note ? [note] : []), ...groupNotes(details), ...ssoNotes(details)];
}

function fullName(type: string, details: AuditEvent['details']): string {
  const [method, from, to] = [`method.${details.method}`, `role.${details.from}`, `role.${details.to}`] as const;
  if (type === 'signed_in' && isMessage(method)) return t(method);
  if (type === 'role_changed' && isMessage(from) && isMessage(to))
    return t('activity.role', { from: t(from), to: t(to) });

  const role = `role.${details.role}` as const;
  const notes = [
    type === 'invited' && isMessage(role) && t(role),
    ...(details.org_slug ? [details.org_slug, ...orgNotes(details), details.problem] : groupNotes(details)),
    details.fields?.replaceAll(',', ', '),
  ].filter(Boolean);
  return notes.length > 0 ? `${eventName(type)}: ${notes.join('; ')}` : eventName(type);
}

export function describeEvent(event: AuditEvent): EventKind & { name: string } {
  const type = event.type === 'refresh_token_reused' && event.details.client_id ? 'app_code_reused' : event.type;
  return { ...(EVENT_KINDS[type] ?? { icon: UserRound }), name: fullName(type, event.details) };
}
