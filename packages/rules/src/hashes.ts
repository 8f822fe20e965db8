import type { Parsed } from './parsed.ts';

/** The Argon2id cost of every hash that Gatehouse makes: OWASP's first recommendation. */
export const ARGON2 = { memoryKiB: 19456, passes: 2, lanes: 1, saltBytes: 16, hashBytes: 32 } as const;

export type HashFormat =
  | { scheme: 'argon2'; variant: 'd' | 'i' | 'id'; memoryKiB: number; ours: boolean }
  | { scheme: 'bcrypt'; cost: number }
  /** Better Auth's `salt:key`. */
  | { scheme: 'scrypt'; salt: string; key: string }
  /** Django's, which gives bcrypt the password's SHA-256 in hex. */
  | { scheme: 'bcrypt-sha256'; bcrypt: string }
  // From here on, salts and keys are in base64.
  | { scheme: 'pbkdf2'; digest: Pbkdf2Digest; rounds: number; salt: string; key: string }
  | ({ scheme: 'phc-scrypt' } & ScryptHash)
  /** `key` is the project's signer key under AES, and `signerKey` is the same key as a JWE under ENCRYPTION_KEYS. */
  | ({ scheme: 'firebase-scrypt'; signerKey: string } & ScryptHash);

export type Pbkdf2Digest = keyof typeof MAX_PBKDF2_ROUNDS;

export interface ScryptHash {
  cost: { N: number; r: number; p: number };
  salt: string;
  key: string;
}

/** The `sub` of the JWE in a Firebase hash. */
export const SIGNER_KEY_OWNER = 'firebase-signer-key';

// What a Worker can afford: half of an isolate's 128 MB, and about a second of CPU.
export const MAX_ARGON2_MEMORY_KIB = 65536;
const MAX_ARGON2_WORK = MAX_ARGON2_MEMORY_KIB * 16;
const MAX_BCRYPT_COST = 14;
// Several seconds, which the Worker computes in slices. Django adds some 300,000 rounds with each release.
const MAX_PBKDF2_ROUNDS = { sha1: 2_000_000, sha256: 2_000_000, sha512: 600_000 };
// 32 MiB, at 128 bytes each, and the most work that Cloudflare's scrypt accepts.
const MAX_SCRYPT_BLOCKS = 2 ** 18;
const MAX_SCRYPT_WORK = 2 ** 20;

const ARGON2_PHC =
  /^\$argon2(id|i|d)\$(?:v=(16|19)\$)?m=([1-9]\d*),t=([1-9]\d*),p=([1-9]\d*)\$[A-Za-z\d+/]{11,86}\$[A-Za-z\d+/]{6,171}$/;
const BCRYPT = /^\$2[aby]\$(\d\d)\$[./A-Za-z\d]{53}$/;
const SCRYPT = /^([\da-f]{32}):([\da-f]{128})$/;
// A key has 16 bytes at least: wrong passwords would match a very short one.
const SALT_AND_KEY = String.raw`\$([A-Za-z\d+/]{2,344})\$([A-Za-z\d+/]{22,344})`;
const PBKDF2_PHC = new RegExp(String.raw`^\$pbkdf2-(sha1|sha256|sha512)\$i=([1-9]\d*)(?:,l=\d+)?${SALT_AND_KEY}$`);
const SCRYPT_PARTS = String.raw`\$ln=([1-9]\d?),r=([1-9]\d*),p=([1-9]\d*)${SALT_AND_KEY}`;
const SCRYPT_PHC = new RegExp(String.raw`^\$scrypt${SCRYPT_PARTS}$`);
const FIREBASE = new RegExp(String.raw`^\$firebase-scrypt\$v=1${SCRYPT_PARTS}\$([\w.-]{1,1000})$`);
const BCRYPT_SHA256 = 'bcrypt_sha256$';

export const UNKNOWN_HASH = 'The password hash is not bcrypt, Argon2, PBKDF2 or scrypt in a form that Gatehouse reads.';

