// SESSIONS_NOT_BEFORE holds only one time, so lowering it would revive what the earlier value revoked. Most users'
// objects are asleep while it changes, so one object remembers for all of them.
import type { Settings } from '@gatehouse/rules';
import { DurableObject } from 'cloudflare:workers';
import { callObject } from './objects.ts';
import type { Env, Runtime } from './runtime.ts';

const STORAGE_KEY = 'times.1';

interface Times {
  /** The latest time that was reached while it was the setting. */
  reached: number;
  /** The value that was last seen. */
  setting: number;
}

const ifReached = (time: number) => (time <= Date.now() ? time : 0);

export class NotBeforeObject extends DurableObject<Env> {
  /** Records the current setting, and returns the latest time that has ever been in force. */
  note(setting: number): number {
    const { kv } = this.ctx.storage;
    const before = kv.get<Times>(STORAGE_KEY) ?? { reached: 0, setting: 0 };
    const reached = Math.max(before.reached, ifReached(before.setting), ifReached(setting));
    if (setting !== before.setting) kv.put<Times>(STORAGE_KEY, { reached, setting });
    return reached;
  }
}

const loaded = new WeakMap<Settings, number>();

/** Must run before `notBefore`. It calls the object once in an isolate's life, and never if the setting is absent. */
export async function loadNotBefore(runtime: Runtime): Promise<void> {
  const { settings } = runtime;
  const setting = settings.SESSIONS_NOT_BEFORE;
  if (setting === undefined || loaded.has(settings)) return;
  const note = async (object: NotBeforeObject) => object.note(setting);
  loaded.set(settings, await callObject(runtime, 'NOT_BEFORE', 'site', note));
}

/**
 * Sessions, keys and links from before this time (ms) are revoked. A time in the future has no effect until it is
 * reached.
 */
export function notBefore(settings: Settings): number {
  return Math.max(loaded.get(settings) ?? 0, ifReached(settings.SESSIONS_NOT_BEFORE ?? 0));
}

/** When the setting revokes something made at `createdAt`: 0 if it already has, and Infinity if it never will. */
export function notBeforeExpiry(settings: Settings, createdAt: number): number {
  if (createdAt < notBefore(settings)) return 0;
  const { SESSIONS_NOT_BEFORE = 0 } = settings;
  return createdAt < SESSIONS_NOT_BEFORE ? SESSIONS_NOT_BEFORE : Infinity;
}
