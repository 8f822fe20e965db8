import type { Settings } from '@gatehouse/rules';
import { signAccessToken, verifyAccessToken, type AccessClaims } from '@gatehouse/token';
import { base64url, type JWK } from 'jose';
import { BoundedMap } from '../bounded-map.ts';
import { importKeyRing, type KeyRing } from './key-ring.ts';

// About 1 KB each.
const MAX_REMEMBERED = 5000;

// What goes before an Ed25519 seed to make it a PKCS #8 key (RFC 8410).
const PKCS8_PREFIX = [0x30, 0x2e, 0x02, 0x01, 0x00, 0x30, 0x05, 0x06, 0x03, 0x2b, 0x65, 0x70, 0x04, 0x22, 0x04, 0x20];

/** Signs and reads access tokens with SIGNING_KEYS: the first key signs, and all are published and accepted. */
export class AccessTokens {
  readonly #settings: Settings;
  /** Tokens whose signature was valid. That never changes, so caching it hides no revocation. */
  readonly #verified = new BoundedMap<AccessClaims>(MAX_REMEMBERED);
  #ring?: KeyRing;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  async publicKeys(): Promise<JWK[]> {
    return (await this.#keyRing()).publicKeys;
  }

  async sign(claims: AccessClaims): Promise<string> {
    return signAccessToken(claims, this.#settings.APP_URL, (await this.#keyRing()).signer);
  }

  /** The claims of an unexpired token that we signed. Its session may have ended. */
  async read(token: string): Promise<AccessClaims | undefined> {
    const claims = this.#verified.get(token) ?? (await this.readEvenIfExpired(token));
    return claims && claims.exp * 1000 > Date.now() ? claims : undefined;
  }

  async readEvenIfExpired(token: string): Promise<AccessClaims | undefined> {
    const { keys } = await this.#keyRing();
    const claims = await verifyAccessToken(token, { issuer: this.#settings.APP_URL, keys, toleranceSeconds: 2 ** 31 });
    if (claims) this.#verified.set(token, claims);
    return claims;
  }

  async #keyRing(): Promise<KeyRing> {
    const toPkcs8 = (seed: string) => new Uint8Array([...PKCS8_PREFIX, ...base64url.decode(seed)]);
    return (this.#ring ??= await importKeyRing('EdDSA', [...new Set(this.#settings.SIGNING_KEYS)].map(toPkcs8)));
  }
}
