import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KEY_NAMES } from '@gatehouse/rules';
import * as z from 'zod';

const schema = z.object({
  version: z.literal(1),
  keys: z.record(z.enum(KEY_NAMES), z.string()),
  /** Not in `keys`, because older versions would refuse it there. It is added at the next start if it is missing. */
  appSigningKey: z.string().optional(),
  postgresPassword: z.string(),
  /** The first admin's password, unless DEV_ADMIN_PASSWORD gave one. */
  adminPassword: z.string(),
  /** By the app's origin, which changes with PORT and is part of what is registered. */
  exampleApps: z.record(z.string(), z.object({ clientId: z.uuid(), secret: z.string().optional() })).optional(),
});

export type Secrets = z.infer<typeof schema>;

export function generateKey(): string {
  return randomBytes(32).toString('base64url');
}

/** A key for APP_SIGNING_KEYS. */
export function generateAppSigningKey(): string {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64url');
}

/** A key of the kind that this setting lists. */
export function generateKeyFor(setting: string): string {
  return setting === 'APP_SIGNING_KEYS' ? generateAppSigningKey() : generateKey();
}

/** One new key for each of the settings that need one. */
export function generateKeys(): Secrets['keys'] {
  return Object.fromEntries(KEY_NAMES.map((name) => [name, generateKey()])) as Secrets['keys'];
}

const fileIn = (dataDir: string) => join(dataDir, 'secrets.json');

export function readSecrets(dataDir: string): Secrets | undefined {
  const file = fileIn(dataDir);
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, 'utf8');
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote the file.
    throw new Error(`${file} is damaged or from a newer Gatehouse. Restore it, or choose another DATA_DIR.`);
  }
}

/** The secrets of a data directory, with any that it lacks made and saved. */
export function ensureSecrets(dataDir: string): Secrets {
  const saved = readSecrets(dataDir);
  if (saved?.appSigningKey) return saved;
  const secrets: Secrets = {
    version: 1,
    keys: generateKeys(),
    postgresPassword: generateKey(),
    adminPassword: randomBytes(12).toString('hex'),
    ...saved,
    appSigningKey: generateAppSigningKey(),
  };
  saveSecrets(dataDir, secrets);
  return secrets;
}

export function saveSecrets(dataDir: string, secrets: Secrets): void {
  writePrivately(fileIn(dataDir), JSON.stringify(secrets, null, 2));
}

/** Writes a file that only its owner can read, whole or not at all. */
export function writePrivately(file: string, text: string): void {
  writeFileSync(`${file}.new`, text, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}
