import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './bundles.ts';
import type { Load } from './load.ts';
import { addPeople, passwordCall, send, signIn, type Call, type Person } from './people.ts';
import type { Rig } from './rig.ts';

const TODOS_EACH = 10;

export interface Scenario extends Pick<Load, 'origin' | 'expected'> {
  label: string;
  /** The requests for one round of `amount`. */
  calls(amount: number): Call[] | Promise<Call[]>;
}

export type ScenarioName = keyof Awaited<ReturnType<typeof prepareScenarios>>;

/** Signs `count` users in to both systems, and gives what is measured, in the order of a round. */
export async function prepareScenarios({ database, urlOf }: Rig, count: number) {
  const [auth, web, floor] = [await urlOf('gatehouse-auth'), await urlOf('gatehouse-web'), await urlOf('floor')];
  const [peer, peerCached] = [await urlOf('peer'), await urlOf('peer-cached')];
  const people = await addPeople(database, count);
  await database.query(
    `insert into todos (user_id, title) select id, 'Todo ' || n from users, generate_series(1, ${TODOS_EACH}) n`,
  );
  await database.query(readFileSync(join(BENCH, 'peer/tables.sql'), 'utf8'));

  const [ours, theirs]: [string[], string[]] = [[], []];
  for (const person of people) {
    ours.push((await signIn(auth, person)).Cookie);
    theirs.push(
      (await send(peer, passwordCall('/api/auth/sign-up/email', { email: person.email, name: 'Some Body' }))).cookie,
    );
  }
  await database.query('analyze');

  const gets = (path: string, cookies: string[]) => cookies.map((Cookie) => ({ path, headers: { Cookie } }));
  const getSession = gets('/api/auth/get-session', theirs);
  // For each round anew, or the cache would run out during the benchmark.
  const withCache = async (call: (typeof getSession)[number]) =>
    `${call.headers.Cookie}; ${(await send(peerCached, call)).cookie}`;
  const expected = '"email"';

  return {
    floor: {
      label: 'Floor: one call to an object',
      origin: floor,
      expected,
      calls: () => people.map(({ id }) => ({ path: `/users/${id}` })),
    },
    check: { label: 'Gatehouse `GET /api/me`', origin: auth, expected, calls: () => gets('/api/me', ours) },
    peer_cached: {
      label: 'Better Auth `get-session`, cookie cache',
      origin: peerCached,
      expected,
      calls: async () => gets('/api/auth/get-session', await Promise.all(getSession.map(withCache))),
    },
    peer: { label: 'Better Auth `get-session`', origin: peer, expected, calls: () => getSession },
    front_door: {
      label: 'Gatehouse `GET /api/me`, front door',
      origin: web,
      expected,
      calls: () => gets('/api/me', ours),
    },
    todos: {
      label: 'Gatehouse `GET /api/todos`, front door',
      origin: web,
      expected: '"title"',
      calls: () => gets('/api/todos', ours),
    },
    signin: { label: 'Gatehouse sign-in', origin: auth, expected: '"csrf"', calls: signIns('/api/signin', people) },
    peer_signin: {
      label: 'Better Auth sign-in',
      origin: peer,
      expected,
      calls: signIns('/api/auth/sign-in/email', people),
    },
  } satisfies Record<string, Scenario>;
}

function signIns(path: string, people: Person[]) {
  return (amount: number) => {
    const enough = Array.from({ length: Math.ceil(amount / people.length) }, () => people).flat();
    return enough.slice(0, amount).map(({ email }) => passwordCall(path, { email }));
  };
}
