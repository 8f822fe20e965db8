// Converts other systems' password hashes to the formats that a Worker reads.
import { parseHash, UNKNOWN_HASH, type Parsed } from '@gatehouse/rules';

/** Null is for a user who is known to have no password. */
export type Hash = Parsed<string | null>;

const DJANGO_PBKDF2 = /^pbkdf2_(sha1|sha256)\$(\d+)\$([^$]+)\$([^$]+)$/;
const DJANGO_SCRYPT = /^scrypt\$(\d+)\$([^$]+)\$(\d+)\$(\d+)\$([^$]+)$/;

/** Formats that no Worker checks, so that a refusal can name them. */
const FOREIGN: [RegExp, string][] = [
  [/^\$[PH]\$[./\w]{31}$/, 'phpass (WordPress, phpBB)'],
  [/^\$wp\$2/, 'WordPress’s own bcrypt'],
  [/^U?\$S\$[./\w]{52}$/, 'Drupal’s SHA-512'],
  [/^\$(1|apr1)\$.+\$/, 'MD5 crypt'],
  [/^\$[56]\$.+\$/, 'SHA crypt'],
  [/^\$g?y\$.+\$/, 'yescrypt'],
  [/^\$2x?\$\d\d\$/, 'an early bcrypt'],
  [/^\{(S?SHA\d*|S?MD5|CRYPT|PBKDF2\w*|ARGON2)\}./, 'an LDAP scheme'],
  [/^\{(bcrypt|pbkdf2|scrypt|argon2|noop|sha256)\}./, 'Spring Security’s'],
  [/^AQAAAA[\w+/]{60,}=*$/, 'ASP.NET Identity’s PBKDF2'],
  [/^(pbkdf2|scrypt):[\w:]+\$.+\$/, 'Werkzeug’s'],
  [/^(md5|sha1)\$[^$]*\$[\da-f]{32,40}$/, 'Django’s salted MD5 or SHA-1'],
  [/^\$(pbkdf2|scrypt|bcrypt-sha256)[\w-]*\$.+\$/, 'Passlib’s, or damaged'],
];
const DIGEST_NAMES: Record<number, string> = { 32: 'MD5', 40: 'SHA-1', 64: 'SHA-256', 128: 'SHA-512' };

/** The name of a format that shows in the hash itself, and that Gatehouse cannot check. */
export function foreignFormat(text: string): string | undefined {
  return FOREIGN.find(([pattern]) => pattern.test(text))?.[1];
}

export function unusableFormat(name: string): Hash {
  return { problem: `The password hash is ${name}, which Gatehouse cannot check.` };
}

export function readHash(text: string): Hash {
  // Django's mark for an account that has no password.
  if (text.startsWith('!')) return { value: null };

  const [, digest, rounds = '', salt = '', key = ''] = DJANGO_PBKDF2.exec(text) ?? [];
  if (digest) return pbkdf2Hash(digest, rounds, Buffer.from(salt), fromBase64(key));
  const [, N, scryptSalt = '', r, p, scryptKey = ''] = DJANGO_SCRYPT.exec(text) ?? [];
  if (N) return scryptHash({ N, r, p }, Buffer.from(scryptSalt), fromBase64(scryptKey));

  // Django puts the name of its hasher in front.
  const hash = checked(text.replace(/^(argon2(?=\$argon2)|bcrypt\$(?=\$2))/, ''));
  if (hash.problem !== UNKNOWN_HASH) return hash;
  const digestName = /^[\da-f]+$/i.test(text) && DIGEST_NAMES[text.length];
  const name = foreignFormat(text) ?? (digestName && `a bare digest of the length of ${digestName}`);
  return name ? unusableFormat(name) : hash;
}

export function checked(hash: string): Hash {
  const { problem } = parseHash(hash);
  return problem ? { problem } : { value: hash };
}

/**
 * Decodes base64 or base64url. Node skips invalid characters, so damaged text is turned into no bytes, which every hash
 * format rejects.
 */
export function fromBase64(text: string): Buffer {
  return Buffer.from(/^[\w+/-]+={0,2}$/.test(text) ? text : '', 'base64');
}

/** The last two parts of a PHC string. */
export function saltAndKey(salt: Buffer, key: Buffer): string {
  const unpadded = (bytes: Buffer) => bytes.toString('base64').slice(0, Math.ceil((bytes.length * 4) / 3));
  return `$${unpadded(salt)}$${unpadded(key)}`;
}

export function pbkdf2Hash(digest: string, rounds: string, salt: Buffer, key: Buffer): Hash {
  return checked(`$pbkdf2-${digest}$i=${rounds}${saltAndKey(salt, key)}`);
}

export function scryptHash({ N, r, p }: Record<'N' | 'r' | 'p', string | undefined>, salt: Buffer, key: Buffer): Hash {
  return checked(`$scrypt$ln=${Math.log2(Number(N))},r=${r},p=${p}${saltAndKey(salt, key)}`);
}
