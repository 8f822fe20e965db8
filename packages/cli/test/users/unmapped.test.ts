import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeFile } from '../../src/users/import/report.ts';
import {
  BCRYPT,
  lines,
  oneRow,
  problemsIn,
  read,
  readAll,
  saved,
  usersIn,
  userWith,
  readUserFiles,
} from './reading.ts';

const [PAST, FUTURE] = ['2020-01-01T00:00:00Z', '2999-01-01T00:00:00Z'];
const SEED = 'ORUWIZJAOBXW63BAONSWG4TFOQQDAMJS';
const OPAQUE = 'c2VjcmV0IHRoYXQgbm8gbWVzc2FnZSBzaG93cw==';
const asJson = (fields) => JSON.stringify([{ email: 'ada@example.com', ...fields }]);
/** Nested values become JSON in a cell, as a database exports them. */
const asCsv = (fields) =>
  oneRow(
    Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [name, typeof value === 'object' ? JSON.stringify(value) : value]),
    ),
  );

/** The values of an option that a message offers, as a shell reads them. */
function offered(blockers, option) {
  const words = [...blockers.join(' ').matchAll(new RegExp(`${option} ((?:'[^']*'|\\\\')+|[\\w.=:-]*\\w)`, 'g'))];
  return words.map(([, word]) => execFileSync('sh', ['-c', `printf %s ${word}`], { encoding: 'utf8' }));
}

/**
 * Checks that the fields stop an import, and that the --ignore-column which is offered lets it go on. Gives the user as
 * mapped.
 */
async function stopped(fields, looks) {
  for (const content of [asCsv(fields), asJson(fields)]) {
    const { blockers } = await read(content);
    expect(blockers[0]).toMatch(`looks like ${looks}`);
    for (const secret of [SEED, OPAQUE, BCRYPT.slice(7)]) expect(blockers.join()).not.toContain(secret);
    await usersIn(content, { ignoreColumn: offered(blockers, '--ignore-column') });
  }
  const { blockers } = await read(asJson(fields));
  const column = offered(blockers, '--column');
  return column.length > 0 ? read(asJson(fields), { column }) : undefined;
}

