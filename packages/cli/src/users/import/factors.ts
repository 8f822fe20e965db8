import type { Passkey } from '@gatehouse/db';
import { hasControlCharacter } from '@gatehouse/http/text';
import { Secret } from 'otpauth';
import * as z from 'zod';
import { hasSecondFactor, type PortableUser } from '../export/format.ts';
import { DAMAGED, readFlag, readList, type Cells } from './cells.ts';
import { printable } from '../tables/table.ts';
import type { SystemData } from './systems/system.ts';

type Factors = Pick<PortableUser, 'totp_secret' | 'recovery_code_hashes' | 'passkeys'>;

export const FACTOR_DROPPED = 'Second factor dropped';

const NO_FACTORS: Factors = { totp_secret: null, recovery_code_hashes: [], passkeys: [] };

const line = z.string().refine((text) => !hasControlCharacter(text));
const recoveryCodeHashes = z.array(line);
const passkeys: z.ZodType<Passkey[]> = z.array(
  z.object({
    id: line,
    name: line,
    credentialId: line,
    publicKey: line,
    // Numbers that were nested in a JSON file arrive as text.
    counter: z.coerce.number().int().nonnegative(),
    transports: z.array(z.string()),
    createdAt: line,
    lastUsedAt: line.nullable(),
  }),
);

export interface FactorOptions {
  dropSecondFactors?: boolean;
  dropUnusableFactors?: boolean;
}

export function readFactors(
  cells: Cells,
  systemData: SystemData,
  options: FactorOptions,
  encrypt: (secret: string) => string,
): Factors {
  if (!cells.ours) return readForeignFactors(cells, systemData, options, encrypt);
  const factors = readOwnFactors(cells);
  if (!options.dropSecondFactors) return factors;
  if (hasSecondFactor(factors)) cells.notes.push(FACTOR_DROPPED);
  return NO_FACTORS;
}

function readOwnFactors(cells: Cells): Factors {
  return {
    totp_secret: cells.first('totpSecret', (value) => (hasControlCharacter(value) ? DAMAGED : { value })) ?? null,
    recovery_code_hashes: cells.first('recoveryCodes', (text) => readList(text, recoveryCodeHashes)) ?? [],
    passkeys: cells.first('passkeys', (text) => readList(text, passkeys)) ?? [],
  };
}

/** Of another system's factors, only an authenticator app whose secret is unencrypted can be imported. */
function readForeignFactors(
  cells: Cells,
  { totpSecrets = [], otherFactors = [] }: SystemData,
  { dropSecondFactors, dropUnusableFactors }: FactorOptions,
  encrypt: (secret: string) => string,
): Factors {
  const switches = cells.all('secondFactor', readFlag);
  const inColumns = cells.all('totpSecret', (value) => ({ value }));
  // Many systems store a secret before the user has scanned it. Asking for its codes would lock that user out.
  const isOff = switches.length > 0 && !switches.includes(true);
  if (isOff && inColumns.length > 0)
    cells.notes.push('Have an authenticator’s secret that was turned off, and stays so');
  const secrets = [...totpSecrets, ...(isOff ? [] : inColumns)].map(readTotpSecret);
  const [secret, ...further] = new Set(secrets.filter(Boolean));
  const lost = [
    ...otherFactors,
    ...further.map(() => 'a further authenticator app'),
    ...(secrets.includes(undefined)
      ? ['a secret that is encrypted, or not for six digits from SHA-1 every 30 seconds']
      : []),
    ...(['', '[]', '0'].includes(cells.text('passkeys')) ? [] : ['passkeys']),
  ];
  if (!secret && lost.length === 0 && !switches.includes(true)) return NO_FACTORS;

  const kinds = printable([...new Set(lost)].join(', ').slice(0, 200));
  if (secret && !dropSecondFactors) {
    if (kinds) cells.notes.push(`Keep their authenticator app, and lose the rest (${kinds})`);
    return { ...NO_FACTORS, totp_secret: encrypt(secret) };
  }
  if (dropSecondFactors || dropUnusableFactors) cells.notes.push(FACTOR_DROPPED);
  else {
    cells.problems.push(
      `This user’s second factor${kinds && ` (${kinds})`} cannot be carried over. Add --drop-unusable-factors to let the password ` +
        'alone sign in such users, or --drop-second-factors for everybody.',
    );
  }
  return NO_FACTORS;
}

/** The base32 of an authenticator app's secret, from that or from an otpauth:// URI, if our codes would be the app's. */
export function readTotpSecret(text: string): string | undefined {
  const uri = text.startsWith('otpauth://totp/') ? URL.parse(text)?.searchParams : undefined;
  const usual = Object.entries({ algorithm: 'SHA1', digits: '6', period: '30' });
  if (usual.some(([name, value]) => (uri?.get(name)?.toUpperCase() ?? value) !== value)) return undefined;
  const secret = (uri?.get('secret') ?? text).replace(/ |=+$/g, '');
  // Mixed case is base64, and text without a letter past F is hex.
  const isBase32 = /^([A-Z2-7]{16,208}|[a-z2-7]{16,208})$/.test(secret) && /[g-z]/i.test(secret);
  return isBase32 ? secret.toUpperCase() : undefined;
}

export function toBase32(bytes: Buffer): string {
  return new Secret({ buffer: Uint8Array.from(bytes).buffer }).base32;
}
