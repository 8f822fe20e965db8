import { dirname } from 'node:path';
import { ensureSecrets } from '@gatehouse/local';
import { compactDecrypt } from 'jose';
import { describe, expect, test } from 'vitest';
import { describeFile } from '../../src/users/import/report.ts';
import { BCRYPT, lines, oneRow, problemsIn, read, readAll, saved, usersIn } from './reading.ts';

const SEED = 'ORUWIZJAOBXW63BAONSWG4TFOQQDAMJS';
const [TENANT, OBJECT] = ['3f2a9c10-6b7d-4e58-9a21-0c4d5e6f7a8b', '8d1e2f30-4a5b-4c6d-8e7f-901a2b3c4d5e'];
const email = 'ada@example.com';
const json = JSON.stringify;
const report = async (content, options?) => describeFile(await read(content, options)).join('\n');
const subjects = ({ identities }) => identities.map(({ issuer, subject }) => `${issuer} ${subject}`);

describe('Auth0', () => {
  test('its CSV loses one apostrophe from each string, whichever columns were asked for', async () => {
    const expected = [{ email, name: "'t Hooft" }];
    expect(await usersIn(lines('user_id,email,name', `"'auth0|1","'${email}","''t Hooft"`))).toMatchObject(expected);
    expect(await usersIn(lines('Email,Name', `'${email},''t Hooft`))).toMatchObject(expected);
    expect(await usersIn(lines('Email,Name', `${email},'t Hooft`))).toMatchObject(expected);
  });

  const hashLine = (id) => json({ _id: { $oid: id }, email, passwordHash: BCRYPT, tenant: 't', connection: 'c' });

  test('a hash finds a profile whose first identity is another', async () => {
    const profile = { user_id: 'apple|0012.ab.34', email, identities: [{ provider: 'auth0', user_id: 'a1' }] };
    const { entries } = await readAll([hashLine('a1'), json(profile)]);
    expect(entries).toMatchObject([{ user: { password_hash: BCRYPT } }]);
    expect(subjects(entries[0].user)).toEqual(['https://appleid.apple.com 0012.ab.34']);
  });

  test('a hash without its profile is refused, and one file alone says what it lacks', async () => {
    const profile = json({ user_id: 'auth0|a2', email: 'bo@example.com' });
    expect((await readAll([hashLine('a1'), profile])).problems).toMatchObject([
      { text: expect.stringMatching(/^No profile/) },
    ]);
    expect(await report(hashLine('a1'))).toMatch('does not say who is blocked');
    expect(await report(profile)).toMatch('Name the file of hashes too');
  });

  test('Microsoft is linked only with its tenant and object', async () => {
    const [user] = await usersIn(json({ user_id: 'waad|x', email, tenantid: TENANT, oid: OBJECT.toUpperCase() }));
    expect(subjects(user)).toEqual([`https://login.microsoftonline.com ${TENANT}/${OBJECT}`]);
    expect(await report(json({ user_id: 'windowslive|a1b2', email }))).toMatch(
      'Linked to microsoft, which cannot be carried over: 1',
    );
  });

  test.each([
    [{ multifactor: ['guardian'] }, /\(guardian\).*--drop-unusable-factors/],
    [{ mfa_factors: [{ phone: { value: '+15555550100' } }] }, /\(phone\)/],
    [{ custom_password_hash: { algorithm: 'md5', hash: { value: 'ab' } } }, /"md5".*--drop-unusable-hashes/],
    [{ custom_password_hash: { algorithm: 'bcrypt', hash: { value: BCRYPT }, salt: { value: 'x' } } }, /second salt/],
  ])('%j is a bad row', async (fields, message) => {
    expect(await problemsIn(json({ user_id: 'auth0|1', email, ...fields }))).toEqual([expect.stringMatching(message)]);
  });

  test('--drop-unusable-factors keeps the factors that can be imported, and --drop-second-factors none', async () => {
    const file = json([
      { email, mfa_factors: [{ totp: { secret: SEED } }] },
      { email: 'bo@example.com', mfa_factors: [{ phone: { value: '+15555550100' } }] },
    ]);
    const kept = async (options) => (await usersIn(file, options)).map((user) => user.totp_secret !== null);
    expect(await kept({ dropUnusableFactors: true })).toEqual([true, false]);
    expect(await kept({ dropSecondFactors: true, env: {} })).toEqual([false, false]);
    await expect(read(file, { env: { DATABASE_URL: 'postgres://far' } })).rejects.toThrow(/ENCRYPTION_KEYS is not set/);
  });
});

