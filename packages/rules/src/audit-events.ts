/**
 * Events that a user can cause without limit, by actions that must never be refused: that would lock the owner out, or
 * keep a thief in. The audit log takes only so many of each per user and hour.
 */
export const CAPPED_EVENT_TYPES = [
  'signed_in',
  'sign_in_failed',
  'signed_out',
  'session_ended',
  'signed_out_everywhere',
  'refresh_token_reused',
  'app_consented',
  'app_authorized',
  'app_revoked',
  'app_disconnected',
  'app_code_reused',
] as const;

/** Every type of audit event. docs/api.md says what each one means. */
export type AuditEventType =
  | (typeof CAPPED_EVENT_TYPES)[number]
  | 'signed_up'
  | 'invited'
  | 'invitation_resent'
  | 'codes_throttled'
  | 'password_reset_mailed'
  | 'password_reset'
  | 'password_changed'
  | 'email_change_requested'
  | 'email_changed'
  | 'email_change_cancelled'
  | 'email_change_undone'
  | 'email_confirmed'
  | 'mail_refused'
  | 'profile_changed'
  | 'role_changed'
  | 'groups_changed'
  | 'disabled'
  | 'enabled'
  | 'deleted'
  | 'data_exported'
  | 'key_created'
  | 'key_revoked'
  | 'totp_enabled'
  | 'totp_disabled'
  | 'recovery_codes_replaced'
  | 'recovery_code_used'
  | 'passkey_added'
  | 'passkey_renamed'
  | 'passkey_removed'
  | 'factors_removed'
  | 'account_claimed'
  | 'identity_linked'
  | 'identity_unlinked'
  | 'app_registered'
  | 'app_changed'
  | 'app_secret_replaced'
  | 'app_removed'
  | 'org_created'
  | 'org_changed'
  | 'org_suspended'
  | 'org_unsuspended'
  | 'org_deleted'
  | 'member_added'
  | 'member_changed'
  | 'member_removed'
  | 'invitation_sent'
  | 'invitation_revoked'
  | 'domain_added'
  | 'domain_verified'
  | 'domain_lapsed'
  | 'domain_removed'
  | 'sso_changed'
  | 'sso_tested'
  | 'sso_failed'
  | 'webhook_added'
  | 'webhook_changed'
  | 'webhook_secret_replaced'
  | 'webhook_removed';
