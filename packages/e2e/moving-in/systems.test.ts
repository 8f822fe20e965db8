import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { internetOf, microsoftIssuer, MockApple, MockGithub, mockMicrosoft } from '../src/scenarios/known-providers.ts';
import { MockProvider, newEmail, newKey, totpCode, useSystem, wrongCode } from '../src/index.ts';
import { fixture, saved, succeed, users } from './cli.ts';

const PLAIN = 'tide pool at noon';
const ACCENTS = 'pässwörd-größe-123';
const SEED = 'ORUWIZJAOBXW63BAONSWG4TFOQQDAMJS';
const SIGNED_UP = new Date('2023-06-07T08:09:10Z');
const FIREBASE = ['--firebase-config', fixture('firebase-config.txt')];

const providers = {
  google: new MockProvider('https://accounts.google.com'),
  github: new MockGithub('https://github.com', 'https://api.github.com'),
  microsoft: mockMicrosoft(),
  apple: new MockApple(),
};
const system = useSystem({
  settings: Object.assign(
    {},
    ...Object.entries(providers).map(([id, each]) => each.settings(id, { ISSUER: undefined })),
  ),
  internet: internetOf(...Object.values(providers)),
});
const variables = () => ({
  DATABASE_URL: system.settings.DATABASE_URL,
  ENCRYPTION_KEYS: system.settings.ENCRYPTION_KEYS,
});
const importing = (...args) => succeed(variables(), 'import', ...args);
const signIn = (email, password, device = system.device()) => device.post('/api/signin', { email, password });
const rowOf = async (email) => (await system.sql('select * from users where email = $1', email))[0];
const phc = (salt, hex) => `$${btoa(salt)}$${Buffer.from(hex, 'hex').toString('base64')}`.replaceAll('=', '');

/** RFC 6070, and sections 11 and 12 of RFC 7914. Firebase's own is in its fixture. */
const VECTORS = [
  ['sha1@vectors.example', 'password', `$pbkdf2-sha1$i=4096${phc('salt', '4b007901b765489abead49d926f721d065a429c1')}`],
  [
    'sha256@vectors.example',
    'Password',
    `$pbkdf2-sha256$i=80000${phc('NaCl', '4ddcd8f60b98be21830cee5ef22701f9641a4418d04c0414aeff08876b34ab56')}`,
  ],
  [
    'scrypt@vectors.example',
    'pleaseletmein',
    `$scrypt$ln=14,r=8,p=1${phc('SodiumChloride', '7023bdcb3afd7348461c06cd81fd38ebfda8fbba904f8e3ea9b543f6545da1f2')}`,
  ],
];

const EXPORTS = {
  Auth0: () => ['auth0-profiles.ndjson', 'auth0-bulk.json', 'auth0-hashes.ndjson'].map(fixture),
  Clerk: () => [fixture('clerk.csv'), '--skip-without-email'],
  Firebase: () => [fixture('firebase.json'), fixture('firebase.csv'), ...FIREBASE],
  Keycloak: () => ['keycloak-users.json', 'keycloak-realm.json'].map(fixture),
  Django: () => [
    fixture('django.json'),
    saved('email,password', ...VECTORS.map(([email, , hash]) => `${email},"${hash}"`)),
  ],
  'Auth.js': () => ['authjs-account.csv', 'authjs-user.csv'].map(fixture),
};
const reports = {};
let stored;

beforeAll(async () => {
  await Promise.all(Object.entries(EXPORTS).map(async ([name, args]) => (reports[name] = await importing(...args()))));
  stored = await system.sql('select * from users');
});

test('each report names its system, and neither they nor the database hold a secret in the clear', () => {
  for (const name in EXPORTS) expect(reports[name]).toContain(`Taken for an export of ${name}.`);
  const [, signerKey] = /signer_key: (.{40})/.exec(readFileSync(fixture('firebase-config.txt'), 'utf8'));
  expect(stored.filter((row) => row.totp_secret)).toHaveLength(3);
  expect(stored.filter((row) => row.password_hash?.startsWith('$firebase'))).toHaveLength(4);
  for (const secret of [signerKey, SEED]) expect(JSON.stringify([stored, reports])).not.toContain(secret);
});

