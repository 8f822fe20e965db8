import { randomUUID } from 'node:crypto';
import { hashPassword } from '@gatehouse/local';
import type { Role } from '@gatehouse/token';
import type { Database } from './database.ts';
import { APP_URL } from './testbed.ts';

export const PASSWORD = 'a password for the benchmark';

const USER_AGENT = 'Mozilla/5.0 (X11; Linux x86_64; rv:146.0) Gecko/20100101 Firefox/146.0';

export interface TestUser {
  id: string;
  email: string;
}

export interface Call {
  method?: 'POST' | 'PATCH' | 'DELETE';
  path: string;
  headers?: Record<string, string>;
  body?: string;
}

export async function addUsers(database: Database, count: number, role: Role = 'user'): Promise<TestUser[]> {
  const people = Array.from({ length: count }, () => randomUUID()).map((id) => ({ id, email: `${id}@example.com` }));
  await database.query(
    `insert into users (id, email, name, role, password_hash, confirmed_at)
     select id, email, 'Some Body', $2, $3, now() from json_to_recordset($1) as people(id uuid, email text)`,
    [JSON.stringify(people), role, await hashPassword(PASSWORD)],
  );
  return people;
}

let visitors = 0;

/** A browser's sign-in or sign-up. Each comes from a new IP address, so the rate limiters run but refuse nothing. */
export function passwordCall(path: string, fields: { email: string; name?: string }): Call {
  const n = ++visitors;
  const ip = `198.18.${(n >> 8) & 255}.${n & 255}`;
  return {
    method: 'POST',
    path,
    headers: {
      'Content-Type': 'application/json',
      Origin: APP_URL,
      'User-Agent': USER_AGENT,
      'CF-Connecting-IP': ip,
    },
    body: JSON.stringify({ ...fields, password: PASSWORD }),
  };
}

/** Sends one request, and throws unless the reply has the `expected` status. */
export async function send(origin: string, { path, ...init }: Call, expected = 200) {
  const started = performance.now();
  const response = await fetch(origin + path, init);
  const text = await response.text();
  const ms = performance.now() - started;
  if (response.status !== expected) throw new Error(`${path} answered ${response.status}: ${text.slice(0, 200)}`);
  const cookies = response.headers.getSetCookie().map((line) => line.split(';')[0]);
  return { ms, json: JSON.parse(text), cookie: cookies.join('; ') };
}

/** The headers that a browser sends once it is signed in. */
export type Browser = Record<'Cookie' | 'X-CSRF-Token', string>;

export async function signIn(origin: string, { email }: TestUser): Promise<Browser> {
  const { cookie, json } = await send(origin, passwordCall('/api/signin', { email }));
  return { Cookie: cookie, 'X-CSRF-Token': String(json.csrf) };
}
