import type { Database } from '../database.ts';
import { CONNECTIONS, load, type Load, type Measured } from '../load.ts';
import { progress, range, table, type Results } from '../report.ts';
import { startTestbed, type Bench } from '../testbed.ts';
import { prepareScenarios, type Scenario, type ScenarioName } from '../scenarios.ts';
import { quantile, spread, roundFigure } from '../statistics.ts';

const FULL = { users: 100, rounds: 7, seconds: 2, warmUpSeconds: 2.5 };
const QUICK = { users: CONNECTIONS, rounds: 1, seconds: 0.5, warmUpSeconds: 0.2 };

/**
 * The fraction of a round that is sent before it, untimed. It wakes the objects that were evicted during other
 * scenarios.
 */
const LEAD_IN = 0.15;

/** A slow machine stops early, with three rounds at least, so that the run ends within ten minutes. */
const LAST_START_MS = 6 * 60_000;
const FEWEST_ROUNDS = 3;

const RATIOS: Record<string, { of: ScenarioName; to: ScenarioName; goal: number }> = {
  route_vs_peer: { of: 'route', to: 'peer_route', goal: 15 },
  route_vs_peer_cached: { of: 'route', to: 'peer_route_cached', goal: 2.8 },
  cold_route_vs_peer: { of: 'cold_route', to: 'peer_route', goal: 4.5 },
  signin_vs_peer: { of: 'signin', to: 'peer_signin', goal: 1.3 },
  check_vs_peer: { of: 'check', to: 'peer', goal: 12 },
  check_vs_peer_cached: { of: 'check', to: 'peer_cached', goal: 3.5 },
  check_vs_floor: { of: 'check', to: 'floor', goal: 0.8 },
};

interface Series {
  name: string;
  scenario: Scenario;
  /** Requests a second, as last seen. It sizes the next round. */
  pace: number;
  rounds: (Measured & { statements: number; checkCount: number })[];
}

/** Protected routes, checks and sign-ins a second, beside Better Auth and the floor. */
export async function measureThroughput(bench: Bench): Promise<Results> {
  const { users, rounds, seconds, warmUpSeconds } = bench.quick ? QUICK : FULL;
  progress('Building the Workers…');
  const testbed = await startTestbed(bench, { compared: true });
  progress(`Signing in ${users} users, and warming up…`);
  const scenarios = Object.entries<Scenario>(await prepareScenarios(testbed, users, bench.cleanup));
  const allSeries = scenarios.map(([name, scenario]): Series => ({ name, scenario, pace: 0, rounds: [] }));
  for (const series of allSeries) await warmUp(series, warmUpSeconds);

  for (let round = 1; round <= rounds; round++) {
    if (round > FEWEST_ROUNDS && performance.now() > LAST_START_MS) break;
    progress(`Round ${round} of ${rounds}…`);
    // Back and forth, so that a machine that slows down or speeds up favours nobody.
    for (const series of round % 2 ? allSeries : allSeries.toReversed())
      await runRound(series, seconds, testbed.database);
  }
  return summarise(allSeries);
}

/** A load that should take about `seconds`, in equal shares for the connections. */
async function loadFor({ scenario, pace }: Series, seconds: number): Promise<Load> {
  const amount = Math.max(Math.round((pace * seconds) / CONNECTIONS), 1) * CONNECTIONS;
  return { ...scenario, amount, calls: await scenario.calls(amount) };
}

async function warmUp(series: Series, seconds: number): Promise<void> {
  const end = performance.now() + seconds * 1000;
  while (performance.now() < end) series.pace = (await load(await loadFor(series, seconds / 4))).perSecond;
}

async function runRound(series: Series, seconds: number, database: Database): Promise<void> {
  await load(await loadFor(series, seconds * LEAD_IN));
  const timed = await loadFor(series, seconds);
  const before = await database.settledStatements();
  const checksBefore = (await series.scenario.checkCount?.()) ?? NaN;
  const measured = await load(timed);
  const checkCount = ((await series.scenario.checkCount?.()) ?? NaN) - checksBefore;
  if (series.name === 'cold_route' && checkCount !== timed.amount) throw new Error('A cold check found a lease.');
  series.rounds.push({ ...measured, checkCount, statements: (await database.settledStatements()) - before });
  series.pace = measured.perSecond;
}

function summarise(allSeries: Series[]): Results {
  const rates = (name: string) =>
    allSeries.find((series) => series.name === name)?.rounds.map((round) => round.perSecond) ?? [];
  const results = allSeries.map(({ name, scenario, rounds }) => {
    const latencies = rounds.flatMap((round) => round.latenciesMs);
    const statements = rounds.reduce((sum, round) => sum + round.statements, 0);
    const [p50_ms, p99_ms] = [roundFigure(quantile(latencies, 0.5)), roundFigure(quantile(latencies, 0.99))];
    return {
      name,
      label: scenario.label,
      per_second: spread(rates(name)),
      p50_ms,
      p99_ms,
      sql_per_request: roundFigure(statements / latencies.length),
      checks_per_request:
        scenario.checkCount && roundFigure(rounds.reduce((sum, round) => sum + round.checkCount, 0) / latencies.length),
    };
  });
  // Round by round, because two figures of one round were measured under the same conditions.
  const ratios = Object.entries(RATIOS).map(([name, { of, to, goal }]) => {
    return { name, goal, ...spread(rates(of).map((rate, round) => rate / (rates(to)[round] ?? NaN))) };
  });
  return {
    json: {
      ratios: Object.fromEntries(ratios.map(({ name, median }) => [name, median])),
      ratio_spreads: ratios,
      rounds: rates('check').length,
      throughput: results,
    },
    tables: [
      table(
        ['Ratio', 'Median', 'Range', 'Goal'],
        ratios.map((ratio) => [`\`${ratio.name}\``, ratio.median, range(ratio), ratio.goal]),
      ),
      table(
        ['Request', 'Per second', 'Range', 'p50 ms', 'p99 ms', 'SQL each', 'Checks each'],
        results.map((row) => [
          row.label,
          row.per_second.median,
          range(row.per_second),
          row.p50_ms,
          row.p99_ms,
          row.sql_per_request,
          row.checks_per_request ?? '',
        ]),
      ),
    ],
  };
}
