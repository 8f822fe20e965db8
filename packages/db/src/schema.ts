import { sql, type SQL } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  smallint,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { time } from './columns.ts';

export const role = pgEnum('role', ['user', 'manager', 'admin']);

export interface Passkey {
  id: string;
  name: string;
  credentialId: string;
  /** COSE, in base64url. */
  publicKey: string;
  counter: number;
  transports: string[];
  createdAt: string;
  lastUsedAt: string | null;
}

/** An account at an identity provider, identified by issuer and subject. Its email address is only for display. */
export interface LinkedIdentity {
  id: string;
  /** The provider's id in the settings, when it was last used. */
  provider: string;
  issuer: string;
  subject: string;
  email: string | null;
  createdAt: string;
}

/** An email change that the user made, from a confirmed email address. */
export interface EmailChange {
  id: string;
  from: string;
  /** In milliseconds. */
  at: number;
}

export const orgRole = pgEnum('org_role', ['member', 'admin', 'owner']);

/** A user's place in an organisation. */
export interface Membership {
  /** New each time the user joins, so that rejoining revives nothing that was bound to an earlier membership. */
  id: string;
  orgId: string;
  /** The organisation's, which never changes. */
  slug: string;
  role: (typeof orgRole.enumValues)[number];
  groups: string[];
  ssoExempt: boolean;
  createdAt: string;
}

/** Anyone may insert a row. After that its only writer is the user's Durable Object: see docs/architecture.md. */
export const users = pgTable(
  'users',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    /** The id that an imported user had, if it was not a UUID. */
    externalId: text('external_id'),
    email: text('email').notNull().unique(),
    username: text('username').unique(),
    name: text('name'),
    /** The tag of the language that the user reads, if that is known. */
    locale: text('locale'),
    role: role('role').notNull().default('user'),
    /** Apps and services give these their meaning. They grant nothing in Gatehouse itself. */
    groups: jsonb('groups').$type<string[]>().notNull().default([]),
    memberships: jsonb('memberships').$type<Membership[]>().notNull().default([]),
    disabled: boolean('disabled').notNull().default(false),
    confirmedAt: time('confirmed_at'),
    createdAt: time('created_at').notNull().defaultNow(),

    /** Null for an account with no password. */
    passwordHash: text('password_hash'),
    /**
     * Changes when earlier authentication must stop counting, as after a new password. That revokes the user's
     * sessions.
     */
    securityStamp: uuid('password_stamp').notNull().defaultRandom(),
    /** Changes with each new password or email address. A link is valid only while it carries the current stamp. */
    linkStamp: uuid('link_stamp').notNull().defaultRandom(),
    pendingEmail: text('pending_email'),
    /**
     * Identifies the request for `pendingEmail`, so that requesting the same email address again does not revive an old
     * link.
     */
    pendingEmailStamp: uuid('pending_email_stamp'),
    /** The email changes that can be undone, oldest first. */
    emailChanges: jsonb('moves').$type<EmailChange[]>().notNull().default([]),
    /** Requested at sign-up, and claimed when the email address is confirmed. */
    pendingUsername: text('pending_username'),

    /** Encrypted, as is `pendingTotpSecret`. */
    totpSecret: text('totp_secret'),
    pendingTotpSecret: text('pending_totp_secret'),
    /** When `totpSecret` was turned on. A secret with no time, such as an imported one, counts as old. */
    totpEnabledAt: time('totp_enabled_at'),
    recoveryCodeHashes: jsonb('recovery_code_hashes').$type<string[]>().notNull().default([]),
    passkeys: jsonb('passkeys').$type<Passkey[]>().notNull().default([]),
    identities: jsonb('identities').$type<LinkedIdentity[]>().notNull().default([]),
    /** The user has signed in with a mailed code, so it counts as one of their sign-in methods. */
    usedMailedCode: boolean('used_mailed_code').notNull().default(false),
    /** TOTP steps and challenges that were used, each with the time (ms) from which it would be refused anyway. */
    spentNonces: jsonb('spent_proofs').$type<Record<string, number>>().notNull().default({}),

    /** Raised by every write. A write names the version that it expects, so a delayed write matches no row. */
    version: integer('version').notNull().default(1),
    /**
     * The id of the last applied change. After a write with no reply, the Durable Object reads it to learn whether it
     * committed.
     */
    changeId: uuid('change_id'),
  },
  (table) => [
    index('users_created_at').on(table.createdAt, table.id),
    index('users_staff')
      .on(table.role, table.createdAt, table.id)
      .where(sql`${table.role} <> 'user'`),
    index('users_disabled')
      .on(table.createdAt, table.id)
      .where(sql`${table.disabled}`),
    index('users_unconfirmed')
      .on(table.createdAt, table.id)
      .where(sql`${table.confirmedAt} is null`),
    index('users_former_emails')
      .using('gin', table.emailChanges.op('jsonb_path_ops'))
      .where(sql`${table.emailChanges} <> '[]'`),
    index('users_search').using('gin', sql`${searchText()} gin_trgm_ops`),
    index('users_search_parts').using('gin', sql`search_parts(${searchText()})`),
    index('users_search_folded')
      .using('gin', sql`${foldedName()} gin_trgm_ops`)
      .where(nameNeedsFolding()),
    index('users_search_folded_parts')
      .using('gin', sql`search_parts(${foldedName()})`)
      .where(nameNeedsFolding()),
  ],
);

