import { setTimeout as sleep } from 'node:timers/promises';
import { signInToBoth } from '../both-systems.ts';
import { send } from '../users.ts';
import { progress, table, type Results } from '../report.ts';
import { startTestbed, type Bench } from '../testbed.ts';
import { median, roundFigure } from '../statistics.ts';

const HOP_MS = 30;
const REQUESTS_OF_A_PAGE = 5;
/** Longer than a lease. */
const PAUSE_MS = 300;

/** What one user waits for, with a simulated distance to their object or to Postgres. */
export async function measureDistance(bench: Bench): Promise<Results> {
  progress('Measuring at a distance…');
  const testbed = await startTestbed(bench, { compared: true, hopMs: HOP_MS });
  const { ours, theirs, theirsWithCache } = await signInToBoth(testbed, bench.quick ? 2 : 21);
  const systems = [
    { name: 'route', label: 'Gatehouse', worker: 'service', cookies: ours },
    { name: 'peer_route', label: 'Better Auth', worker: 'peer', cookies: theirs },
    {
      name: 'peer_route_cached',
      label: 'Better Auth, cookie cache',
      worker: 'peer-cached',
      cookies: await theirsWithCache(),
    },
  ];

  const results = [];
  for (const { name, label, worker, cookies } of systems) {
    const origin = await testbed.urlOf(worker);
    async function page(Cookie: string) {
      const times = [];
      while (times.length < REQUESTS_OF_A_PAGE)
        times.push((await send(origin, { path: '/route', headers: { Cookie } })).ms);
      return { first: times[0] ?? NaN, all: times.reduce((sum, ms) => sum + ms) };
    }
    await Promise.all(cookies.map(page));
    await sleep(PAUSE_MS);
    const pages = [];
    for (const cookie of cookies) pages.push(await page(cookie));
    const [first_ms, page_ms] = [
      roundFigure(median(pages.map(({ first }) => first))),
      roundFigure(median(pages.map(({ all }) => all))),
    ];
    results.push({ name, label, first_ms, page_ms });
  }
  const rows = results.map(({ label, first_ms, page_ms }) => [label, first_ms, page_ms]);
  return {
    json: { distance: { simulated_hop_ms: HOP_MS, results } },
    tables: [table([`Median ms, with a simulated ${HOP_MS} ms hop`, 'First request', 'Five in a row'], rows)],
  };
}