test('without DATABASE_URL, secrets are encrypted with the key of the local stack', async () => {
  const DATA_DIR = dirname(saved(''));
  const key = Buffer.from(ensureSecrets(DATA_DIR).keys.ENCRYPTION_KEYS, 'base64url');
  const [user] = await usersIn(oneRow({ totp_secret: SEED }), { env: { DATA_DIR } });
  const { plaintext, protectedHeader } = await compactDecrypt(user.totp_secret, key);
  expect([Buffer.from(plaintext).toString(), protectedHeader.sub]).toEqual([SEED, user.id]);
});

describe('roles and groups', () => {
  const withRoles = (...lists) =>
    json(lists.map((roles, at) => ({ user_id: `auth0|${at}`, email: `u${at}@example.com`, app_metadata: { roles } })));

  test('become groups, and a role only when that is asked for', async () => {
    const file = withRoles(['admin', 'Équipe Nord', '2']);
    expect(await usersIn(file)).toMatchObject([{ role: 'user', groups: ['admin', 'equipe-nord', '2'] }]);
    expect(await report(file)).toMatch('--role admin=admin');
    expect(await usersIn(file, { role: ['admin=admin'] })).toMatchObject([{ role: 'admin' }]);
    expect(await usersIn(file, { group: ['admin=', '2=two'] })).toMatchObject([{ groups: ['equipe-nord', 'two'] }]);
  });

  test.each([
    [[['編集者']], /cannot keep its name/],
    [[['Sales EU'], ['sales-eu']], /would both be sales-eu/],
    [[['Banned']], /sounds like a lock/],
    [[Array.from({ length: 51 }, (_, at) => `g${at}`)], /50 groups at most/],
  ])('%j needs a decision', async (lists, message) => {
    expect(await problemsIn(withRoles(...lists))).toEqual([expect.stringMatching(message)]);
  });

  test('one that is a lock can be read as that', async () => {
    const column = ['app_metadata.roles[=banned]=disabled'];
    expect(await usersIn(withRoles(['banned', 'a']), { column })).toMatchObject([{ disabled: true, groups: ['a'] }]);
  });
});

describe('Clerk', () => {
  const row = (cells) =>
    oneRow({ email: '', primary_email_address: email, verified_email_addresses: '', ...cells }).replace(
      /^email,|(?<=\n)"",/g,
      '',
    );

  test('a hasher that only looks like bcrypt is refused', async () => {
    const problems = await problemsIn(row({ password_digest: BCRYPT, password_hasher: 'bcrypt_peppered' }));
    expect(problems).toEqual([expect.stringMatching(/"bcrypt_peppered"/)]);
  });

  test('what users can write gives no group', async () => {
    const cells = { public_metadata: '{"role":"editor"}', unsafe_metadata: '{"role":"owner"}' };
    expect(await usersIn(row(cells))).toMatchObject([{ groups: ['editor'], confirmed_at: null }]);
  });
});