test.each([
  [
    'plain@auth0.example',
    { external_id: 'auth0|64803b26aa01', created_at: SIGNED_UP, confirmed_at: SIGNED_UP, groups: ['admin', 'billing'] },
  ],
  [
    'plain@clerk.example',
    { external_id: 'user_2Qa1', name: 'Tomás Reis', username: 'tomas', confirmed_at: expect.any(Date) },
  ],
  ['totp@clerk.example', { confirmed_at: null }],
  [
    'accents@firebase.example',
    { external_id: 'Xk2accents', name: 'Åsa Berg', created_at: SIGNED_UP, groups: ['admin'] },
  ],
  [
    'plain@firebase-csv.example',
    { name: 'Berg, Jon', created_at: SIGNED_UP, groups: ['editor', 'support', 'billing', 'beta'] },
  ],
  [
    'totp@keycloak.example',
    {
      id: '5b0c7e1a-92d4-4f63-8a10-000000000001',
      created_at: SIGNED_UP,
      groups: ['admin', 'till:refund', 'staff:north'],
    },
  ],
  [
    'million@django.example',
    { external_id: '1', created_at: SIGNED_UP, groups: ['superuser', 'staff', 'content-editors'] },
  ],
  ['unusable@django.example', { password_hash: null }],
  ['google@authjs.example', { external_id: 'cm1a', confirmed_at: SIGNED_UP, groups: ['admin'] }],
])('%s keeps what they had, and is no admin', async (email, expected) => {
  expect(await rowOf(email)).toMatchObject({ role: 'user', ...expected });
});

test.each([
  ['plain@auth0.example', PLAIN],
  ['pbkdf2@auth0-bulk.example', ACCENTS],
  ['scrypt@auth0-bulk.example', PLAIN],
  ['plain@clerk.example', PLAIN],
  ['vector@firebase.example', 'user1password'],
  ['accents@firebase.example', ACCENTS],
  ['plain@firebase-csv.example', PLAIN],
  ['sha512@keycloak.example', ACCENTS],
  ['sha256@keycloak.example', PLAIN],
  ['million@django.example', ACCENTS],
  ['bcrypt@django.example', PLAIN],
  ['scrypt@django.example', ACCENTS],
  ...VECTORS,
])('%s signs in with the old password alone, and then has our hash', async (email, password) => {
  await signIn(email, `y${password.slice(1)}`).expect(401, 'invalid_credentials');
  await signIn(email, password).expect(200);
  expect((await rowOf(email)).password_hash).toMatch(/^\$argon2id\$v=19\$m=19456/);
});

test.each([
  'blocked@auth0.example',
  'disabled@firebase-csv.example',
  'off@keycloak.example',
  'inactive@django.example',
])('%s is still disabled', async (email) => void (await signIn(email, PLAIN).expect(403, 'account_disabled')));

test.each(['totp@auth0-bulk.example', 'totp@clerk.example', 'totp@keycloak.example'])(
  '%s is asked for the code of the same authenticator app',
  async (email) => {
    const device = system.device();
    const { challenge } = (await signIn(email, PLAIN, device).expect(401, 'second_factor_required')).json;
    await device.post('/api/signin', { challenge, code: wrongCode(SEED) }).expect(401);
    await device.post('/api/signin', { challenge, code: totpCode(SEED) }).expect(200);
  },
);

const tid = '3f2a9c10-6b7d-4e58-9a21-0c4d5e6f7a8b';

test.each([
  ['google@auth0.example', 'google', { sub: '108000000000000000001' }],
  ['plain@auth0.example', 'github', { id: 7001 }],
  ['google@firebase.example', 'google', { sub: '108000000000000000002' }],
  ['google@firebase.example', 'apple', { sub: '001234.5f6e7d8c.0912' }],
  ['plain@firebase-csv.example', 'github', { id: 7002 }],
  ['sha256@keycloak.example', 'google', { sub: '108000000000000000003' }],
  ['google@authjs.example', 'google', { sub: '108000000000000000004' }],
  [
    'microsoft@authjs.example',
    'microsoft',
    { iss: microsoftIssuer(tid), sub: 'new', tid, oid: '8d1e2f30-4a5b-4c6d-8e7f-901a2b3c4d5e' },
  ],
])('%s signs in through %s, whatever email address that reports', async (email, id, claims) => {
  const browser = system.device();
  await providers[id].signIn(browser, id, { ...claims, email: newEmail() });
  expect((await browser.get('/api/me').expect(200)).json.email).toBe(email);
});

test('a second run adds nobody, though each encrypts again', async () => {
  expect(await importing(...EXPORTS.Firebase())).toMatch(/left as they are: 5 .*\nImported 0 users/);
});

test('the key of another deployment, and a field that is not understood, each stop the import', async () => {
  const email = newEmail();
  const file = saved('email,otp_seed', `${email},${SEED}`);
  expect(await users(variables(), 'import', file)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/--column otp_seed=totp_secret/),
  });
  const strange = await users(
    { ...variables(), ENCRYPTION_KEYS: newKey() },
    'import',
    file,
    '--column',
    'otp_seed=totp_secret',
  );
  expect(strange).toMatchObject({ code: 1, stderr: expect.stringMatching(/not this deployment’s/) });
  expect(await rowOf(email)).toBeUndefined();
});
