import { base64url } from 'jose';
import { sameSecret, utf8 } from './bytes.ts';

/** A kind of sealed (HMAC-signed) token. Its fields are stored as a list, without their names. */
export interface SealedFormat<Fields> {
  /** Ends in the version of the format. */
  prefix: string;
  toList(fields: Fields): unknown[];
  fromList(values: unknown[]): Fields;
}

const prefixes = new Set<string>();

/** Declares a format. `names` are in their stored order, and `rest` names a list that takes up all further places. */
export function sealedFormat<Fields>(
  prefix: string,
  names: (keyof Fields)[],
  rest?: keyof Fields,
): SealedFormat<Fields> {
  // Only the prefix keeps one kind of token from being accepted as another.
  if (prefixes.has(prefix)) throw new TypeError(`Two formats have the prefix ${prefix}.`);
  prefixes.add(prefix);
  return {
    prefix,
    toList: (fields) => [...names.map((name) => fields[name]), ...(rest ? (fields[rest] as unknown[]) : [])],
    fromList: (values) =>
      Object.fromEntries([
        ...names.map((name, index) => [name, values[index]]),
        ...(rest ? [[rest, values.slice(names.length)]] : []),
      ]),
  };
}

/**
 * Signs values with an HMAC, so that a forged token is refused before any store is called. It does not encrypt them.
 */
export class Sealer {
  readonly #secrets: readonly [string, ...string[]];
  readonly #keys = new Map<string, CryptoKey>();

  /** The first key seals, and all of them open. */
  constructor(secrets: readonly [string, ...string[]]) {
    this.#secrets = secrets;
  }

  async seal<Fields>({ prefix, toList }: SealedFormat<Fields>, fields: NoInfer<Fields>): Promise<string> {
    const body = `${prefix}_${base64url.encode(JSON.stringify(toList(fields)))}`;
    return `${body}.${await this.#mac(this.#secrets[0], body)}`;
  }

  async open<Fields>(
    { prefix, fromList }: SealedFormat<Fields>,
    token: string | undefined,
  ): Promise<Fields | undefined> {
    const [body, mac, ...more] = token?.split('.') ?? [];
    if (!body?.startsWith(`${prefix}_`) || !mac || more.length > 0) return undefined;
    for (const secret of this.#secrets) {
      if (!sameSecret(mac, await this.#mac(secret, body))) continue;
      return fromList(JSON.parse(new TextDecoder().decode(base64url.decode(body.slice(prefix.length + 1)))));
    }
    return undefined;
  }

  /** Derives a secret from `values` under each key. The first is the one to give out. It never equals a token's MAC. */
  derive(...values: unknown[]): Promise<string[]> {
    return Promise.all(this.#secrets.map((secret) => this.#mac(secret, JSON.stringify(values))));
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
