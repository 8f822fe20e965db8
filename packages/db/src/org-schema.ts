import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { time } from './columns.ts';
import { orgRole, users } from './schema.ts';

/**
 * Anyone may insert a row. The organisation's Durable Object takes it over at its first use, and from then on the row
 * is that object's copy. A deleted organisation keeps its row, so that its slug is never used again.
 */
export const orgs = pgTable(
  'orgs',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    slug: text('slug').notNull().unique(),
    name: text('name').notNull(),
    suspended: boolean('suspended').notNull().default(false),
    /** The policies and the metadata. One that is absent has its default. */
    settings: jsonb('settings').notNull().default({}),
    /** The user who created it. Null if a Gatehouse admin did, which lets it open accounts while sign-up is closed. */
    createdBy: uuid('created_by'),
    version: integer('version').notNull().default(1),
    createdAt: time('created_at').notNull().defaultNow(),
    deletedAt: time('deleted_at'),
    /** Stored, because folding is too slow to repeat for each row that a search reads. */
    searchText: text('search_text').generatedAlwaysAs(sql`search_fold(name || chr(10) || slug)`),
  },
  (table) => [
    index('orgs_created_at').on(table.createdAt, table.id),
    index('orgs_created_by')
      .on(table.createdBy)
      .where(sql`${table.createdBy} is not null`),
    index('orgs_search').using('gin', table.searchText.op('gin_trgm_ops')),
  ],
);

const orgId = () =>
  uuid('org_id')
    .notNull()
    .references(() => orgs.id, { onDelete: 'cascade' });
const userId = (name: string) =>
  uuid(name)
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' });

/** Lists an organisation's members. Only a trigger on `users` writes it. */
export const orgMembers = pgTable(
  'org_members',
  {
    orgId: orgId(),
    id: userId('user_id'),
    role: orgRole('role').notNull(),
    createdAt: time('created_at').notNull(),
    /** The folded email address and name. The indexes on `users` cover the username too, which an organisation may not see. */
    searchText: text('search_text').notNull(),
  },
  (table) => [
    primaryKey({ name: 'org_members_pkey', columns: [table.id, table.orgId] }),
    index('org_members_created_at').on(table.orgId, table.createdAt, table.id),
    index('org_members_role')
      .on(table.orgId, table.role, table.createdAt, table.id)
      .where(sql`${table.role} <> 'member'`),
    index('org_members_search').using('gin', table.searchText.op('gin_trgm_ops')),
  ],
);

/** The email address with which each former member left, for the organisation's log. The same trigger writes it. */
export const orgFormerMembers = pgTable(
  'org_former_members',
  { orgId: orgId(), userId: userId('user_id'), email: text('email').notNull() },
  (table) => [primaryKey({ name: 'org_former_members_pkey', columns: [table.userId, table.orgId] })],
);

/** An invitation's token is derived from its id and MAC_KEYS, so it is stored nowhere. */
export const orgInvitations = pgTable(
  'org_invitations',
  {
    id: uuid('id').primaryKey(),
    orgId: orgId(),
    email: text('email').notNull(),
    role: orgRole('role').notNull(),
    groups: jsonb('groups').$type<string[]>().notNull().default([]),
    /** The app whose `home_url` accepting leads to. */
    clientId: uuid('client_id'),
    invitedBy: userId('invited_by'),
    /** It was sent with the rights of a Gatehouse admin, and not with those of a member. */
    asAdmin: boolean('as_admin').notNull(),
    createdAt: time('created_at').notNull().defaultNow(),
    expiresAt: time('expires_at').notNull(),
    /** When it was accepted, revoked or replaced. The row stays for a while, so that the log can show its recipient. */
    endedAt: time('ended_at'),
  },
  (table) => [
    uniqueIndex('org_invitations_open')
      .on(table.orgId, table.email)
      .where(sql`${table.endedAt} is null`),
    index('org_invitations_created_at').on(table.orgId, table.createdAt, table.id),
    index('org_invitations_email').on(table.email),
    index('org_invitations_invited_by').on(table.invitedBy),
    index('org_invitations_expires_at').on(table.expiresAt),
  ],
);

/** A domain that an organisation has claimed. Only a verified claim counts, and a domain has one at most. */
export const orgDomains = pgTable(
  'org_domains',
  {
    orgId: orgId(),
    domain: text('domain').notNull(),
    /** What the TXT record has to hold. It is public. */
    token: text('token').notNull(),
    verifiedAt: time('verified_at'),
    /** When the record was last seen. Null if a Gatehouse admin verified it, which needs no record. */
    seenAt: time('seen_at'),
    /** The record is gone. Linked identities still sign in, until another organisation verifies the domain. */
    lapsed: boolean('lapsed').notNull().default(false),
    createdAt: time('created_at').notNull().defaultNow(),
  },
  (table) => [
    primaryKey({ name: 'org_domains_pkey', columns: [table.orgId, table.domain] }),
    uniqueIndex('org_domains_verified')
      .on(table.domain)
      .where(sql`${table.verifiedAt} is not null`),
  ],
);

/** Keeps a removed member from rejoining by single sign-on. It outlives their account, and so holds only hashes. */
export const orgRemovals = pgTable('org_removals', { orgId: orgId(), hash: text('hash').notNull() }, (table) => [
  primaryKey({ name: 'org_removals_pkey', columns: [table.orgId, table.hash] }),
]);

export type DomainRow = typeof orgDomains.$inferSelect;
export type OrgRow = typeof orgs.$inferSelect;
export type InvitationRow = typeof orgInvitations.$inferSelect;
