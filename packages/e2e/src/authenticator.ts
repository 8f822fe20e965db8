import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { encodeCBOR, type CBORType } from '@levischuck/tiny-cbor';
import type { Device } from './device.ts';
import type { User } from './system.ts';

const FLAGS = { userPresent: 0x01, userVerified: 0x04, hasCredential: 0x40 };

/** What a real browser and authenticator would send. A test can override each value. */
export interface Ceremony {
  origin: string;
  rpId: string;
  verified: boolean;
  /** Passkeys that sync between devices always say 0. */
  counter: number;
  userHandle: string;
  /** Further fields of a new public key. */
  keyFields?: [number, CBORType][];
}

const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest();
const encode = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64url');
const cbor = (entries: [string | number, CBORType][]) => encodeCBOR(new Map(entries));

/** One ES256 passkey in software, with the browser's part of WebAuthn. */
export class Authenticator {
  id = encode(randomBytes(16));
  readonly #keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  readonly #honest: Ceremony;

  constructor(origin: string) {
    this.#honest = { origin, rpId: new URL(origin).hostname, verified: true, counter: 0, userHandle: '' };
  }

  /** Answers creation options, as `navigator.credentials.create` does. */
  create(options: { challenge: string; user: { id: string } }, bent: Partial<Ceremony> = {}) {
    this.#honest.userHandle = options.user.id;
    const ceremony = { ...this.#honest, ...bent };
    const { x = '', y = '' } = this.#keys.publicKey.export({ format: 'jwk' });
    // COSE: an EC2 key, for ES256, on P-256.
    const publicKey = cbor([
      [1, 2],
      [3, -7],
      [-1, 1],
      [-2, Buffer.from(x, 'base64url')],
      [-3, Buffer.from(y, 'base64url')],
      ...(ceremony.keyFields ?? []),
    ]);
    const id = Buffer.from(this.id, 'base64url');
    const noModel = Buffer.alloc(16);
    const authData = Buffer.concat([
      authenticatorData(ceremony, FLAGS.hasCredential),
      noModel,
      Buffer.of(id.length >> 8, id.length & 0xff),
      id,
      publicKey,
    ]);
    return this.#credential({
      clientDataJSON: encode(clientData('webauthn.create', options.challenge, ceremony)),
      attestationObject: encode(
        cbor([
          ['fmt', 'none'],
          ['attStmt', new Map()],
          ['authData', authData],
        ]),
      ),
      transports: ['internal'],
    });
  }

  /** Answers request options, as `navigator.credentials.get` does. */
  get(options: { challenge: string }, bent: Partial<Ceremony> = {}) {
    const ceremony = { ...this.#honest, ...bent };
    const [data, client] = [authenticatorData(ceremony), clientData('webauthn.get', options.challenge, ceremony)];
    return this.#credential({
      clientDataJSON: encode(client),
      authenticatorData: encode(data),
      signature: encode(sign('sha256', Buffer.concat([data, sha256(client)]), this.#keys.privateKey)),
      userHandle: ceremony.userHandle,
    });
  }

  /** Fetches a challenge and signs it: the body for `/api/signin` or `/api/tokens`. */
  async signInBody(device: Device, bent?: Partial<Ceremony>) {
    return { passkey: this.get((await device.post('/api/signin/passkey_options').expect(200)).json, bent) };
  }

  #credential(response: object) {
    return { id: this.id, rawId: this.id, type: 'public-key', clientExtensionResults: {}, response };
  }
}

function authenticatorData({ rpId, verified, counter }: Ceremony, moreFlags = 0): Buffer {
  const rest = Buffer.of(FLAGS.userPresent | (verified ? FLAGS.userVerified : 0) | moreFlags, 0, 0, 0, 0);
  rest.writeUInt32BE(counter, 1);
  return Buffer.concat([sha256(rpId), rest]);
}

function clientData(type: string, challenge: string, { origin }: Ceremony): Buffer {
  return Buffer.from(JSON.stringify({ type, challenge, origin, crossOrigin: false }));
}

/** Adds a passkey to the account. `code` is needed if TOTP is on. */
export async function addPasskey({ device, password }: User, code?: string): Promise<Authenticator> {
  const authenticator = new Authenticator(device.baseUrl);
  const options = await device.post('/api/me/passkeys/options', { current_password: password, code }).expect(200);
  await device.post('/api/me/passkeys', { name: 'Laptop', credential: authenticator.create(options.json) }).expect(201);
  return authenticator;
}
