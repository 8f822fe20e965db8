import type { Membership, OrgRow } from '@gatehouse/db';
import type { AuditEventType, Metadata } from '@gatehouse/rules';
import type { Authority } from '../../../core/shared/change.ts';
import type { EventDraft } from '../../../core/shared/events.ts';

export const MAX_MEMBERSHIPS = 100;

/** What an organisation has until an owner or an admin sets otherwise. These have the API's names. */
const DEFAULT_SETTINGS = {
  metadata: {} as Metadata,
  require_second_factor: false,
  require_sso: false,
  sso_session_hours: 24,
  auto_join: true,
};

export type OrgSettings = typeof DEFAULT_SETTINGS;

/** One period in which an SSO connection is enabled. */
export interface Activation {
  id: string;
  connectionId: string;
}

/** A customer company. */
export interface Org {
  id: string;
  slug: string;
  name: string;
  suspended: boolean;
  settings: OrgSettings;
  /** Present while its SSO connection is enabled. */
  activation?: Activation;
  /** Raised by every change. */
  version: number;
  createdAt: number;
}

export type OrgRef = Pick<Org, 'id' | 'slug'>;

export function orgOfRow({ id, slug, name, suspended, settings, version, createdAt }: OrgRow): Org {
  return {
    id,
    slug,
    name,
    suspended,
    settings: { ...DEFAULT_SETTINGS, ...(settings as object) },
    version,
    createdAt: createdAt.getTime(),
  };
}

/** An organisation as the API and webhooks show it. */
export function describeOrg({ id, slug, name, suspended, settings, createdAt }: Org) {
  return { id, slug, name, suspended, ...settings, created_at: new Date(createdAt).toISOString() };
}

/** Finds a membership by its organisation's slug or id. */
export function findMembership(memberships: Membership[], name: string): Membership | undefined {
  const wanted = name.toLowerCase();
  return memberships.find(({ slug, orgId }) => slug === wanted || orgId === wanted);
}

/** An audit event for an organisation's log. `asAdmin` means that a Gatehouse admin acted, and not a member. */
export function orgEvent(
  type: AuditEventType,
  { id, slug }: OrgRef,
  { asAdmin }: Pick<Authority, 'asAdmin'>,
  details: Record<string, string> = {},
): EventDraft {
  return { type, details: { org_id: id, org_slug: slug, ...(asAdmin && { as: 'gatehouse_admin' }), ...details } };
}