describe('Firebase', () => {
  const key = Buffer.alloc(64, 0xfb);
  const config = (signerKey = key.toString('base64')) => ({
    firebaseConfig: saved(json({ signerKey, saltSeparator: 'Bw==', rounds: 8, memoryCost: 14 })),
  });
  const file = (fields = {}) =>
    json({
      users: [
        {
          localId: 'u1',
          email,
          passwordHash: Buffer.alloc(64, 0xff).toString('base64url'),
          salt: 'c2FsdA==',
          ...fields,
        },
      ],
    });

  test('its hashes need the parameters, unless they may be dropped', async () => {
    await expect(read(file())).rejects.toThrow(/--firebase-config FILE.*--drop-unusable-hashes/);
    expect(await usersIn(file(), { dropUnusableHashes: true })).toMatchObject([
      { external_id: 'u1', password_hash: null },
    ]);
  });

  test('a damaged key is refused, and one in place of the file is not repeated', async () => {
    await expect(read(file(), config('abc…'))).rejects.toThrow(/base64_signer_key is missing or damaged/);
    expect(await problemsIn(file(), config(key.toString('base64', 0, 48)))).toEqual([
      expect.stringMatching(/as long as the signer key/),
    ]);
    await expect(read(file(), { firebaseConfig: key.toString('base64') })).rejects.toThrow(
      /^Cannot read the file in --firebase-config: no such/,
    );
  });

  test('a withheld hash is named', async () => {
    expect(await problemsIn(file({ passwordHash: btoa('REDACTED') }), config())).toEqual([
      expect.stringMatching(/withheld/),
    ]);
  });

  test('a claim that is a lock stops the import', async () => {
    const { blockers } = await read(file({ customAttributes: '{"banned":true}' }), config());
    expect(blockers).toEqual([expect.stringMatching(/^customAttributes.banned .* a lock/)]);
  });

  test('a name that shifts the cells of its CSV does not hide the lock', async () => {
    const row = (id, name) => `${id},${id}@example.com,true,,,${name}${','.repeat(18)}1686125350000,,,true,,`;
    expect(await usersIn(lines(row('a', 'Ada')))).toMatchObject([{ disabled: true }]);
    for (const name of ['Ray, Bob', 'x,,', 'x,,,,,'])
      expect((await read(lines(row('a', 'Ada'), row('b', name)))).problems[0].place).toBe('line 2');
  });
});

describe('Keycloak', () => {
  const realm = (user, more = {}) =>
    json({ realm: 'r', ...more, users: [{ username: 'ada', email, enabled: true, realmRoles: [], ...user }] });
  const otp = (settings) => ({
    type: 'otp',
    secretData: json({ value: 'twenty characters ok' }),
    credentialData: json({ subType: 'totp', digits: 6, period: 30, algorithm: 'HmacSHA1', ...settings }),
  });

  test.each([
    { credentials: [otp({ digits: 8 })] },
    { credentials: [otp({ algorithm: 'HmacSHA256' })] },
    { credentials: [otp({ subType: 'hotp' })] },
    { credentials: [{ type: 'webauthn' }] },
    { credentials: [{ type: 'a-plugin' }] },
    { totp: true },
  ])('%j cannot be imported', async (user) => {
    expect(await problemsIn(realm(user))).toEqual([expect.stringMatching(/--drop-unusable-factors/)]);
  });

  test('a user who keeps an authenticator app is told of the rest', async () => {
    expect(await report(realm({ credentials: [otp({}), { type: 'webauthn' }] }))).toMatch(
      'lose the rest (webauthn): 1',
    );
  });

  test('a password that had to be changed does not go on working', async () => {
    const credentials = [
      {
        type: 'Password',
        algorithm: 'pbkdf2',
        hashIterations: 20_000,
        salt: 'c2FsdA==',
        hashedSaltedValue: 'A'.repeat(86),
      },
    ];
    expect((await usersIn(realm({ credentials })))[0].password_hash).toMatch(/^\$pbkdf2-sha1\$i=20000\$/);
    expect(await usersIn(realm({ credentials, requiredActions: ['UPDATE_PASSWORD'] }))).toMatchObject([
      { password_hash: null },
    ]);
  });

  test.each([
    [{ providerId: 'github' }, ['https://github.com 42']],
    [{ providerId: 'github', config: { baseUrl: 'https://git.example.com' } }, []],
    [{ providerId: 'oidc' }, []],
  ])('the alias github for %j gives %j', async (provider, expected) => {
    const user = { federatedIdentities: [{ identityProvider: 'github', userId: '42' }] };
    const [imported] = await usersIn(realm(user, { identityProviders: [{ alias: 'github', ...provider }] }));
    expect(subjects(imported)).toEqual(expected);
  });

  test('a realm without its users is refused', () =>
    expect(read(json({ realm: 'r', groups: [] }))).rejects.toThrow(/no list of users/));
});

