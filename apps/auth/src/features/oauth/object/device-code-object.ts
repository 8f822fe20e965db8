import { DurableObject } from 'cloudflare:workers';
import type { Env } from '../../../platform/runtime.ts';
import type { GrantTerms } from '../../apps/index.ts';

const STORAGE_KEY = 'device.1';

export const POLL_SECONDS = 5;
/** Polls that were sent at the right interval may arrive closer together. */
const JITTER_MS = 1500;

/** An answer is kept at least this long, so that one given at the last moment reaches the device. */
export const LAST_POLL_MS = 60_000;

export interface DeviceRequest {
  /** Unique, unlike a user code, which is reused once it has expired. */
  id: string;
  terms: GrantTerms;
  /** The organisation to bind the grant to. */
  organization?: string;
  /** Where the device is, for the user to compare with where they are. */
  location: string | null;
  expiresAt: number;
}

export type DeviceAnswer = 'access_denied' | { userId: string; codeId: string };

interface Stored extends DeviceRequest {
  /** The session that typed the code. No other can see or answer it. */
  sessionId?: string;
  answer?: DeviceAnswer;
}

/**
 * One per user code, from the device's request until the code expires. The grant itself is made in the user's object.
 */
export class DeviceCodeObject extends DurableObject<Env> {
  #polledAt = 0;

  /** False if another device has this code. */
  open(request: DeviceRequest): boolean {
    if (this.#stored) return false;
    this.ctx.storage.kv.put<Stored>(STORAGE_KEY, request);
    void this.ctx.storage.setAlarm(request.expiresAt);
    return true;
  }

  /** The request, if it still waits for an answer and no other session has typed its code. */
  claim(sessionId: string): DeviceRequest | undefined {
    const stored = this.#stored;
    if (!stored || stored.answer || (stored.sessionId ?? sessionId) !== sessionId) return undefined;
    this.ctx.storage.kv.put<Stored>(STORAGE_KEY, { ...stored, sessionId });
    return stored;
  }

  /** Only the first answer counts. */
  answer(sessionId: string, answer: DeviceAnswer): boolean {
    const request = this.claim(sessionId);
    if (!request) return false;
    const expiresAt = Math.max(request.expiresAt, Date.now() + LAST_POLL_MS);
    this.ctx.storage.kv.put<Stored>(STORAGE_KEY, { ...request, sessionId, answer, expiresAt });
    void this.ctx.storage.setAlarm(expiresAt);
    return true;
  }

  poll(id: string): DeviceAnswer | 'authorization_pending' | 'slow_down' | 'expired_token' {
    const stored = this.#stored;
    if (stored?.id !== id) return 'expired_token';
    const early = Date.now() - this.#polledAt < POLL_SECONDS * 1000 - JITTER_MS;
    this.#polledAt = Date.now();
    return stored.answer ?? (early ? 'slow_down' : 'authorization_pending');
  }

  override async alarm(): Promise<void> {
    if (!this.#stored) await this.ctx.storage.deleteAll();
  }

  get #stored(): Stored | undefined {
    const stored = this.ctx.storage.kv.get<Stored>(STORAGE_KEY);
    return stored && stored.expiresAt > Date.now() ? stored : undefined;
  }
}
