import { createHmac } from 'node:crypto';
import type { User } from './system.ts';
import { sleep } from './until.ts';

const STEP_MS = 30_000;
const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';

/**
 * The code that an authenticator app shows at `timeMs`. It is implemented here so that it shares no code with the
 * Worker.
 */
export function totpAt(secret: string, timeMs: number): string {
  const bits = Array.from(secret, (letter) => BASE32.indexOf(letter).toString(2).padStart(5, '0')).join('');
  const key = Buffer.from((bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2)));
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(timeMs / STEP_MS)));
  const mac = createHmac('sha1', key).update(counter).digest();
  const number = mac.readUInt32BE(mac.readUInt8(19) & 0xf) & 0x7fffffff;
  return String(number % 1e6).padStart(6, '0');
}

/** The code of the step that is `steps` away from the present one. */
export const totpCode = (secret: string, steps = 0): string => totpAt(secret, Date.now() + steps * STEP_MS);

/** Six digits that are not a code of any step near the present. */
export function wrongCode(secret: string): string {
  const near = [-2, -1, 0, 1, 2].map((steps) => totpCode(secret, steps));
  return ['1', '2', '3', '4', '5', '6'].map((digit) => digit.repeat(6)).find((code) => !near.includes(code)) ?? '';
}

/** Waits, if the present step has less than `ms` left, for the next one. */
export async function awayFromStepEnd(ms: number): Promise<void> {
  const left = STEP_MS - (Date.now() % STEP_MS);
  if (left < ms) await sleep(left + 10);
}

/** Turns TOTP on with the present code. `totpCode(secret, 1)` is then good for one use, and so is each recovery code. */
export async function enableTotp({ device, password }: User): Promise<{ secret: string; recoveryCodes: string[] }> {
  const { secret } = (await device.post('/api/me/totp', { current_password: password }).expect(200)).json;
  const { json } = await device.patch('/api/me/totp', { code: totpCode(secret) }).expect(200);
  return { secret, recoveryCodes: json.recovery_codes };
}
