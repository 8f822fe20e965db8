import { identityIssuer, type Settings } from '@gatehouse/rules';
import type { User } from '@gatehouse/token';
import { or, sql, type SQL } from 'drizzle-orm';

export const isEnabledAdmin = ({ role, disabled }: Pick<User, 'role' | 'disabled'>) => role === 'admin' && !disabled;

/** The condition, on the nearest `users` of a query, that it is an admin who can sign in today. */
export function workingAdmin({ EMAIL_CONFIRMATION, EMAIL_SIGNIN, providers }: Settings): SQL {
  const confirmed = EMAIL_CONFIRMATION === 'required' ? sql`confirmed_at is not null` : sql`true`;
  const canSignIn = or(
    sql`password_hash is not null or passkeys <> '[]'`,
    ...providers.map((each) => sql`identities @> ${JSON.stringify([{ issuer: identityIssuer(each) }])}::jsonb`),
    EMAIL_SIGNIN === 'on' ? sql`used_mailed_code` : undefined,
  );
  return sql`role = 'admin' and not disabled and (${canSignIn}) and ${confirmed}`;
}
