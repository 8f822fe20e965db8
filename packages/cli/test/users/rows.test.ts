import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/users/export/format.ts';
import { describeFile } from '../../src/users/import/report.ts';
import { BCRYPT, lines, oneRow, problemsIn, read, saved, SCRYPT, usersIn, userWith } from './reading.ts';

const [PAST, FUTURE] = ['2020-01-01T00:00:00Z', '2999-01-01T00:00:00Z'];
const UUID = '0b9f6a52-3c1d-4e7a-9b20-5d8c7f1e4a63';

describe('roles', () => {
  test.each([
    ['0', 'user'],
    ['1', 'manager'],
    ['2.0', 'admin'],
    ['1E+00', 'manager'],
    [' Admin', 'admin'],
    ['', 'user'],
    ['authenticated', 'user'],
    ['admin, user', 'admin'],
  ])('"%s" is %s', async (role, expected) => {
    expect((await userWith({ role })).role).toBe(expected);
  });

  test.each(['3', 'service_role', 'superadmin', 'user,editor', 'constructor'])('%s is not guessed at', async (role) => {
    expect(await problemsIn(oneRow({ role }))).toEqual([expect.stringMatching(/^line 2: role .*--role/)]);
  });

  test('--role names new ones and overrules the usual ones', async () => {
    const file = lines('email,role', 'a@example.com,Editor', 'b@example.com,2', 'c@example.com,0');
    const users = await usersIn(file, { role: ['editor=manager', '2=user', '0=admin'] });
    expect(users.map(({ role }) => role)).toEqual(['manager', 'user', 'admin']);
    await expect(read(file, { role: ['editor=boss'] })).rejects.toThrow(/OLD=NEW/);
  });

  test('flags and metadata give none, and the report says so', async () => {
    const file = await read(oneRow({ is_admin: true, raw_user_meta_data: '{"role":"admin"}' }));
    expect(file.entries[0].user.role).toBe('user');
    expect(describeFile(file)).toContainEqual(expect.stringMatching(/give none: is_admin$/));
  });
});

describe('groups', () => {
  test.each(['Editors, team:a', 'editors;team:a;', '{editors,team:a}', '["editors","team:a","Editors"]'])(
    '%s is two',
    async (groups) => {
      expect((await userWith({ groups })).groups).toEqual(['editors', 'team:a']);
    },
  );

  test.each(['Sales Team', '[1]', '["a"', '{"a":1}', Array.from({ length: 51 }, (_, n) => n).join()])(
    '%s is not guessed at, and is reported without stopping the import',
    async (groups) => {
      const { entries, problems, notes } = await read(oneRow({ groups }));
      expect([entries[0].user.groups, problems]).toEqual([[], []]);
      expect([...notes.keys()]).toEqual([expect.stringMatching(/^Groups left out/)]);
    },
  );
});

describe('users who were locked out', () => {
  test.each([
    { disabled: 'TRUE' },
    { banned: 1 },
    { banned: 't', banExpires: FUTURE },
    { banned: 't', banExpires: PAST, disabled: 't' },
    { banned_until: FUTURE },
    { banned_until: 'infinity' },
    { locked_at: PAST },
    { 'Suspended At': PAST },
    { is_active: 'no' },
    { status: 'Blocked' },
    { state: 'banned' },
  ])('%j comes in disabled', async (cells) => {
    expect((await userWith(cells)).disabled).toBe(true);
  });

  test.each([
    { banned: 'f' },
    { banned: 't', banExpires: PAST },
    { banned_until: PAST },
    { state: 'Ohio' },
    { deleted_at: 'null' },
  ])('%j comes in active', async (cells) => expect((await userWith(cells)).disabled).toBe(false));

  test.each([{ deleted_at: PAST }, { discarded_at: PAST }, { is_deleted: 1 }, { status: 'deleted' }])(
    '%j is left out',
    async (cells) => expect(await read(oneRow(cells))).toMatchObject({ entries: [], leftOut: { deleted: ['line 2'] } }),
  );

  test.each([{ banned: 'maybe' }, { status: 3 }, { banned_until: 'soon' }, { deleted_at: '#####' }])(
    '%j is a bad row',
    async (cells) => expect(await read(oneRow(cells))).toMatchObject({ entries: [], problems: [{ place: 'line 2' }] }),
  );

  test('a deleted user is no duplicate of whoever has the email address now', async () => {
    expect(await usersIn(lines('email,deleted_at', `a@example.com,${PAST}`, 'a@example.com,'))).toHaveLength(1);
  });
});

describe('ids', () => {
  test('a UUID is kept, and any other id becomes the external id', async () => {
    expect(await userWith({ id: UUID.toUpperCase() })).toMatchObject({ id: UUID, external_id: null });
    expect(await userWith({ id: '007' })).toMatchObject({ external_id: '007' });
    expect(await userWith({ id: '12.0' })).toMatchObject({ external_id: '12' });
  });

  test('the new id cannot be worked out from the email address and the old id', async () => {
    const [one, other] = [await userWith({ id: 1, password: BCRYPT }), await userWith({ id: 1, password: SCRYPT })];
    expect(one.id).not.toBe(other.id);
  });

  test('one that a spreadsheet has rounded is refused', async () => {
    expect(await problemsIn(oneRow({ id: '1.23457E+17' }))).toEqual([expect.stringMatching(/rounded/)]);
  });

  test('duplicates name both lines, however they are spelled', async () => {
    const rows = ['1,a@bücher.example,ada', '2, A@XN--BCHER-KVA.example,', '1,b@example.com,', '4,c@example.com,ADA'];
    expect(await problemsIn(lines('id,email,username', ...rows))).toEqual([
      'line 3: The address "a@xn--bcher-kva.example" is a duplicate of line 2.',
      'line 4: The id "1" is a duplicate of line 2.',
      'line 5: The username "ada" is a duplicate of line 2.',
    ]);
  });
});

