// An insert does not go through the user's object, and so has no outbox for its webhook event. The hub holds the event
// instead. A flag in Postgres says whether there may be a webhook, so that a site with none does not depend on the hub.
import { webhookFlag } from '@gatehouse/db';
import { waitUntil } from 'cloudflare:workers';
import { lt, sql } from 'drizzle-orm';
import { report } from '../../platform/failure.ts';
import type { Runtime } from '../../platform/runtime.ts';
import { callHub } from './object/hub-object.ts';
import type { WebhookEvent } from './shared/events.ts';

/** Call it before the hub is given a webhook. */
export async function setWebhookFlag(runtime: Runtime): Promise<void> {
  const db = await runtime.database();
  await db
    .insert(webhookFlag)
    .values({})
    .onConflictDoUpdate({ target: webhookFlag.id, set: { setAt: sql`now()` } });
}

/**
 * Call it before inserting a user, and call its result with the outcome if that is known. The event is then sent
 * exactly if the insert commits, even if its reply is lost.
 */
export async function expectInsert(runtime: Runtime, event: WebhookEvent): Promise<(inserted: boolean) => unknown> {
  const hold = () => callHub(runtime, (hub) => hub.expect(event));
  const settle = (inserted: boolean) => callHub(runtime, (hub) => hub.settle(event.id, inserted));
  const logFailure = (error: unknown) => report(error, {}, 'news_in_doubt');
  // The flag is wrongly absent after a backup is restored, or if an earlier release added the webhook.
  const sendIfFlagIsWrong = async () => (await hold()) && Promise.all([settle(true), setWebhookFlag(runtime)]);

  const db = await runtime.database();
  const [flag] = await db.select().from(webhookFlag);
  if (!flag) return (inserted) => inserted && waitUntil(sendIfFlagIsWrong().catch(logFailure));
  if (await hold()) return (inserted) => settle(inserted).catch(logFailure);

  // A recent flag may be for a webhook that is still on its way to the hub.
  const clearing = db.delete(webhookFlag).where(lt(webhookFlag.setAt, sql`now() - interval '5 minutes'`));
  waitUntil(clearing.catch(logFailure));
  return () => undefined;
}
