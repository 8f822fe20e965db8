import { createCipheriv, createSecretKey, randomBytes, type KeyObject } from 'node:crypto';
import { findStackLocation, readSecrets, type Variables } from '@gatehouse/local';
import { compactDecrypt } from 'jose';
import type { ClientBase } from 'pg';

type Keys = [KeyObject, ...KeyObject[]];

const SAMPLED_SECRETS = 50;

/** Encrypts secrets as the API Worker does. It asks for ENCRYPTION_KEYS only when a file turns out to hold one. */
export class Encryption {
  readonly #env: Variables;
  #keys?: Keys;

  constructor(env: Variables) {
    this.#env = env;
  }

  /** A JWE that names its owner. jose's is asynchronous, and takes several times as long over a large file. */
  encrypt(ownerId: string, secret: string): string {
    const [key] = (this.#keys ??= readKeys(this.#env));
    const header = Buffer.from(JSON.stringify({ alg: 'dir', enc: 'A256GCM', sub: ownerId, ver: 1 })).toString(
      'base64url',
    );
    const iv = randomBytes(12);
    const cipher = createCipheriv('aes-256-gcm', key, iv).setAAD(Buffer.from(header));
    const encrypted = Buffer.concat([cipher.update(secret), cipher.final()]);
    return [header, '', ...[iv, encrypted, cipher.getAuthTag()].map((bytes) => bytes.toString('base64url'))].join('.');
  }

  /** Another deployment's key would lock out everybody whose secret it encrypts. Only a stored secret can show that. */
  async refuseWrongKeys(client: ClientBase): Promise<void> {
    if (!this.#keys) return;
    const { rows } = await client.query<{ totp_secret: string }>(
      `select totp_secret from users where totp_secret is not null limit ${SAMPLED_SECRETS}`,
    );
    if (rows.length === 0) return;
    const tries = this.#keys.flatMap((key) => rows.map((row) => compactDecrypt(row.totp_secret, key)));
    await Promise.any(tries).catch(() => {
      throw new Error(
        'ENCRYPTION_KEYS opens none of the authenticator secrets in this database, so it is not this deployment’s. Nothing was imported.',
      );
    });
  }
}

function readKeys(env: Variables): Keys {
  const local = () =>
    env.DATABASE_URL?.trim() ? undefined : readSecrets(findStackLocation(env).dataDir)?.keys.ENCRYPTION_KEYS;
  const [first, ...rest] = (env.ENCRYPTION_KEYS?.trim() || local() || '').split(/[\s,]+/).filter(Boolean);
  if (!first) {
    throw new Error(
      'The import has secrets to encrypt, and ENCRYPTION_KEYS is not set. Set it to the API Worker’s, which `gatehouse deploy` saved in .env.keys.HOST.',
    );
  }
  if (![first, ...rest].every((key) => /^[\w-]{43}$/.test(key)))
    throw new Error('ENCRYPTION_KEYS must be keys of 32 random bytes in base64url, separated by commas.');
  return [createSecretKey(first, 'base64url'), ...rest.map((key) => createSecretKey(key, 'base64url'))];
}