describe('passwords', () => {
  test.each([
    [BCRYPT.replace('$10$', '$15$'), /cost is 15/],
    [`$argon2id$v=19$m=262144,t=3,p=1$${'a'.repeat(22)}$${'a'.repeat(43)}`, /m=262144/],
    ['correct horse battery', /not bcrypt/],
    [BCRYPT.slice(0, -1), /not bcrypt/],
  ])('%s is refused without being repeated', async (password, message) => {
    const [problem] = await problemsIn(oneRow({ password }));
    expect(problem).toMatch(/^line 2: password: /);
    expect(problem).toMatch(message);
    expect(problem).not.toContain(password.slice(-12));
  });

  test('two different hashes for one user are refused', async () => {
    const problems = await problemsIn(oneRow({ password_digest: BCRYPT, encrypted_password: SCRYPT }));
    expect(problems).toEqual([expect.stringMatching(/several password hashes/)]);
  });

  const user = { id: 'u1', email: 'a@example.com', emailVerified: true, image: null };
  const accounts = [
    { id: 'a1', userId: 'u1', providerId: 'github', password: null },
    { id: 'a2', userId: 'u1', providerId: 'credential', password: SCRYPT },
  ];

  test.each(
    Object.entries({
      'beside the users': { user: [user], account: accounts },
      'inside each user': [{ ...user, accounts }],
      'inside the only user': { ...user, accounts },
      'joined to the users': [{ ...user, ...accounts[1] }],
    }),
  )('Better Auth’s accounts are found %s', async (_, json) => {
    expect(await usersIn(JSON.stringify(json))).toMatchObject([{ external_id: 'u1', password_hash: SCRYPT }]);
  });

  test('Better Auth’s users are refused without their own accounts', async () => {
    const strangers = saved(JSON.stringify([{ ...accounts[1], userId: 'u2' }]));
    await expect(read(JSON.stringify([user]))).rejects.toThrow(/--accounts FILE/);
    await expect(read(JSON.stringify([user]), { accounts: strangers })).rejects.toThrow(/No userId/);
  });
});

test.each([{ twoFactorEnabled: true }, { otp_required_for_login: 't' }, { totp_secret: 'JBSWY3DP' }])(
  'the second factor in %j is dropped only when asked, and then named',
  async (cells) => {
    expect(await problemsIn(oneRow(cells))).toEqual([expect.stringMatching(/--drop-second-factors/)]);
    const file = await read(oneRow(cells), { dropSecondFactors: true });
    expect(file.entries[0].user.totp_secret).toBeNull();
    expect(describeFile(file)).toContain('Second factor dropped: 1 (line 2)');
  },
);

test('a later version of our export, and a damaged passkey, are refused', async () => {
  expect(await problemsIn(oneRow({ gatehouse_export: VERSION + 1 }))).toEqual([expect.stringMatching(/Upgrade/)]);
  expect(await problemsIn(oneRow({ gatehouse_export: 1, passkeys: '[{}]' }))).toEqual([
    expect.stringMatching(/passkeys/),
  ]);
});

const LINKED = {
  id: '7d0f6c3e-5b1a-4c39-9d52-0a8e4f6b2c17',
  provider: 'github',
  issuer: 'https://github.com',
  subject: '583231',
  email: null,
  createdAt: '2026-01-31T09:30:00.000Z',
};

test.each([
  ['de-AT', 'de'],
  ['pt_BR', 'pt-BR'],
  ['English', null],
])('the language %j is read as %j', async (language, locale) => {
  expect(await userWith({ language })).toMatchObject({ locale });
});

test('an export of version 1 has no identities, and another system’s are not read', async () => {
  const none = { identities: [], used_mailed_code: false };
  expect(await userWith({ gatehouse_export: 1 })).toMatchObject(none);
  const cells = { identities: JSON.stringify([LINKED]), used_mailed_code: 'TRUE' };
  expect(await userWith(cells)).toMatchObject(none);
  expect(await userWith({ ...cells, gatehouse_export: 2 })).toMatchObject({
    identities: [LINKED],
    used_mailed_code: true,
  });
});

test.each([
  { subject: '' },
  { subject: 'a\0' },
  { subject: '\ud800' },
  { issuer: null },
  { id: '1' },
  { createdAt: 'today' },
])('an identity with %j is refused', async (damage) => {
  const row = oneRow({ gatehouse_export: 2, identities: JSON.stringify([{ ...LINKED, ...damage }]) });
  expect(await problemsIn(row)).toEqual([expect.stringMatching(/^line 2: identities .*not as Gatehouse exported/)]);
});

test('identities survive a row that lost its version, and a time that was written anew', async () => {
  const identities = JSON.stringify([{ ...LINKED, createdAt: '2026-01-31 15:00:00+0530' }]);
  expect((await userWith({ gatehouse_export: '', identities })).identities).toEqual([LINKED]);
});

test('two users cannot share an identity, though they may share a subject', async () => {
  const users = [LINKED, { ...LINKED, issuer: 'https://git.example.com' }, LINKED].map((identity, index) =>
    JSON.stringify({ gatehouse_export: 2, email: `user${index}@example.com`, identities: [identity] }),
  );
  expect(await problemsIn(lines(...users))).toEqual([
    'line 3: The identity "583231 at https://github.com" is a duplicate of line 1.',
  ]);
});

test('a message shows control characters without sending them to the terminal', async () => {
  const [problem] = await problemsIn(oneRow({ name: 'Ada\x1b[2J' }));
  expect(problem).toBe('line 2: name "Ada\\u001b[2J": A name cannot hold control characters.');
});
