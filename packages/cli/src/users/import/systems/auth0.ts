import type { Row, Table } from '../../tables/table.ts';
import { quoteText } from '../../tables/table.ts';
import { cellText, keyword, layoutOf } from '../cells.ts';
import { readHash, scryptHash, unusableFormat, type Hash } from '../hash-forms.ts';
import { join, rowAsObject } from '../join.ts';
import { microsoftSubject, type LinkedAccount } from '../linked-accounts.ts';
import { Fields } from '../paths.ts';
import { groupPaths, hasColumns, namesAt, type SystemData, type System } from './system.ts';

const USER_ID =
  /^'?(auth0|google-oauth2|google-apps|github|apple|windowslive|waad|facebook|twitter|linkedin|email|sms|samlp|oidc|oauth2|ad)\|./;
const PROVIDERS = new Map(Object.entries({ 'google-oauth2': 'google', waad: 'microsoft', windowslive: 'microsoft' }));
/** Auth0's own database and its mailed or texted codes, which are not identity providers. */
const NO_PROVIDER = ['auth0', 'email', 'sms'];
const GROUPS = ['roles', 'groups', ...groupPaths('app_metadata'), ...groupPaths('app_metadata.authorization')];
const BULK_COLUMNS = ['custom_password_hash', 'mfa_factors'];
/** The column under which a profile gets its line of the file of hashes. */
const HASHES = 'hashes';

function hasAuth0Ids(table: Table): boolean {
  return table.rows.some(({ cells }) => USER_ID.test(cells.get('userid') ?? cells.get('id') ?? ''));
}

export const isAuth0Hashes = (table: Table) => hasColumns(table, '_id', 'passwordHash', 'connection', 'tenant');

export const auth0: System = {
  name: 'Auth0',
  recognises: (table) =>
    isAuth0Hashes(table) ||
    (table.joined.has(HASHES) && hasAuth0Ids(table)) ||
    BULK_COLUMNS.some((name) => hasColumns(table, name)) ||
    // An app's own table may keep Auth0's ids, and has its own roles.
    (!hasColumns(table, 'role') && (hasAuth0Ids(table) || hasColumns(table, 'app_metadata', 'email_verified'))),
  reads: () => [...BULK_COLUMNS, ...GROUPS, 'identities', 'multifactor', 'tenantid', 'oid', `${HASHES}.passwordHash`],
  reader: () => read,
  warnings(table) {
    if (isAuth0Hashes(table))
      return [
        'Auth0’s file of hashes does not say who is blocked or has a second factor. Name the file of profiles too.',
      ];
    if (!hasAuth0Ids(table)) return [];
    const absent = ['blocked', 'multifactor'].filter((name) => !hasColumns(table, name));
    return [
      table.joined.has(HASHES) || layoutOf(table).hash.length > 0
        ? []
        : 'Auth0’s profiles hold no passwords, and a later import adds none. Name the file of hashes too, if you have one.',
      absent.length > 0 ? `No profile has ${absent.join(' or ')}. Make sure that the export asked for it.` : [],
    ].flat();
  },
};

function read(user: Fields): SystemData {
  const factors = user
    .values('mfa_factors')
    .map((factor) => ({ factor, secret: Fields.of(factor).text('totp.secret') }));
  const totpSecrets = factors.flatMap(({ secret }) => secret || []);
  return {
    hashes: [
      ...user.texts(`${HASHES}.passwordHash`).map(readHash),
      ...user.each('custom_password_hash').map(customHash),
    ],
    totpSecrets,
    otherFactors: [
      ...factors.flatMap(({ factor, secret }) =>
        secret ? [] : typeof factor === 'object' ? Object.keys(factor ?? {}) : 'mfa',
      ),
      ...(totpSecrets.length > 0 ? [] : user.texts('multifactor')),
    ],
    links: identitiesOf(user).flatMap((identity) =>
      NO_PROVIDER.includes(identity.provider) ? [] : linkedAccountOf(identity, user),
    ),
    groups: namesAt(user, GROUPS),
  };
}

