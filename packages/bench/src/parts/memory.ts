import { readCookie, signAccessToken, type AccessClaims } from '@gatehouse/token';
import { decodeJwt, importJWK, type CryptoKey } from 'jose';
import { heapBytes } from '../heap.ts';
import { load } from '../load.ts';
import { addUsers, send, signIn, type Call } from '../users.ts';
import { progress, table, type Results } from '../report.ts';
import { APP_URL, startTestbed, type Bench } from '../testbed.ts';
import { roundFigure } from '../statistics.ts';

const FULL = { users: 100, steps: 5, checksEach: 40_000 };
const QUICK = { users: 4, steps: 2, checksEach: 800 };

/** The auth Worker's heap over checks whose tokens it has never seen. That is also the slowest kind of check. */
export async function measureMemory(bench: Bench): Promise<Results> {
  progress('Measuring memory…');
  const { users, steps, checksEach } = bench.quick ? QUICK : FULL;
  const { database, miniflare, signingKey, urlOf } = await startTestbed(bench, { inspector: true });
  const origin = await urlOf('gatehouse-auth');
  const sessions: AccessClaims[] = [];
  for (const person of await addUsers(database, users)) {
    const headers = new Headers(await signIn(origin, person));
    sessions.push(decodeJwt<AccessClaims>(readCookie(headers, 'jwt_access') ?? ''));
  }

  // Signed here with the deployment's key, since a refresh for each would take far longer than the checks.
  const [jwk] = (await send(origin, { path: '/api/jwks' })).json.keys;
  const signer = { kid: jwk.kid, key: (await importJWK({ ...jwk, d: signingKey })) as CryptoKey };
  let extension = 0;
  const newCall = async (claims: AccessClaims): Promise<Call> => {
    const token = await signAccessToken({ ...claims, exp: claims.exp + ++extension }, APP_URL, signer);
    return { path: '/api/me', headers: { Cookie: `jwt_access=${token}` } };
  };

  const heapMib = async () => roundFigure((await heapBytes(miniflare, 'gatehouse-auth')) / 2 ** 20);
  const memory: { checks: number; heap_mib: number; per_second?: number }[] = [
    { checks: 0, heap_mib: await heapMib() },
  ];
  for (let step = 1; step <= steps; step++) {
    progress(`Step ${step} of ${steps}, with the heap at ${memory.at(-1)?.heap_mib} MiB…`);
    const calls: Call[] = [];
    while (calls.length < checksEach) calls.push(...(await Promise.all(sessions.map(newCall))));
    const { perSecond } = await load({ origin, calls, amount: checksEach, expected: '"email"' });
    memory.push({ checks: step * checksEach, heap_mib: await heapMib(), per_second: roundFigure(perSecond) });
  }
  const rows = memory.map(({ checks, heap_mib, per_second = '' }) => [checks, heap_mib, per_second]);
  return { json: { memory }, tables: [table(['Checks with new tokens', 'Heap MiB', 'Per second'], rows)] };
}