describe('a field that is not understood stops the import, until it is mapped or ignored as the message says', () => {
  test.each([
    { block: 1 },
    { suspended_till: FUTURE },
    { lockUntil: FUTURE },
    { is_locked_out: true },
    { islockedout: 't' },
    { fraud_frozen_on: PAST },
    { ban_reason: 'Spam' },
    { accountNonLocked: false },
    { can_login: 0 },
    { prohibit_login: true },
    { Gesperrt: 'ja' },
    { 禁用: 1 },
    { spam: 1 },
    { locked_due_to_failed_attempts: true },
    { disabled_for_billing: true },
    { blocked: false, locked_on: PAST },
    { lock_expires: FUTURE },
    { DeleteAt: 1577872800000 },
    { account_on_hold: 1 },
    { nsAccountLock: 'TRUE' },
    { deleted_on: PAST },
    { state: 'ldap_blocked' },
    { UserStatus: 'COMPROMISED' },
    { lifecycleState: 'USER_STATE_LOCKED' },
    { tier: 'banned' },
    { tags: ['vip', 'suspended'] },
    { raw_user_meta_data: { name: 'Ada', banned: true } },
    { app: { moderation: { disabled: true } } },
    { account: { active: false } },
    { attributes: { locked: ['true'] } },
    { Attributes: [{ Name: 'custom:banned', Value: 'true' }] },
    { extra: JSON.stringify({ deep: JSON.stringify({ is_suspended: 1 }) }) },
    { expiry: 1577872800000 },
    { valid_until: PAST, remember_token: OPAQUE },
    { account_ends_on: PAST },
    { allow_login: 'off' },
    { blocked_by_court_order: true },
    { access: 'revoked' },
    { review: { outcome: { parsed: 'SUSPENDED' } } },
    { flags: 'vip|locked' },
    { "it's banned; $(exit 1)": true },
  ])('the lock %j', async (fields) => {
    const mapped = await stopped(fields, 'a lock');
    expect(mapped).toMatchObject({ blockers: [], problems: [], entries: [{ user: { disabled: true } }] });
  });

  test.each([
    { otp_secret: SEED },
    { google2fa_secret: SEED.toLowerCase() },
    { twofactorsecret: SEED },
    { tfa_secret: SEED },
    { secret_key: SEED },
    { x7: SEED },
    { services: { twoFactorAuthentication: { secret: SEED } } },
    { credentials: { totp: { config: { totp_url: `otpauth://totp/Shop:ada?secret=${SEED}&digits=6` } } } },
    { methods: [{ type: 'totp', seed: SEED }] },
  ])('the authenticator app %j', async (fields) => {
    const mapped = await stopped(fields, 'a second factor');
    expect(mapped).toMatchObject({ problems: [], entries: [{ user: { totp_secret: expect.stringMatching(/^ey/) } }] });
  });

  test.each([
    { two_factor_secret: OPAQUE },
    { encrypted_otp_secret: OPAQUE },
    { uses2FA: true },
    { mfa: true },
    { mfa_disabled: false },
    { skip2FA: 0 },
    { mfa: { exempt: 'no' } },
    { sms_auth: true },
    { guard: '2fa' },
    { backup_codes: ['a1b2c3d4'] },
    { yubikey_id: 'cccccbhuinjd' },
    { MFAOptions: [{ DeliveryMedium: 'SMS' }] },
    { factors: [{ factor_type: 'phone', status: 'verified' }] },
    { twoFactor: { methods: [{ method: 'email' }] } },
    { login_method: 'webauthn' },
    { mfa_enabled: false, webauthn_credentials: [{ public_key: OPAQUE }] },
    { settings: { security: { two_step_verification: 'on' } } },
  ])('the second factor %j, which --drop-second-factors drops too', async (fields) => {
    await stopped(fields, 'a second factor');
    const file = await read(asJson(fields), { dropSecondFactors: true });
    expect(file.blockers).toEqual([]);
    expect(describeFile(file)).toContain('Second factor dropped: 1 (line 1)');
  });

  test.each([
    { pw: BCRYPT },
    { x7: BCRYPT },
    { password_set: BCRYPT },
    { password: '', crypted_password: BCRYPT },
    { services: { local: { bcrypt: BCRYPT } } },
    { credentials: { password: { config: { hashed_password: BCRYPT } } } },
  ])('the password %j', async (fields) => {
    const mapped = await stopped(fields, 'a password');
    expect(mapped).toMatchObject({ blockers: [], entries: [{ user: { password_hash: BCRYPT } }] });
  });

  test.each([
    [{ user_pass: `$P$B${'a'.repeat(30)}` }, 'phpass'],
    [{ user_pass: `$wp${BCRYPT.replace('2a', '2y')}` }, 'WordPress'],
    [{ pass: `$S$D${'a'.repeat(51)}` }, 'Drupal'],
    [{ userPassword: `{SSHA}${OPAQUE}` }, 'LDAP'],
    [{ hash: OPAQUE, salt: 'abc' }, 'its format'],
    [{ passwd: OPAQUE }, 'its format'],
    [{ x7: BCRYPT.replace('10', '16') }, 'its format'],
    [{ x7: `sha256:1000:${OPAQUE}:${OPAQUE}` }, 'its format'],
    [{ secret: 'a1'.repeat(16) }, 'its format'],
    [{ Contraseña: OPAQUE }, 'its format'],
  ])('the password %j, which cannot be checked', async (fields, format) => {
    expect(await stopped(fields, 'a password')).toBeUndefined();
    expect((await read(asJson(fields))).blockers).toEqual([expect.stringContaining(format)]);
  });

  test.each([
    { must_change_password: true },
    { pwdReset: 'TRUE' },
    { password_login_enabled: false },
    { passwordChangeRequired: true },
    { UserStatus: 'FORCE_CHANGE_PASSWORD' },
  ])('the temporary password %j', async (fields) => {
    const mapped = await stopped({ password: BCRYPT, ...fields }, 'a demand for a new password');
    expect(mapped).toMatchObject({ blockers: [], entries: [{ user: { password_hash: null } }] });
  });

  test('an account or a password that has run out', async () => {
    await stopped({ shadowExpire: 18000 }, 'a lock');
    const later = asJson({ expiry: FUTURE });
    expect(describeFile(await read(later))).toContain('Were to run out by expiry, and do not here: 1 (line 1)');
    const mapped = await read(later, { column: ['expiry=disabled_from'] });
    expect(mapped.entries).toMatchObject([{ user: { disabled: false } }]);
    expect(describeFile(mapped)).toContain('Were to be disabled later, and are not here: 1 (line 1)');
    await stopped({ password: BCRYPT, password_expires_at: PAST }, 'a demand for a new password');
  });

  test('a status whose codes differ', async () => {
    const file = lines('email,user_status', 'a@example.com,0', 'b@example.com,2', 'c@example.com,3');
    expect((await read(file)).blockers).toEqual([expect.stringMatching(/^user_status .* It has 0, 2, 3\./)]);
    const column = ['user_status[=2]=disabled'];
    expect((await read(file, { column })).blockers).toHaveLength(1);
    const users = await usersIn(file, { column, ignoreColumn: ['user_status'] });
    expect(users.map(({ disabled }) => disabled)).toEqual([false, true, false]);
  });

  test('a table of its own, in the same file or another', async () => {
    const users = [1, 2].map((id) => ({ id, email: `u${id}@example.com` }));
    const bans = [{ user_id: 2, reason: 'Spam' }];
    expect((await read(JSON.stringify({ users, bans }))).blockers[0]).toMatch(/^bans .* a lock \(1 row/);
    const mapped = await usersIn(JSON.stringify({ users, bans }), { column: ['bans[=*]=disabled'] });
    expect(mapped.map(({ disabled }) => disabled)).toEqual([false, true]);

    const tied = JSON.stringify({ users, banned_users: [{ user_id: 2 }] });
    expect((await read(tied)).blockers).toEqual([expect.stringMatching(/^banned_users .* a lock \(1 row/)]);

    const listed = JSON.stringify({ users, banned_users: ['u2@example.com'] });
    expect((await read(listed)).blockers).toEqual([expect.stringMatching(/^The list banned_users/)]);
    await usersIn(listed, { ignoreColumn: ['banned_users'] });

    const { blockers } = await readAll([JSON.stringify(users), lines('user_id,active', '2,f')]);
    expect(blockers).toEqual([expect.stringMatching(/\.active .* a lock \(1 row/)]);
  });

  test.each(['banned_users', 'banned-users-last', 'Suspensions (2)'])(
    'a file of ids that is named %s',
    async (name) => {
      const users = saved(lines('id,email', '1,a@example.com', '2,b@example.com'));
      const ids = join(dirname(users), `${name}.csv`);
      writeFileSync(ids, lines('user_id', '2'));
      const { blockers } = await readUserFiles([users, ids]);
      expect(blockers).toEqual([expect.stringMatching(/a lock \(1 row/)]);
      const { entries } = await readUserFiles([users, ids], { column: offered(blockers, '--column') });
      expect(entries.map(({ user }) => user.disabled)).toEqual([false, true]);
    },
  );

  test('an ignored table, a list that is not read and rows that find no user are all named', async () => {
    const bans = [1, 9].map((user_id) => ({ user_id, reason: 'Spam' }));
    const content = JSON.stringify({
      users: [{ id: 1, email: 'a@example.com' }],
      bans,
      owners: [{ email: 'b@example.com' }],
    });
    const file = await read(content, { ignoreColumn: ['bans'] });
    expect(file.blockers).toEqual([]);
    expect(describeFile(file)).toEqual(
      expect.arrayContaining([
        'Rows of "bans" that belong to no user: 1, from line 1, entry 2',
        'Lists ignored: owners',
        'Ignored as asked: bans',
      ]),
    );
  });

  test('--ignore-column covers only what it names', async () => {
    const content = asJson({ meta: { banned: true, otp_secret: SEED } });
    expect((await read(content, { ignoreColumn: ['meta.banned'] })).blockers).toEqual([
      expect.stringMatching(/^meta.otp_secret/),
    ]);
  });
});

describe('the import is not stopped by', () => {
  const hashed = { password_digest: BCRYPT };
  test.each(
    Object.entries({
      'Rails’s own columns': {
        lock_version: 3,
        remember_digest: BCRYPT,
        activation_digest: BCRYPT,
        reset_digest: BCRYPT,
        activated: true,
        webauthn_id: OPAQUE,
      },
      'Devise’s': {
        reset_password_token: OPAQUE,
        reset_password_sent_at: PAST,
        unlock_token: OPAQUE,
        failed_attempts: 2,
        locked_at: null,
        password_changed_at: PAST,
        invitation_token: OPAQUE,
      },
      'a secret that was never turned on': {
        otp_required_for_login: false,
        otp_secret: SEED,
        otp_backup_codes: [BCRYPT],
        consumed_timestep: 5,
      },
      'the same under other names': { use_2fa: 0, two_factor_secret: OPAQUE, mfa: { enabled: false, method: 'sms' } },
      'factors that nobody has': {
        two_factor_secret: null,
        mfa_factors: [],
        mfa_method: 'none',
        totp: {},
        two_factor_grace_period: 48,
        mfa_prompt_dismissed_at: PAST,
        otp: '481516',
        otp_expires_at: PAST,
      },
      'a factor that was never confirmed': { factors: [{ factor_type: 'totp', status: 'unverified' }] },
      'Supabase’s': {
        aud: 'authenticated',
        recovery_token: OPAQUE,
        reauthentication_token: OPAQUE,
        email_change_confirm_status: 0,
        is_sso_user: false,
        raw_app_meta_data: { provider: 'email', providers: ['email'] },
        raw_user_meta_data: { email_verified: true, phone_verified: false },
      },
      'ASP.NET’s': {
        LockoutEnabled: 1,
        LockoutEnd: PAST,
        AccessFailedCount: 3,
        SecurityStamp: SEED,
        TwoFactorEnabled: 0,
      },
      'a ban that is over': {
        banned: true,
        banExpires: PAST,
        banReason: 'Spam',
        banned_by: 7,
        suspended_till: PAST,
        unlocked_at: PAST,
      },
      'a lock that was read': { disabled: true, frozen: true },
      'locks on other things': {
        notifications_disabled: true,
        email_blocked: true,
        blocked_users: [4, 5],
        subscription_status: 'suspended',
        newsletter_active: false,
        username_locked: true,
        prefs: { digest: { enabled: false }, sounds_disabled: true },
        card: { status: 'blocked' },
        trial_expires_at: PAST,
        last_locked_at: PAST,
      },
      'words that only look alike': {
        clock: '24h',
        footprint: 3,
        bank: 'Nordbank',
        banner: 'a.png',
        block_size: 4,
        forgotpassword_at: PAST,
        passport: 'X1234567',
        season_pass: 'gold',
        bypass: 'yes',
        avatar_hash: OPAQUE,
        passwordless: 'always',
        last_active_at: PAST,
      },
      'what people wrote': {
        nickname: 'Blocked',
        bio: 'I was banned from chess',
        city: 'Frozen',
        state: 'Ohio',
        teams: [{ name: 'Banned Books', id: 1 }],
      },
      'a code that confirmed an address': {
        otp_hash: BCRYPT,
        otp_verified: true,
        otp_type: 'signup',
        resetOtp: 'a1b2c3',
      },
      'other digests and secrets': { magic_link_digest: BCRYPT, digest: 'weekly', secret: OPAQUE },
      'an end that is ahead, or not the account’s': {
        expired_at: FUTURE,
        password_expires_at: FUTURE,
        cancelled_at: PAST,
      },
      'an expiry that is a token’s': { provider: 'github', oauth_token: OPAQUE, expires_at: PAST },
      'a switch that is the other way round': { mfa_disabled: true, mfa_prompt_disabled: false, dark_mode: 'disabled' },
      'the same beside one that says more': { skip_mfa: false, mfa_enabled: false },
      'what Okta says of everybody': {
        credentials: { password: {}, provider: { type: 'OKTA', name: 'OKTA' } },
        _links: { suspend: { href: 'https://example.com/suspend', method: 'POST' } },
      },
      'a row of WordPress’s usermeta that is off': {
        usermeta: [{ umeta_id: 3, user_id: 1, meta_key: 'user_locked', meta_value: 'no' }],
      },
      'an address': { block: 12, address: { block: 'B', state: 'Lagos' } },
      'a status that everybody has': { user_status: 0, account_state: 'active' },
      'what happened once': {
        sessions: [{ revoked: true, mfa: true }],
        audit_log: [{ type: 'locked' }],
        password_history: [BCRYPT],
      },
      'an old hash beside the one in use': { ...hashed, legacy_password: OPAQUE, must_change_password: false },
      'facts about a password': {
        has_password: false,
        password_set: true,
        password_updated: PAST,
        password_algorithm: 'bcrypt',
        password_salt: OPAQUE,
      },
    }),
  )('%s', async (_, fields) => {
    for (const content of [asJson(fields), asCsv(fields), asJson({ ...hashed, ...fields })])
      expect(await usersIn(content)).toHaveLength(1);
  });

  test('Better Auth’s other tables', async () => {
    const user = [{ id: 'u1', email: 'a@example.com', emailVerified: true, image: null, twoFactorEnabled: false }];
    const tables = {
      account: [{ userId: 'u1', providerId: 'github', accountId: '1', accessTokenExpiresAt: PAST }],
      session: [{ userId: 'u1', expiresAt: PAST }],
      apikey: [{ userId: 'u1', enabled: false }],
      twoFactor: [{ userId: 'u1', secret: OPAQUE, backupCodes: OPAQUE }],
      role: [{ userId: 'u1', name: 'owner' }],
      verification: [{ identifier: 'reset-password:1' }],
    };
    expect(await usersIn(JSON.stringify({ user, ...tables }))).toMatchObject([{ role: 'user' }]);
  });
});

test('what is lost without making an account weaker is named in the report', async () => {
  const fields = {
    password: BCRYPT,
    salt: 'abc',
    is_admin: true,
    meta: { roles: ['admin'] },
    google_id: '1',
    provider: 'github',
    wp_capabilities: 'a:1:{s:13:"administrator";b:1;}',
    language: 'Plain English',
  };
  expect(describeFile(await read(asJson(fields)))).toEqual(
    expect.arrayContaining([
      'Have a salt that is not read, so their password may not match: 1 (line 1)',
      'Had power by is_admin, which gives none here: 1 (line 1)',
      'Had power by meta.roles, which gives none here: 1 (line 1)',
      'Had power by wp_capabilities, which gives none here: 1 (line 1)',
      'Language left out, since it is no tag such as de or pt-BR: 1 (line 1)',
      'Linked to google, which is not carried over: 1 (line 1)',
      'Linked to github, which is not carried over: 1 (line 1)',
      expect.stringMatching(/old id.*--column NAME=id/),
      expect.stringMatching(/time of sign-up.*--column NAME=created_at/),
    ]),
  );
});

describe('--column', () => {
  test('reaches into JSON, by a member’s value too, and keeps every digit', async () => {
    const attributes = '[{"Name":"email","Value":"a@example.com"},{"Name":"sub","Value":9007199254740993}]';
    const column = ['Attributes[Name=email].Value=email', 'attributes[name=sub].value=id'];
    const file = lines('Attributes', `"${attributes.replaceAll('"', '""')}"`);
    expect(await usersIn(file, { column })).toMatchObject([
      { email: 'a@example.com', external_id: '9007199254740993' },
    ]);
  });

  test('takes a column from its old meaning, and hides the one that had the new', async () => {
    const user = await userWith(
      { name: 'ada99', contact: 'b@example.com' },
      { column: ['name=username', 'contact=email'] },
    );
    expect(user).toMatchObject({ name: null, username: 'ada99', email: 'b@example.com' });
  });

  test('says what a status means, as its refusal offers', async () => {
    const file = lines('email,status', 'a@example.com,STAGED', 'b@example.com,LOCKED_OUT');
    expect((await problemsIn(file))[0]).toContain("--column 'status[=VALUE]=disabled'");
    const users = await usersIn(file, { column: ['status[=STAGED]=active', 'status[=LOCKED_OUT]=disabled'] });
    expect(users.map(({ disabled }) => disabled)).toEqual([false, true]);
  });

  test('adds a lock to those that are read, and hides none', async () => {
    expect(await userWith({ disabled: true, 'x.y': false }, { column: ['x.y=disabled'] })).toMatchObject({
      disabled: true,
    });
  });

  test('keeps what it maps to a password out of messages', async () => {
    const problems = await problemsIn(oneRow({ word: 'plain as day' }), { column: ['word=password_hash'] });
    expect(problems).toEqual([expect.stringMatching(/^line 2: word: The password hash is not/)]);
  });

  test.each([
    [{ column: ['frozen'] }, /FROM=TO/],
    [{ column: ['meta=frozen'] }, /no column named "frozen"/],
    [{ column: ['meta.frozn=disabled'] }, /--column: no file has "meta.frozn"/],
    [{ ignoreColumn: ['mta'] }, /--ignore-column: no file has "mta"/],
  ])('%j is refused', (options, message) =>
    expect(read(asJson({ meta: { frozen: 0 } }), options)).rejects.toThrow(message),
  );
});

test.each([
  [{ LockoutEnd: '9999-12-31 23:59:59.9999999 +00:00' }, { disabled: true }],
  [{ user_registered: PAST }, { created_at: '2020-01-01T00:00:00.000Z' }],
  [{ registration: 'by invitation' }, { email: 'ada@example.com' }],
  [{ username: 'Ada@Example.com' }, { username: null }],
  [{ password: '!x9Kq' }, { password_hash: null }],
  [{ totp_secret: SEED, totp_enabled: false }, { totp_secret: null }],
])('%j gives %j', async (cells, expected) => expect(await userWith(cells)).toMatchObject(expected));

test.each([
  [
    { password: `$P$B${'a'.repeat(30)}` },
    /phpass.*--drop-unusable-hashes/,
    'dropUnusableHashes',
    'Password hash dropped',
  ],
  [{ password: 'a'.repeat(32) }, /MD5.*--drop-unusable-hashes/, 'dropUnusableHashes', 'Password hash dropped'],
  [{ totp_secret: OPAQUE }, /encrypted.*--drop-unusable-factors/, 'dropUnusableFactors', 'Second factor dropped'],
  [
    { totp_secret: `otpauth://totp/a?secret=${SEED}&digits=8` },
    /six digits/,
    'dropUnusableFactors',
    'Second factor dropped',
  ],
  [{ username: 'a+b' }, /--drop-unusable-usernames/, 'dropUnusableUsernames', 'Username dropped'],
  [{ email: '', id: 1 }, /--skip-without-email/, 'skipWithoutEmail', 'Left out for want of an address'],
])('the refusal of %j names the flag to add, and the report what it cost', async (cells, message, option, cost) => {
  expect(await problemsIn(oneRow(cells))).toEqual([expect.stringMatching(message)]);
  const file = await read(oneRow(cells), { [option]: true });
  expect(file.problems).toEqual([]);
  expect(describeFile(file)).toContain(`${cost}: 1 (line 2)`);
});
