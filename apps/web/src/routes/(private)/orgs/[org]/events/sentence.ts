import type { Reply } from '@gatehouse/client/internal';
import { isMessage, t } from '#lib/messages.ts';

type OrgEvent = Reply<'GET /orgs/{org}/events'>[number];

function kindOf({ type, actor_id, user_id, by_admin, details }: OrgEvent): string {
  const isOwn = actor_id === user_id && !by_admin;
  if (type === 'member_added' && isOwn) return 'joined';
  if (type === 'member_removed' && isOwn) return 'left';
  if (type === 'org_changed' && details.fields === 'name') return 'renamed';
  if (type === 'org_changed' && details.fields === 'require_second_factor') return 'second_factor';
  if (type === 'org_changed' && details.fields === 'require_sso') return 'require_sso';
  if (type === 'sso_tested' && details.problem) return 'sso_test_failed';
  return type;
}

/** The cause and the remedy of a failed single sign-on or test. */
export function diagnosisOf({ details }: OrgEvent): string[] {
  const key = `sso.problem.${details.problem}` as const;
  return isMessage(key) ? [t(key)] : [];
}

/** The message that says who did what, or undefined for a type of event that these pages do not know yet. */
export function sentenceOf(event: OrgEvent, product: string) {
  const key = `log.${kindOf(event)}` as const;
  const actor = event.by_admin ? t('events.admin', { product }) : (event.actor_email ?? t('events.deleted'));
  const email = event.email ?? (event.user_id ? t('events.deleted') : t('events.unknown'));
  return isMessage(key) ? { key, values: { actor, email } } : undefined;
}
