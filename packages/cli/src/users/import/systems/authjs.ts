import type { Table } from '../../tables/table.ts';
import { cellText, layoutOf, readFlag } from '../cells.ts';
import { microsoftSubject, type LinkedAccount } from '../linked-accounts.ts';
import { Fields, parseNested } from '../paths.ts';
import { hasColumns, namesAt, type System } from './system.ts';

const MICROSOFT = ['microsoft-entra-id', 'azure-ad'];
/** Mailed links, and passwords of the app's own. */
const NO_PROVIDER = ['email', 'credentials'];

const hasAccounts = (table: Table) =>
  table.rows.some(({ cells }) =>
    /"provider[ _]?account[ _]?id"/i.test(cells.get('accounts') ?? cells.get('account') ?? ''),
  );

/** An app that added passwords is read like any table, where `role` gives a role. */
const groupColumns = (table: Table) => (layoutOf(table).hash.length > 0 ? [] : ['role', 'roles']);

export const authJs: System = {
  name: 'Auth.js',
  // Better Auth has the same columns, but there emailVerified is a flag.
  recognises: (table) =>
    hasAccounts(table) ||
    (hasColumns(table, 'emailVerified', 'image') &&
      layoutOf(table).hash.length === 0 &&
      table.rows.every((row) => readFlag(cellText(table, row, 'emailverified')).problem !== undefined)),
  reads: groupColumns,
  reader(table) {
    const columns = groupColumns(table);
    return (user) => {
      const accounts = [...user.each('accounts'), ...user.each('account')];
      const linked = accounts.filter(
        (each) => each.text('providerAccountId') && !NO_PROVIDER.includes(each.text('type')),
      );
      return { links: linked.map(linkedAccountOf), groups: namesAt(user, columns) };
    };
  },
  warnings: (table) =>
    [
      hasAccounts(table)
        ? []
        : 'Auth.js keeps linked providers in its account table. Name that file too, if it has any.',
      'Users who signed in by a mailed link need EMAIL_SIGNIN=on, or a password reset.',
    ].flat(),
};

function linkedAccountOf(account: Fields): LinkedAccount {
  const provider = account.text('provider');
  if (!MICROSOFT.includes(provider)) return { provider, subject: account.text('providerAccountId') };
  // Its providerAccountId differs for each app. The ID token that it kept has the tenant and the object.
  const claims = Fields.of(
    parseNested(Buffer.from(account.text('id_token').split('.')[1] ?? '', 'base64url').toString()),
  );
  return { provider: 'microsoft', subject: microsoftSubject(claims.text('tid'), claims.text('oid')) };
}