describe('Django', () => {
  const user = (fields = {}) => ({
    model: 'auth.user',
    pk: 7,
    fields: {
      password: '!',
      username: 'ada',
      email,
      is_superuser: false,
      date_joined: '2023-06-07T08:09:10Z',
      ...fields,
    },
  });
  const of = (model, fields, owner: unknown = 7) => ({ model, pk: 1, fields: { user: owner, ...fields } });
  const device = { key: 'ab'.repeat(20), step: 30, t0: 0, digits: 6, confirmed: true };

  test.each([7, [['ada']]].flat().map((owner) => [owner]))(
    'the rows of django-otp and allauth find the user %j',
    async (owner) => {
      const dump = [
        of('otp_totp.totpdevice', device, owner),
        user(),
        of('socialaccount.socialaccount', { provider: 'google', uid: '108' }, owner),
        of('account.emailaddress', { email, verified: true }, owner),
      ];
      const [imported] = await usersIn(json(dump));
      expect(imported).toMatchObject({ totp_secret: expect.any(String), confirmed_at: expect.any(String) });
      expect(subjects(imported)).toEqual(['https://accounts.google.com 108']);
    },
  );

  test('a device that was never confirmed is not asked for, and another app’s stops the import', async () => {
    expect(await usersIn(json([user(), of('otp_totp.totpdevice', { ...device, confirmed: false })]))).toMatchObject([
      { totp_secret: null },
    ]);
    const { blockers } = await read(
      json([user(), of('otp_yubikey.yubikeydevice', { private_id: 'abc', confirmed: true })]),
    );
    expect(blockers).toEqual([expect.stringMatching(/^otp_yubikey_yubikeydevice .* a second factor/)]);
  });

  test.each([
    [{ groups: [3] }, /auth\.group/],
    [
      { password: `argon2$argon2id$v=19$m=102400,t=2,p=8$${'a'.repeat(22)}$${'a'.repeat(43)}` },
      /m=102400.*--drop-unusable-hashes/,
    ],
    [{ password: `pbkdf2_sha256$9000000$salt$${'a'.repeat(43)}=` }, /9000000 rounds/],
    [{ password: `scrypt$1048576$salt$8$1$${'a'.repeat(43)}=` }, /N=1048576/],
    [{ password: 'pbkdf2_sha256$1000$salt$YQ==' }, /not bcrypt/],
  ])('%j is a bad row', async (fields, message) => {
    expect(await problemsIn(json([user(fields)]))).toEqual([expect.stringMatching(message)]);
  });
});

describe('Auth.js', () => {
  const users = lines('id,email,emailVerified,image', `u1,${email},,`);
  const accounts = (owner, subject = '42') =>
    lines('userId,type,provider,providerAccountId', `${owner},oauth,github,${subject}`);

  test('identities get the issuer that the settings name', async () => {
    const [user] = await usersIn(users, {
      accounts: saved(accounts('u1')),
      env: { PROVIDER_GITHUB_URL: 'https://git.example.com/' },
    });
    expect(subjects(user)).toEqual(['https://git.example.com 42']);
  });

  test('a subject that a spreadsheet has rounded is not linked', async () => {
    expect(describeFile(await readAll([users, accounts('u1', '1.08E+20')]))).toContainEqual(
      expect.stringMatching(/^Linked to github, which cannot/),
    );
  });

  test('the accounts of other users are refused', () =>
    expect(readAll([users, accounts('u2')])).rejects.toThrow(/No userId/));

  test('a table with passwords keeps the roles that it always gave', async () => {
    expect(await usersIn(oneRow({ emailVerified: '', image: '', password: BCRYPT, role: 'ADMIN' }))).toMatchObject([
      { role: 'admin' },
    ]);
  });
});

test('a duplicate in another file is named with that file', async () => {
  const { problems } = await readAll([oneRow({}), oneRow({})]);
  expect(problems).toMatchObject([{ text: expect.stringMatching(/duplicate of [\da-f-]{36} line 2/) }]);
});