/** What the admin's search looks in. The collation folds the case of any script, whatever the database's locale. */
export function searchText(): SQL {
  return sql`lower((email || chr(10) || coalesce(username, '') || chr(10) || coalesce(name, '')) collate pg_c_utf8)`;
}

/** The name without its accents. Email addresses and usernames have none. */
export function foldedName(): SQL {
  return sql`search_fold(name)`;
}

/** Folding is slow, and for a name in ASCII `searchText` has the same. */
export function nameNeedsFolding(): SQL {
  return sql`octet_length(name) <> char_length(name)`;
}

/** Maps a linked identity to its user, and keeps it unique. Only a trigger on `users.identities` writes it. */
export const identityOwners = pgTable(
  'identity_owners',
  {
    issuer: text('issuer').notNull(),
    subject: text('subject').notNull(),
    userId: uuid('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
  },
  (table) => [
    primaryKey({ name: 'identity_owners_key', columns: [table.issuer, table.subject] }),
    index('identity_owners_user_id').on(table.userId),
  ],
);

/** Lists a group's members in the order of the user list. Only a trigger on `users` writes it. */
export const groupMembers = pgTable(
  'group_members',
  {
    name: text('name').notNull(),
    /** The user's `created_at`. */
    createdAt: time('created_at').notNull(),
    id: uuid('user_id').notNull(),
  },
  (table) => [
    primaryKey({ name: 'group_members_pkey', columns: [table.name, table.createdAt, table.id] }),
    // A name goes into headers as it is, so a manual edit has to follow the rule too.
    check('group_members_name', sql`${table.name} collate "C" ~ '^[a-z0-9._:-]{1,64}$'`),
  ],
);

export const linkPurpose = pgEnum('link_purpose', ['reset', 'confirm', 'change_email', 'undo_move']);

export const links = pgTable(
  'links',
  {
    /** SHA-256 of the token. */
    tokenHash: text('token_hash').primaryKey(),
    userId: uuid('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    purpose: linkPurpose('purpose').notNull(),
    /** Where it was sent. */
    email: text('email').notNull(),
    /** Null for a link that undoes an email change, so that a new stamp does not invalidate it. */
    linkStamp: uuid('link_stamp'),
    pendingEmailStamp: uuid('pending_email_stamp'),
    /** Which of the user's `emailChanges` it undoes. */
    moveId: uuid('move_id'),
    createdAt: time('created_at').notNull().defaultNow(),
    expiresAt: time('expires_at').notNull(),
  },
  (table) => [index('links_user_id').on(table.userId), index('links_expires_at').on(table.expiresAt)],
);

/** The audit log. It outlives the users that it names, and so holds no email address. */
export const events = pgTable(
  'events',
  {
    id: uuid('id').primaryKey(),
    type: text('type').notNull(),
    userId: uuid('user_id').notNull(),
    actorId: uuid('actor_id'),
    ip: text('ip'),
    details: jsonb('details').$type<Record<string, string>>().notNull().default({}),
    createdAt: time('created_at').notNull().defaultNow(),
  },
  (table) => [
    index('events_created_at').on(table.createdAt, table.id),
    index('events_user_id').on(table.userId, table.createdAt, table.id),
    index('events_type').on(table.type, table.createdAt, table.id),
    // What users do to their own accounts, which is nearly everything, is found through `events_user_id`.
    index('events_actor_id')
      .on(table.actorId, table.createdAt, table.id)
      .where(sql`${table.actorId} <> ${table.userId}`),
    index('events_org_id')
      .on(eventOrgId(), table.createdAt, table.id)
      .where(sql`${eventOrgId()} is not null`),
    index('events_actor_ip')
      .on(table.actorId)
      .where(sql`${table.actorId} <> ${table.userId} and ${table.ip} is not null`),
  ],
);

/** The organisation whose log an event belongs to, or null. */
export function eventOrgId(): SQL {
  return sql`(details ->> 'org_id')`;
}

/**
 * The apps that admins registered. Anyone may insert a row. The app's Durable Object takes it over at its first use,
 * and from then on the row is that object's copy: see docs/architecture.md.
 */
export const apps = pgTable(
  'apps',
  {
    /** The `client_id`. */
    id: uuid('id').primaryKey().defaultRandom(),
    /** The fields of `POST /api/admin/apps`. */
    settings: jsonb('settings').notNull(),
    /** SHA-256 of the newest secret. A public app has none. */
    secretHash: text('secret_hash'),
    version: integer('version').notNull().default(1),
    createdAt: time('created_at').notNull().defaultNow(),
  },
  (table) => [index('apps_created_at').on(table.createdAt, table.id)],
);

/** Has its one row while there may be a webhook, so that a sign-up can learn that there is none without the hub. */
export const webhookFlag = pgTable('webhook_flag', {
  id: boolean('id').primaryKey().default(true),
  setAt: time('set_at').notNull().defaultNow(),
});

export const todos = pgTable(
  'todos',
  {
    id: uuid('id').primaryKey().defaultRandom(),
    userId: uuid('user_id')
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    title: text('title').notNull(),
    createdAt: time('created_at').notNull().defaultNow(),
    updatedAt: time('updated_at').notNull().defaultNow(),
  },
  (table) => [index('todos_user_id').on(table.userId, table.createdAt, table.id)],
);

// Triggers keep the three tables below, so that the dashboard never counts a large table. A count is the sum over
// `shard`, which spreads concurrent writers over several rows.

export const userCounts = pgTable(
  'user_counts',
  {
    role: role('role').notNull(),
    disabled: boolean('disabled').notNull(),
    confirmed: boolean('confirmed').notNull(),
    secondFactor: boolean('second_factor').notNull(),
    shard: smallint('shard').notNull(),
    count: bigint('count', { mode: 'number' }).notNull(),
  },
  (table) => [
    primaryKey({
      name: 'user_counts_pkey',
      columns: [table.role, table.disabled, table.confirmed, table.secondFactor, table.shard],
    }),
  ],
);

export const groupCounts = pgTable(
  'group_counts',
  {
    name: text('name').notNull(),
    shard: smallint('shard').notNull(),
    count: bigint('count', { mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ name: 'group_counts_pkey', columns: [table.name, table.shard] })],
);

export const eventCounts = pgTable(
  'event_counts',
  {
    day: date('day').notNull(),
    type: text('type').notNull(),
    shard: smallint('shard').notNull(),
    count: bigint('count', { mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ name: 'event_counts_pkey', columns: [table.day, table.type, table.shard] })],
);

export type UserRow = typeof users.$inferSelect;

/** The list columns that features need in a check. A user's object keeps a copy of them beside the profile. */
export const CHECKED_COLUMNS = ['memberships'] as const;

export type LinkPurpose = (typeof linkPurpose.enumValues)[number];
