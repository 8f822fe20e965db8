// The WebAuthn ceremonies, in a Worker of their own. Their library would add a third to the API Worker, whose every
// new isolate must start before it can answer a check. And it parses strangers' CBOR and ASN.1 here, away from the keys.
import type { Passkey } from '@gatehouse/db';
import {
  generateAuthenticationOptions,
  generateRegistrationOptions,
  verifyAuthenticationResponse,
  verifyRegistrationResponse,
  type AuthenticationResponseJSON,
  type RegistrationResponseJSON,
} from '@simplewebauthn/server';
import { decodeAttestationObject, isoBase64URL, isoCBOR, isoUint8Array } from '@simplewebauthn/server/helpers';
import { WorkerEntrypoint } from 'cloudflare:workers';

const TIMEOUT_MS = 300_000;
/** EdDSA, ES256 and RS256. */
const ALGORITHMS = [-8, -7, -257];
const TRANSPORTS = ['ble', 'hybrid', 'internal', 'nfc', 'smart-card', 'usb'];
/** WebAuthn's own bound. */
const MAX_ID_BYTES = 1023;
/** Room for RSA of 8,192 bits. A COSE key may carry any other fields, and the row is read at every sign-in. */
const MAX_KEY_BYTES = 2048;

/** What every step of a ceremony is bound to. */
export interface Ceremony {
  siteName: string;
  relyingParty: string;
  origins: string[];
  challenge: string;
}

export type Credential = Pick<Passkey, 'credentialId' | 'publicKey' | 'counter' | 'transports'>;

export default class WebAuthn extends WorkerEntrypoint {
  registrationOptions(
    ceremony: Ceremony,
    user: { id: string; email: string; name: string | null },
    credentialIds: string[],
  ) {
    return generateRegistrationOptions({
      rpName: ceremony.siteName,
      rpID: ceremony.relyingParty,
      // The authenticator hands this back at sign-in, which is how the user is found with no address typed.
      userID: isoUint8Array.fromUTF8String(user.id),
      userName: user.email,
      userDisplayName: user.name ?? user.email,
      challenge: ceremony.challenge,
      timeout: TIMEOUT_MS,
      attestationType: 'none',
      supportedAlgorithmIDs: ALGORITHMS,
      authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
      excludeCredentials: credentialIds.map((id) => ({ id })),
    });
  }

  /** The new credential, or undefined if the response is invalid. */
  async verifyRegistration(ceremony: Ceremony, response: object): Promise<Credential | undefined> {
    try {
      const { verified, registrationInfo } = await verifyRegistrationResponse({
        response: withoutAttestation(response as RegistrationResponseJSON),
        supportedAlgorithmIDs: ALGORITHMS,
        ...expectations(ceremony),
      });
      if (!verified) return undefined;
      const { id, publicKey, counter, transports } = registrationInfo.credential;
      if (!id || isoBase64URL.toBuffer(id).length > MAX_ID_BYTES || publicKey.length > MAX_KEY_BYTES) return undefined;
      const known = TRANSPORTS.filter((transport) => Array.isArray(transports) && transports.includes(transport));
      return { credentialId: id, publicKey: isoBase64URL.fromBuffer(publicKey), counter, transports: known };
    } catch {
      return undefined;
    }
  }

  signInOptions({ relyingParty, challenge }: Ceremony) {
    return generateAuthenticationOptions({
      rpID: relyingParty,
      challenge,
      timeout: TIMEOUT_MS,
      userVerification: 'required',
    });
  }

  /** The authenticator's new counter, or undefined if the response is invalid. */
  async verifyAssertion(
    ceremony: Ceremony,
    response: object,
    { credentialId, publicKey, counter }: Credential,
  ): Promise<number | undefined> {
    const result = await verifyAuthenticationResponse({
      response: response as AuthenticationResponseJSON,
      credential: { id: credentialId, publicKey: isoBase64URL.toBuffer(publicKey), counter },
      ...expectations(ceremony),
    }).catch(() => undefined);
    return result?.verified ? result.authenticationInfo.newCounter : undefined;
  }
}

function expectations({ challenge, origins, relyingParty }: Ceremony) {
  return {
    expectedChallenge: isoBase64URL.fromUTF8String(challenge),
    expectedOrigin: origins,
    expectedRPID: relyingParty,
    requireUserVerification: true,
  };
}

/** We ask for no attestation and trust none. To check one, the library would fetch the URLs in its certificates. */
function withoutAttestation(credential: RegistrationResponseJSON): RegistrationResponseJSON {
  const authData = decodeAttestationObject(isoBase64URL.toBuffer(credential.response.attestationObject)).get(
    'authData',
  );
  const bare = isoCBOR.encode(
    new Map<string, string | Map<string, never> | Uint8Array>([
      ['fmt', 'none'],
      ['attStmt', new Map<string, never>()],
      ['authData', authData],
    ]),
  );
  return { ...credential, response: { ...credential.response, attestationObject: isoBase64URL.fromBuffer(bare) } };
}