/** Tells which kind of password hash this is, and refuses one that a Worker cannot check. */
export function parseHash(hash: string): Parsed<HashFormat> {
  const argon2 = ARGON2_PHC.exec(hash);
  if (argon2) return parseArgon2(argon2);

  const bcrypt = BCRYPT.exec(hash);
  if (bcrypt) {
    const cost = Number(bcrypt[1]);
    if (cost >= 4 && cost <= MAX_BCRYPT_COST) return { value: { scheme: 'bcrypt', cost } };
    return { problem: `The bcrypt cost is ${cost}, and a Worker can check 4 to ${MAX_BCRYPT_COST}.` };
  }

  const [, salt, key] = SCRYPT.exec(hash) ?? [];
  if (salt && key) return { value: { scheme: 'scrypt', salt, key } };

  const pbkdf2 = PBKDF2_PHC.exec(hash);
  if (pbkdf2) return parsePbkdf2(pbkdf2);

  const scrypt = SCRYPT_PHC.exec(hash) ?? FIREBASE.exec(hash);
  if (scrypt) return parseScrypt(scrypt);

  const inner = hash.slice(BCRYPT_SHA256.length);
  if (!hash.startsWith(BCRYPT_SHA256) || !BCRYPT.test(inner)) return { problem: UNKNOWN_HASH };
  const { problem } = parseHash(inner);
  return problem ? { problem } : { value: { scheme: 'bcrypt-sha256', bcrypt: inner } };
}

function parsePbkdf2([, name, i, salt = '', key = '']: RegExpExecArray): Parsed<HashFormat> {
  const [digest, rounds] = [name as Pbkdf2Digest, Number(i)];
  const most = MAX_PBKDF2_ROUNDS[digest];
  if (rounds <= most) return { value: { scheme: 'pbkdf2', digest, rounds, salt, key } };
  return { problem: `The PBKDF2 hash has ${i} rounds of ${digest}, and a Worker can afford ${most}.` };
}

function parseScrypt([, ln, blocks, lanes, salt = '', key = '', signerKey]: RegExpExecArray): Parsed<HashFormat> {
  const [N, r, p] = [2 ** Number(ln), Number(blocks), Number(lanes)];
  // Each lane has a block of its own. The last bound is that of RFC 7914.
  if (Math.max(N, 64 * p) * r > MAX_SCRYPT_BLOCKS || N * r * p > MAX_SCRYPT_WORK || N >= 2 ** (16 * r)) {
    return {
      problem: `The scrypt cost is N=${N}, r=${r}, p=${p}, and a Worker can afford N × r up to ${MAX_SCRYPT_BLOCKS} and N × r × p up to ${MAX_SCRYPT_WORK}.`,
    };
  }
  const hash = { cost: { N, r, p }, salt, key };
  return { value: signerKey ? { scheme: 'firebase-scrypt', signerKey, ...hash } : { scheme: 'phc-scrypt', ...hash } };
}

function parseArgon2([, variant, version, m, t, p]: RegExpExecArray): Parsed<HashFormat> {
  const [memoryKiB, passes, lanes] = [Number(m), Number(t), Number(p)];
  if (memoryKiB < 8 * lanes) return { problem: 'The Argon2 hash has less memory than its lanes need.' };
  if (memoryKiB > MAX_ARGON2_MEMORY_KIB || memoryKiB * passes > MAX_ARGON2_WORK) {
    return {
      problem: `The Argon2 cost is m=${m}, t=${t}, and a Worker can afford m up to ${MAX_ARGON2_MEMORY_KIB} and m × t up to ${MAX_ARGON2_WORK}.`,
    };
  }
  const ours =
    variant === 'id' &&
    version === '19' &&
    memoryKiB === ARGON2.memoryKiB &&
    passes === ARGON2.passes &&
    lanes === ARGON2.lanes;
  return { value: { scheme: 'argon2', variant: variant as 'd' | 'i' | 'id', memoryKiB, ours } };
}
