import { apps } from '@gatehouse/db';
import type { AppSettings } from '@gatehouse/rules';
import { and, eq, lt } from 'drizzle-orm';
import type { Runtime } from '../../../platform/runtime.ts';
import { allowedSince, type App } from './app.ts';

export function appOfRow({ id, secretHash, version, createdAt, ...row }: typeof apps.$inferSelect): App {
  const settings = row.settings as AppSettings;
  return {
    ...settings,
    clientId: id,
    open: false,
    version,
    allowedSince: allowedSince(settings, version),
    secrets: secretHash ? [{ hash: secretHash, expiresAt: null }] : [],
    createdAt: createdAt.getTime(),
  };
}

export function settingsOf({
  clientId,
  open,
  version,
  allowedSince,
  formerLimits,
  secrets,
  createdAt,
  ...settings
}: App): AppSettings {
  // An app from before these two existed has neither.
  return { ...settings, home_url: settings.home_url ?? null, org: settings.org ?? null };
}

export async function readAppRow(runtime: Runtime, clientId: string): Promise<App | undefined> {
  const db = await runtime.database();
  const [row] = await db.select().from(apps).where(eq(apps.id, clientId));
  return row && appOfRow(row);
}

/** Copies the object's app to its row. It never inserts, so a write that arrives late cannot restore a removed app. */
export async function mirrorApp(runtime: Runtime, clientId: string, app: App | undefined): Promise<void> {
  const db = await runtime.database();
  if (!app) return void (await db.delete(apps).where(eq(apps.id, clientId)));
  await db
    .update(apps)
    .set({ settings: settingsOf(app), secretHash: app.secrets[0]?.hash, version: app.version })
    .where(and(eq(apps.id, clientId), lt(apps.version, app.version)));
}
