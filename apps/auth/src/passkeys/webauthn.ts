// The WebAuthn ceremonies. Import this with `import()`: its library is slow to start, and most isolates never need it.
import type { Passkey, UserRow } from '@gatehouse/db';
import type { Settings } from '@gatehouse/rules';
import {
  generateAuthenticationOptions,
  generateRegistrationOptions,
  verifyAuthenticationResponse,
  verifyRegistrationResponse,
  type AuthenticationResponseJSON,
  type RegistrationResponseJSON,
} from '@simplewebauthn/server';
import { base64url } from 'jose';
import { utf8 } from '../keys/bytes.ts';

const TIMEOUT_MS = 300_000;
/** EdDSA, ES256 and RS256. */
const ALGORITHMS = [-8, -7, -257];
const TRANSPORTS = ['ble', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb'];

const relyingParty = ({ APP_URL }: Settings) => new URL(APP_URL).hostname;

function expectations(settings: Settings, challenge: string) {
  return {
    expectedChallenge: base64url.encode(challenge),
    expectedOrigin: [settings.APP_URL, ...settings.ALLOWED_ORIGINS],
    expectedRPID: relyingParty(settings),
    requireUserVerification: true,
  };
}

export function registrationOptions(settings: Settings, row: UserRow, challenge: string) {
  return generateRegistrationOptions({
    rpName: settings.PRODUCT_NAME,
    rpID: relyingParty(settings),
    // The authenticator hands this back at sign-in, which is how the user is found with no address typed.
    userID: utf8(row.id),
    userName: row.email,
    userDisplayName: row.name ?? row.email,
    challenge: utf8(challenge),
    timeout: TIMEOUT_MS,
    attestationType: 'none',
    supportedAlgorithmIDs: ALGORITHMS,
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
    excludeCredentials: row.passkeys.map(({ credentialId }) => ({ id: credentialId })),
  });
}

/** The new credential, or undefined if the response does not hold up. */
export async function verifyRegistration(
  settings: Settings,
  response: object,
  challenge: string,
): Promise<Pick<Passkey, 'credentialId' | 'publicKey' | 'counter' | 'transports'> | undefined> {
  const result = await verifyRegistrationResponse({
    response: response as RegistrationResponseJSON,
    supportedAlgorithmIDs: ALGORITHMS,
    ...expectations(settings, challenge),
  }).catch(() => undefined);
  if (!result?.verified) return undefined;
  const { id, publicKey, counter, transports } = result.registrationInfo.credential;
  const known = TRANSPORTS.filter((transport) => Array.isArray(transports) && transports.includes(transport));
  return { credentialId: id, publicKey: base64url.encode(publicKey), counter, transports: known };
}

export function signInOptions(settings: Settings, challenge: string) {
  return generateAuthenticationOptions({
    rpID: relyingParty(settings),
    challenge: utf8(challenge),
    timeout: TIMEOUT_MS,
    userVerification: 'required',
  });
}

/** The authenticator's new counter, or undefined if the response does not hold up. */
export async function verifyAssertion(
  settings: Settings,
  response: object,
  challenge: string,
  passkey: Passkey,
): Promise<number | undefined> {
  const result = await verifyAuthenticationResponse({
    response: response as AuthenticationResponseJSON,
    credential: {
      id: passkey.credentialId,
      publicKey: new Uint8Array(base64url.decode(passkey.publicKey)),
      counter: passkey.counter,
    },
    ...expectations(settings, challenge),
  }).catch(() => undefined);
  return result?.verified ? result.authenticationInfo.newCounter : undefined;
}
