import { relations } from 'drizzle-orm';
import { boolean, pgSchema, text, timestamp } from 'drizzle-orm/pg-core';

// Better Auth's core tables. ../tables.sql creates them, with the indexes that its docs advise.
const { table } = pgSchema('peer');
const common = () => ({ id: text().primaryKey(), createdAt: timestamp().notNull(), updatedAt: timestamp().notNull() });

export const user = table('user', {
  ...common(),
  name: text().notNull(),
  email: text().notNull().unique(),
  emailVerified: boolean().notNull(),
  image: text(),
});

export const session = table('session', {
  ...common(),
  userId: text().notNull(),
  token: text().notNull().unique(),
  expiresAt: timestamp().notNull(),
  ipAddress: text(),
  userAgent: text(),
});

export const account = table('account', {
  ...common(),
  userId: text().notNull(),
  accountId: text().notNull(),
  providerId: text().notNull(),
  password: text(),
  accessToken: text(),
  refreshToken: text(),
  idToken: text(),
  accessTokenExpiresAt: timestamp(),
  refreshTokenExpiresAt: timestamp(),
  scope: text(),
});

export const verification = table('verification', {
  ...common(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: timestamp().notNull(),
});

export const userRelations = relations(user, ({ many }) => ({ sessions: many(session), accounts: many(account) }));

export const sessionRelations = relations(session, ({ one }) => ({
  user: one(user, { fields: [session.userId], references: [user.id] }),
}));

export const accountRelations = relations(account, ({ one }) => ({
  user: one(user, { fields: [account.userId], references: [user.id] }),
}));
