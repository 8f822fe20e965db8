import { base64url } from 'jose';
import { sameSecret, utf8 } from './bytes.ts';

/** Everything that is handed out under a MAC, by its prefix. The digit is the version of the format. */
interface Sealed {
  /** A refresh token. */
  ghr1: [userId: string, sessionId: string, generation: number];
  /** An API key. */
  ghk1: [userId: string, keyId: string, secret: string];
  /** The cookie of a browser that has signed in before. */
  ghb1: [browserId: string, ...userIds: string[]];
  /** The challenge between a right password and its code. */
  ghc1: [nonce: string, expiresAt: number, userId: string, passwordStamp: string, remember: boolean];
  /** The challenge for adding a passkey. */
  ghn1: [nonce: string, expiresAt: number, sessionId: string, passwordStamp: string, gaveCode: boolean];
  /** The challenge for signing in with a passkey. */
  ghp1: [nonce: string, expiresAt: number];
}

/** Puts values under an HMAC, so that they prove themselves before any store is asked. It does not hide them. */
export class Sealer {
  readonly #secrets: readonly [string, ...string[]];
  readonly #keys = new Map<string, CryptoKey>();

  /** The first key seals, and all of them open. */
  constructor(secrets: readonly [string, ...string[]]) {
    this.#secrets = secrets;
  }

  async seal<Kind extends keyof Sealed>(kind: Kind, values: Sealed[Kind]): Promise<string> {
    // The MAC covers the prefix, so that one kind never passes for another.
    const body = `${kind}_${base64url.encode(JSON.stringify(values))}`;
    return `${body}.${await this.#mac(this.#secrets[0], body)}`;
  }

  async open<Kind extends keyof Sealed>(kind: Kind, token: string | undefined): Promise<Sealed[Kind] | undefined> {
    const [body, mac, ...more] = token?.split('.') ?? [];
    if (!body?.startsWith(`${kind}_`) || !mac || more.length > 0) return undefined;
    for (const secret of this.#secrets) {
      if (!sameSecret(mac, await this.#mac(secret, body))) continue;
      return JSON.parse(new TextDecoder().decode(base64url.decode(body.slice(kind.length + 1))));
    }
    return undefined;
  }

  async #mac(secret: string, body: string): Promise<string> {
    let key = this.#keys.get(secret);
    if (!key) {
      key = await crypto.subtle.importKey('raw', base64url.decode(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
        'sign',
      ]);
      this.#keys.set(secret, key);
    }
    return base64url.encode(new Uint8Array(await crypto.subtle.sign('HMAC', key, utf8(body))));
  }
}