/** The first is in the user's id, so a CSV file has that one too. */
function identitiesOf(user: Fields): LinkedAccount[] {
  const [, provider, subject = ''] = /^([^|]+)\|(.+)$/.exec(user.text('user_id') || user.text('id')) ?? [];
  const listed = user.each('identities').map((each) => ({
    provider: each.text('provider'),
    subject: each.text('user_id'),
    email: each.text('profileData.email'),
  }));
  const others = listed.filter((each) => each.provider !== provider || each.subject !== subject);
  return provider ? [{ provider, subject, email: user.text('email') }, ...others] : listed;
}

function linkedAccountOf(identity: LinkedAccount, user: Fields): LinkedAccount {
  const provider = PROVIDERS.get(identity.provider) ?? identity.provider;
  if (provider !== 'microsoft') return { ...identity, provider };
  // Auth0's own id for it differs for each app.
  const profile =
    user
      .each('identities')
      .find((each) => each.text('user_id') === identity.subject)
      ?.each('profileData')[0] ?? user;
  return { ...identity, provider, subject: microsoftSubject(profile.text('tenantid'), profile.text('oid')) };
}

function customHash(custom: Fields): Hash {
  const algorithm = keyword(custom.text('algorithm'));
  if (!['', 'utf8'].includes(custom.text('password.encoding')))
    return unusableFormat('of a password that is not in UTF-8');
  if (algorithm === 'scrypt') {
    const [N, r, p] = [custom.text('cost'), custom.text('blockSize'), custom.text('parallelization')];
    return scryptHash({ N: N || '16384', r: r || '8', p: p || '1' }, bytesOf(custom, 'salt'), bytesOf(custom, 'hash'));
  }
  if (!['bcrypt', 'argon2', 'pbkdf2'].includes(algorithm)) return unusableFormat(quoteText(algorithm));
  return custom.text('salt.value')
    ? unusableFormat(`${algorithm} with a second salt`)
    : readHash(custom.text('hash.value'));
}

function bytesOf(custom: Fields, name: string): Buffer {
  const encoding = (['hex', 'base64'] as const).find((each) => each === custom.text(`${name}.encoding`));
  return Buffer.from(custom.text(`${name}.value`), encoding);
}

/**
 * Auth0's CSV starts every string with an apostrophe, for spreadsheets. Other tools do that too, and then every email
 * address starts with one.
 */
export function stripApostrophes(table: Table): void {
  if (table.format !== 'csv') return;
  const { email, version } = layoutOf(table);
  const emails = table.rows.flatMap((row) => cellText(table, row, email[0] ?? '') || []);
  const allGuarded = emails.length > 0 && emails.every((each) => each.startsWith("'"));
  if (version.length > 0 || !(allGuarded || hasAuth0Ids(table))) return;
  for (const { cells } of table.rows) {
    // A row that was added by hand may have no such apostrophes, and then a name like 't Hooft must keep its own.
    if (![...email, 'userid', 'id'].some((key) => cells.get(key)?.startsWith("'"))) continue;
    for (const [key, text] of cells) if (text.startsWith("'")) cells.set(key, text.slice(1));
  }
}

/** Gives the tables of users. Without profiles, those are the files of hashes themselves. */
export function joinAuth0Hashes(profiles: Table[], hashes: Table[]): Table[] {
  if (profiles.length === 0 || hashes.length === 0) return [...profiles, ...hashes];
  const lines = hashes.flatMap((table) => table.rows.map((row) => ({ table, row })));
  const byId = Map.groupBy(lines, ({ table, row }) => cellText(table, row, 'altid') || cellText(table, row, 'id'));
  const used = new Set<Row>();
  for (const table of profiles) {
    join(table, HASHES, true, (profile) => {
      const ids = identitiesOf(Fields.ofRow(table, profile)).filter(({ provider }) => provider === 'auth0');
      const own = ids.flatMap(({ subject }) => byId.get(subject) ?? []).filter(({ row }) => !row.problem);
      return own.map((line) => (used.add(line.row), rowAsObject(line.table, line.row)));
    });
  }
  for (const table of hashes) {
    table.rows = table.rows.filter((row) => !used.has(row));
    for (const row of table.rows)
      row.problem ??=
        'No profile has this user_id, so it is not known whether the user is blocked. Export the profiles again, with user_id.';
  }
  return [...profiles, ...hashes.filter(({ rows }) => rows.length > 0)];
}
