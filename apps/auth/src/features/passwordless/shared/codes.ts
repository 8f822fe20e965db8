// A mailed code is stored nowhere. It is derived from MAC_KEYS, so no queue, table or log holds enough to compute it.
import type { UserRow } from '@gatehouse/db';
import { base64url } from 'jose';
import { randomBytes } from '../../../platform/keys/bytes.ts';
import type { Runtime } from '../../../platform/runtime.ts';

export const CODE_TTL_MS = 600_000;

const ID_LENGTH = 16;

/**
 * Two letters for each byte, and no digit, so that the code is the only number in its mail. They are a to f, since
 * Cloudflare masks a long run of hexadecimal in a logged URL. Of 16 bytes that leaves 82 bits.
 */
const toLetters = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => String.fromCharCode(97 + (byte % 6), 97 + (Math.floor(byte / 6) % 6))).join('');

/** Identifies a request for a code. It is not secret. */
export const newCodeId = () => toLetters(randomBytes(ID_LENGTH / 2));

export const codeIdOfLink = (token: string) => token.slice(0, ID_LENGTH);

/**
 * The code and the link's token of a request, under each of the keys. They depend on the stamps of the account, if
 * there is one, so a new password or email address invalidates them.
 */
export async function secretsOf({ sealer }: Runtime, id: string, email: string, row: UserRow | undefined) {
  const macs = await sealer.derive('mailed code', id, email, row?.securityStamp, row?.linkStamp);
  return macs.map(base64url.decode).map((bytes) => ({
    code: String(new DataView(bytes.buffer, bytes.byteOffset).getBigUint64(0) % 10n ** 8n).padStart(8, '0'),
    link: id + toLetters(bytes.subarray(16)),
  }));
}
