import { addPeople, send, signIn, type Call, type Person } from '../people.ts';
import { progress, range, table, type Findings } from '../report.ts';
import { startRig, type Bench } from '../rig.ts';
import { spread } from '../statistics.ts';

/** How long an admin waits for each kind of flush, by how many sessions the user has. */
export async function measureFlush(bench: Bench): Promise<Findings> {
  progress('Measuring flushes…');
  const { database, urlOf } = await startRig(bench);
  const origin = await urlOf('gatehouse-auth');
  const [admin] = (await addPeople(database, 1, 'admin')) as [Person];
  const headers = { ...(await signIn(origin, admin)), 'Content-Type': 'application/json' };
  const change = (person: Person, body: object): Call => ({
    method: 'PATCH',
    path: `/api/admin/users/${person.id}`,
    headers,
    body: JSON.stringify(body),
  });

  /** Times both flushes for a new user, and makes sure that each has reached every session. */
  async function sample(sessions: number) {
    const [person] = (await addPeople(database, 1)) as [Person];
    const browsers = [];
    while (browsers.length < sessions) browsers.push(await signIn(origin, person));
    await database.settledStatements();
    const access = await send(origin, change(person, { role: 'manager' }));
    for (const headers of browsers) await send(origin, { path: '/api/me', headers }, 401);
    const all = await send(origin, change(person, { disabled: true }));
    for (const headers of browsers) await send(origin, { method: 'POST', path: '/api/refresh', headers }, 401);
    return { sessions, access: access.ms, all: all.ms };
  }

  const counts = bench.quick ? [1, 5] : [1, 100];
  const samples: Awaited<ReturnType<typeof sample>>[] = [];
  await sample(1);
  for (let round = 0; round < (bench.quick ? 1 : 9); round++)
    for (const count of counts) samples.push(await sample(count));

  const flush = (['all', 'access'] as const).flatMap((kind) =>
    counts.map((sessions) => {
      const times = samples.filter((each) => each.sessions === sessions).map((each) => each[kind]);
      return { kind, sessions, ms: spread(times) };
    }),
  );
  const labels = { all: 'Flush-all (disabling)', access: 'Flush-access (a new role)' };
  const rows = flush.map(({ kind, sessions, ms }) => [labels[kind], sessions, ms.median, range(ms)]);
  return { json: { flush }, tables: [table(['Flush', 'Sessions', 'Median ms', 'Range'], rows)] };
}
