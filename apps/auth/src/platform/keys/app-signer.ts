import type { Settings } from '@gatehouse/rules';
import { base64url, jwtVerify, SignJWT, type JWK, type JWTPayload } from 'jose';
import { BoundedMap } from '../bounded-map.ts';
import { Outage } from '../failure.ts';
import { importKeyRing, type KeyRing } from './key-ring.ts';

const ALGORITHM = 'RS256';
// About 2 KB each.
const MAX_REMEMBERED = 2500;

/** The `typ` header of a token. Only this keeps one kind of token from being accepted as another. */
export type TokenType = 'at+jwt' | 'JWT' | 'logout+jwt';

/** Signs and reads the tokens of apps with APP_SIGNING_KEYS: the first key signs, and all are published and accepted. */
export class AppSigner {
  readonly #settings: Settings;
  /** Tokens whose signature was valid. That never changes, so caching it hides no revocation. */
  readonly #verified = new BoundedMap<{ type: TokenType; claims: JWTPayload }>(MAX_REMEMBERED);
  #ring?: KeyRing;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Throws a 503 if there is no key. Call it before spending a code, so that the code is not lost. */
  async requireKeys(): Promise<void> {
    await this.#keyRing();
  }

  async publicKeys(): Promise<JWK[]> {
    return (await this.#keyRing()).publicKeys;
  }

  async sign(type: TokenType, claims: object): Promise<string> {
    const { kid, key } = (await this.#keyRing()).signer;
    return new SignJWT({ ...claims, iss: this.#settings.APP_URL, jti: crypto.randomUUID() })
      .setProtectedHeader({ alg: ALGORITHM, typ: type, kid })
      .sign(key);
  }

  /** The claims of a token that we signed, whether or not it has expired. */
  async read<Claims>(type: TokenType, token: string): Promise<Claims | undefined> {
    const known = this.#verified.get(token);
    if (known?.type === type) return known.claims as Claims;
    if (!this.#settings.APP_SIGNING_KEYS) return undefined;
    const rules = { algorithms: [ALGORITHM], typ: type, issuer: this.#settings.APP_URL, clockTolerance: 2 ** 31 };
    const verified = await jwtVerify(token, (await this.#keyRing()).keys, rules).catch(() => undefined);
    if (verified) this.#verified.set(token, { type, claims: verified.payload });
    return verified?.payload as Claims | undefined;
  }

  async #keyRing(): Promise<KeyRing> {
    try {
      return (this.#ring ??= await importKeyRing(
        ALGORITHM,
        [...new Set(this.#settings.APP_SIGNING_KEYS)].map(base64url.decode),
      ));
    } catch {
      throw new Outage({ cause: 'settings', problems: ['APP_SIGNING_KEYS is not set, or a key is damaged'] });
    }
  }
}
