import pg from 'pg';

/** Runs `work` on one TCP connection to Postgres. Neon accepts these as well as HTTP. */
export async function withClient<T>(databaseUrl: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: directUrl(databaseUrl), connectionTimeoutMillis: 30_000 });
  // A lost connection also fails the running query, which is where it is reported.
  client.on('error', () => {});
  try {
    await client.connect();
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new Error(`Cannot connect to Postgres at ${client.host}:${client.port}: ${message || code}.`, { cause });
  }
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export const isNeonHost = (hostname: string) => hostname.toLowerCase().endsWith('.neon.tech');

/** Neon's default URL is that of its pooler, where session locks and temporary tables do not work. */
export function directUrl(databaseUrl: string): string {
  const url = new URL(databaseUrl);
  if (!isNeonHost(url.hostname)) return databaseUrl;
  url.hostname = url.hostname.replace('-pooler.', '.');
  // `pg` treats Neon's `require` as `verify-full` anyway, but prints a long warning.
  url.searchParams.set('sslmode', 'verify-full');
  return url.href;
}
