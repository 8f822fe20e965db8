import { columnKey, emptyTable, quoteText, type Table } from '../../tables/table.ts';
import { keyword } from '../cells.ts';
import { toBase32 } from '../factors.ts';
import { Fields, isObject, parseNested, type Json } from '../paths.ts';
import { hasColumns, isTrue, namesAt, type SystemData, type System } from './system.ts';

// The tables of django-otp and django-allauth, which are joined to the users under these names.
const DEVICES = 'otp_totp_totpdevice';
const STATIC_DEVICES = 'otp_static_staticdevice';
const AUTHENTICATORS = 'mfa_authenticator';
const SOCIAL_ACCOUNTS = 'socialaccount_socialaccount';
const EMAIL_ADDRESSES = 'account_emailaddress';
const JOINED = [DEVICES, STATIC_DEVICES, AUTHENTICATORS, SOCIAL_ACCOUNTS, EMAIL_ADDRESSES];

const OWN_HASH = /^(!|(pbkdf2_\w+|argon2|bcrypt\w*|scrypt|md5)\$)/;

const isUserTable = (table: Table) =>
  hasColumns(table, 'password', 'is_superuser') &&
  (hasColumns(table, 'date_joined') || table.rows.some(({ cells }) => OWN_HASH.test(cells.get('password') ?? '')));

export const django: System = {
  name: 'Django',
  recognises: isUserTable,
  renames: { date_joined: 'created_at' },
  reads: () => ['is_superuser', 'is_staff', 'groups', 'user_permissions', 'role', ...JOINED],
  reader(_, { others }) {
    const table = others.get('auth.group');
    const groups = table?.rows.map((row) => Fields.ofRow(table, row)) ?? [];
    const names = new Map(groups.map((group) => [group.text('id'), group.text('name')]));
    return (user) => read(user, names);
  },
  warnings: (table) =>
    JOINED.some((name) => hasColumns(table, name))
      ? []
      : [
          'Django keeps second factors, linked providers and confirmed addresses in other apps’ tables. If yours has any, export those too.',
        ],
};

function read(user: Fields, groupNames: Map<string, string>): SystemData {
  const inUse = (name: string) => user.each(name).filter((device) => isTrue(device.text('confirmed')));
  const devices = inUse(DEVICES);
  const usual = devices.filter(
    (device) => ['step', 't0', 'digits'].map((name) => device.text(name)).join() === '30,0,6',
  );
  const authenticators = user.each(AUTHENTICATORS);
  const groups = namesAt(user, ['groups']);
  const unnamed = groups.filter((group) => /^\d+$/.test(group) && !groupNames.has(group));
  const email = keyword(user.text('email'));
  return {
    confirmed: user
      .each(EMAIL_ADDRESSES)
      .some((each) => keyword(each.text('email')) === email && isTrue(each.text('verified'))),
    totpSecrets: [
      ...usual.map((device) => toBase32(Buffer.from(device.text('key'), 'hex'))),
      ...authenticators.flatMap((each) => (each.text('type') === 'totp' ? each.text('data.secret') : [])),
    ],
    otherFactors: [
      ...(devices.length > usual.length ? ['totp with other settings'] : []),
      ...inUse(STATIC_DEVICES).map(() => 'backup codes'),
      ...authenticators.map((each) => each.text('type')).filter((type) => type !== 'totp'),
    ],
    links: user.each(SOCIAL_ACCOUNTS).map((each) => ({ provider: each.text('provider'), subject: each.text('uid') })),
    groups: [
      ...['superuser', 'staff'].filter((name) => isTrue(user.text(`is_${name}`))),
      ...groups.map((group) => groupNames.get(group) ?? group),
      ...namesAt(user, ['role']),
    ],
    notes:
      user.values('user_permissions').length > 0 ? ['Had permissions of their own, which are not carried over'] : [],
    problems: unnamed.map(
      (group) => `The group ${quoteText(group)} has only a number. Add auth.group to what dumpdata exports.`,
    ),
  };
}

/** Makes a table of each model in what `dumpdata` wrote. Gives nothing for any other table. */
export function splitDump(dump: Table): { table: Table; name: string; main: boolean }[] | undefined {
  if (!hasColumns(dump, 'model', 'fields') || dump.columns.size > 3) return undefined;
  const models = new Map<string, Table>();
  for (const row of dump.rows) {
    const name = row.cells.get('model') ?? '';
    const table = models.get(name) ?? emptyTable('json');
    models.set(name, table);
    const fields = parseNested(row.cells.get('fields') ?? '');
    const members: Record<string, Json> = { id: row.cells.get('pk') ?? '', ...(isObject(fields) && fields) };
    row.cells = new Map();
    row.nested = undefined;
    for (const [member, value] of Object.entries(members)) {
      table.columns.set(columnKey(member), member);
      row.cells.set(columnKey(member), typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value));
    }
    table.rows.push(row);
  }
  // A custom user model need not have permissions.
  return [...models].map(([name, table]) => ({
    table,
    name,
    main: !name || hasColumns(table, 'password', 'last_login') || isUserTable(table),
  }));
}
