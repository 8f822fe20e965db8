import { signInToBoth } from './both-systems.ts';
import { apiKey, appTokens, manyCookies } from './credentials.ts';
import { CONNECTIONS, load, type Load } from './load.ts';
import { startNodeService } from './node-service.ts';
import { passwordCall, send, type Browser, type Call, type TestUser } from './users.ts';
import type { Testbed } from './testbed.ts';

const TODOS_EACH = 10;
/** Enough that no token is used again while its lease lasts. */
const COLD_TOKENS = 4000;
const BURST = 5;

export interface Scenario extends Pick<Load, 'origin' | 'expected'> {
  label: string;
  /** The requests for one round of `amount`. */
  calls(amount: number): Call[] | Promise<Call[]>;
  /** How many checks the service has sent to Gatehouse so far. */
  checkCount?(): Promise<number>;
}

export type ScenarioName = keyof Awaited<ReturnType<typeof prepareScenarios>>;

const withCookies = (path: string, cookies: string[]) => cookies.map((Cookie) => ({ path, headers: { Cookie } }));
const withTokens = (path: string, tokens: string[]) =>
  tokens.map((token) => ({ path, headers: { Authorization: `Bearer ${token}` } }));

/** Repeats the calls so that each connection sends each of its own several times in a row. */
function inBursts(calls: Call[]): Call[] {
  const rows = Array.from({ length: Math.floor(calls.length / CONNECTIONS) }, (_, row) =>
    calls.slice(row * CONNECTIONS, (row + 1) * CONNECTIONS),
  );
  return rows.flatMap((row) => Array<Call[]>(BURST).fill(row).flat());
}

/** Signs `count` users in to both systems, and gives what is measured, in the order of a round. */
export async function prepareScenarios(testbed: Testbed, count: number, cleanup: AsyncDisposableStack) {
  const { database, urlOf } = testbed;
  const [auth, web, floor] = [await urlOf('gatehouse-auth'), await urlOf('gatehouse-web'), await urlOf('floor')];
  const [service, peer, peerCached] = [await urlOf('service'), await urlOf('peer'), await urlOf('peer-cached')];
  const { people, browsers, ours, theirs, theirsWithCache } = await signInToBoth(testbed, count);
  await database.query(
    `insert into todos (user_id, title) select id, 'Todo ' || n from users, generate_series(1, ${TODOS_EACH}) n`,
  );
  await database.query('analyze');
  const [key, granted] = [await apiKey(auth, browsers[0] as Browser), await appTokens(auth, database, browsers)];
  const cold = withCookies('/route', await manyCookies(auth, browsers, COLD_TOKENS / count));
  // A token's first check also verifies its signature, which is not what is measured here.
  await load({ origin: service, calls: cold, amount: cold.length, expected: '"email"' });

  const at = (origin: string, label: string, calls: Scenario['calls'], expected = '"email"'): Scenario => ({
    origin,
    label,
    calls,
    expected,
  });
  const atService = (label: string, calls: Call[]): Scenario => ({
    ...at(service, label, () => calls),
    checkCount: async () => (await send(service, { path: '/check-count' })).json,
  });
  const getSession = '/api/auth/get-session';

  return {
    open_route: atService('A route with no check', withCookies('/open', ours)),
    empty_route: atService('A middleware that checks nothing', withCookies('/unchecked', ours)),
    peer_route_cached: at(peerCached, 'Route, Better Auth, cookie cache', async () =>
      withCookies('/route', await theirsWithCache()),
    ),
    route: atService('Route, Gatehouse, busy users', withCookies('/route', ours)),
    peer_route: at(peer, 'Route, Better Auth', () => withCookies('/route', theirs)),
    cold_route: atService('Route, Gatehouse, cold', cold),
    burst_route: atService('Route, Gatehouse, bursts of five', inBursts(cold)),
    key_route: atService('Route, Gatehouse, one API key', withTokens('/route', Array(CONNECTIONS).fill(key))),
    app_route: atService('Route, Gatehouse, an app’s tokens', withTokens('/for-apps', granted)),
    node_route: at(await startNodeService(web, cleanup), 'Route on Node, Gatehouse over HTTP', () =>
      withCookies('/route', ours),
    ),
    floor: at(floor, 'Floor: one call to an object', () => people.map(({ id }) => ({ path: `/users/${id}` }))),
    check: at(auth, 'Gatehouse `GET /api/me`', () => withCookies('/api/me', ours)),
    peer_cached: at(peerCached, 'Better Auth `get-session`, cookie cache', async () =>
      withCookies(getSession, await theirsWithCache()),
    ),
    peer: at(peer, 'Better Auth `get-session`', () => withCookies(getSession, theirs)),
    front_door: at(web, 'Gatehouse `GET /api/me`, front door', () => withCookies('/api/me', ours)),
    todos: at(web, 'Gatehouse `GET /api/todos`, front door', () => withCookies('/api/todos', ours), '"title"'),
    signin: at(auth, 'Gatehouse sign-in', signIns('/api/signin', people), '"csrf"'),
    peer_signin: at(peer, 'Better Auth sign-in', signIns('/api/auth/sign-in/email', people)),
  };
}

function signIns(path: string, people: TestUser[]) {
  return (amount: number) => {
    const enough = Array.from({ length: Math.ceil(amount / people.length) }, () => people).flat();
    return enough.slice(0, amount).map(({ email }) => passwordCall(path, { email }));
  };
}
