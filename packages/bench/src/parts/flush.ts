import { addUsers, send, signIn, type Call, type TestUser } from '../users.ts';
import { progress, range, table, type Results } from '../report.ts';
import { startTestbed, type Bench } from '../testbed.ts';
import { spread } from '../statistics.ts';

/** How long an admin waits for each kind of flush, by how many sessions the user has. */
export async function measureFlush(bench: Bench): Promise<Results> {
  progress('Measuring flushes…');
  const { database, urlOf } = await startTestbed(bench);
  const origin = await urlOf('gatehouse-auth');
  const [admin] = (await addUsers(database, 1, 'admin')) as [TestUser];
  const headers = { ...(await signIn(origin, admin)), 'Content-Type': 'application/json' };
  const change = (person: TestUser, body: object): Call => ({
    method: 'PATCH',
    path: `/api/admin/users/${person.id}`,
    headers,
    body: JSON.stringify(body),
  });

  /** Times both flushes for a new user, and makes sure that each has reached every session. */
  async function sample(sessions: number, leased: boolean) {
    const [person] = (await addUsers(database, 1)) as [TestUser];
    const browsers = [];
    while (browsers.length < sessions) browsers.push(await signIn(origin, person));
    await database.settledStatements();
    const lease = (headers?: Call['headers']) => leased && send(origin, { path: '/api/verify?lease=true', headers });
    await lease(browsers[0]);
    const access = await send(origin, change(person, { role: 'manager' }));
    for (const headers of browsers) await send(origin, { path: '/api/me', headers }, 401);
    if (leased) await lease(await signIn(origin, person));
    const all = await send(origin, change(person, { disabled: true }));
    for (const headers of browsers) await send(origin, { method: 'POST', path: '/api/refresh', headers }, 401);
    return { sessions, leased, access: access.ms, all: all.ms };
  }

  const cases = [
    { sessions: 1, leased: false },
    { sessions: bench.quick ? 5 : 100, leased: false },
    { sessions: 1, leased: true },
  ];
  const samples: Awaited<ReturnType<typeof sample>>[] = [];
  await sample(1, false);
  for (let round = 0; round < (bench.quick ? 1 : 9); round++)
    for (const { sessions, leased } of cases) samples.push(await sample(sessions, leased));

  const flush = (['all', 'access'] as const).flatMap((kind) =>
    cases.map(({ sessions, leased }) => {
      const times = samples
        .filter((each) => each.sessions === sessions && each.leased === leased)
        .map((each) => each[kind]);
      return { kind, sessions, leased, ms: spread(times) };
    }),
  );
  const labels = { all: 'Flush-all (disabling)', access: 'Flush-access (a new role)' };
  const rows = flush.map(({ kind, sessions, leased, ms }) => [
    labels[kind],
    sessions,
    leased ? 'just given' : 'none',
    ms.median,
    range(ms),
  ]);
  return { json: { flush }, tables: [table(['Flush', 'Sessions', 'Lease', 'Median ms', 'Range'], rows)] };
}
