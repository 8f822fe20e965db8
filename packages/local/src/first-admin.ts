import { passwordProblem } from '@gatehouse/rules';
import { createAccount, hashPassword } from './accounts.ts';
import { withClient } from './postgres/client.ts';

export const ADMIN_EMAIL = 'admin@example.com';

/** Creates the first admin unless there is an admin, and tells whether `password` is that account's password. */
export async function ensureAdmin(databaseUrl: string, password: string): Promise<boolean> {
  const { rows: admins } = await withClient(databaseUrl, (client) =>
    client.query<{ email: string; hash: string | null }>(
      `select email, password_hash as hash from users where role = 'admin'`,
    ),
  );
  if (admins.length > 0) {
    const hash = admins.find(({ email }) => email === ADMIN_EMAIL)?.hash;
    const salt = hash?.split('$')[4];
    return salt !== undefined && hash === (await hashPassword(password, Buffer.from(salt, 'base64')));
  }
  const problem = passwordProblem(password, ADMIN_EMAIL);
  if (problem) throw new Error(`DEV_ADMIN_PASSWORD will not do. ${problem.message}`);
  return (await createAccount(databaseUrl, { email: ADMIN_EMAIL, role: 'admin', password })) !== undefined;
}
