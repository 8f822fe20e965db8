// Other systems' exports, of any size. The hashes are well formed, but match no password.
import { createHash } from 'node:crypto';

const CREATED = Date.UTC(2024, 0, 31);

const bytes = (index: number, length: number) => createHash('sha512').update(String(index)).digest().subarray(-length);
const base64 = (index: number, length: number) => bytes(index, length).toString('base64');
const hex = (index: number, length: number) => bytes(index, length).toString('hex');
const bcrypt = (index: number) => `$2a$12$${hex(index, 27).slice(1)}`;
const email = (index: number) => `user${index}@example.com`;
const created = (index: number) => new Date(CREATED + index * 60_000);
const lines = (objects: object[]) => objects.map((object) => JSON.stringify(object)).join('\n');

function firebaseUser(index: number) {
  const google = { providerId: 'google.com', rawId: String(1e15 + index), email: email(index) };
  return {
    localId: hex(index, 14),
    email: email(index),
    emailVerified: true,
    displayName: `User ${index}`,
    passwordHash: base64(index, 64),
    salt: base64(index, 10),
    createdAt: String(created(index).getTime()),
    disabled: false,
    providerUserInfo: index % 3 === 0 ? [google] : [],
  };
}

const CONNECTION = 'Username-Password-Authentication';

function auth0Profile(index: number) {
  return {
    user_id: `auth0|${hex(index, 12)}`,
    email: email(index),
    email_verified: true,
    name: `User ${index}`,
    created_at: created(index),
    identities: [{ provider: 'auth0', user_id: hex(index, 12), connection: CONNECTION, isSocial: false }],
    app_metadata: { roles: ['billing'] },
  };
}

function auth0Hash(index: number) {
  return {
    _id: { $oid: hex(index, 12) },
    email: email(index),
    email_verified: true,
    passwordHash: bcrypt(index),
    password_set_date: { $date: created(index) },
    tenant: 'example',
    connection: CONNECTION,
  };
}

function keycloakUser(index: number) {
  const credential = (type: string, secret: object, data: object) => ({
    type,
    createdDate: created(index).getTime(),
    secretData: JSON.stringify(secret),
    credentialData: JSON.stringify(data),
  });
  const cost = { hashLength: ['32'], memory: ['7168'], type: ['id'], version: ['1.3'], parallelism: ['1'] };
  const password = credential(
    'password',
    { value: base64(index, 32), salt: base64(index, 16), additionalParameters: {} },
    { hashIterations: 5, algorithm: 'argon2', additionalParameters: cost },
  );
  const settings = { subType: 'totp', digits: 6, counter: 0, period: 30, algorithm: 'HmacSHA1' };
  const totp = index % 5 === 0;
  return {
    id: hex(index, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
    username: `user${index}`,
    email: email(index),
    emailVerified: true,
    enabled: true,
    createdTimestamp: created(index).getTime(),
    totp,
    credentials: totp ? [password, credential('otp', { value: hex(index, 10) }, settings)] : [password],
    disableableCredentialTypes: [],
    requiredActions: [],
    realmRoles: ['default-roles-shop'],
    notBefore: 0,
    groups: ['/staff/north'],
  };
}

export const FIREBASE_CONFIG = `signer_key: ${base64(0, 64)}, salt_separator: Bw==, rounds: 8, mem_cost: 14`;

/** Each gives the text of its files, for the users with these numbers. */
export const EXPORTS: Record<string, (users: number[]) => string[]> = {
  'A plain table as CSV': (users) => [
    [
      'id,email,name,password_digest,role,created_at',
      ...users.map((each) => [each, email(each), `User ${each}`, bcrypt(each), 0, created(each).toJSON()].join()),
    ].join('\n'),
  ],
  'Firebase, a third with Google': (users) => [JSON.stringify({ users: users.map(firebaseUser) }, null, 2)],
  'Auth0, profiles and hashes, each with a group': (users) => [
    lines(users.map(auth0Profile)),
    lines(users.map(auth0Hash)),
  ],
  'Keycloak, each with a group and a fifth with TOTP': (users) => [
    JSON.stringify({ realm: 'shop', users: users.map(keycloakUser) }, null, 2),
  ],
};
