import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BENCH, createBundler } from './bundles.ts';
import { measureDistance } from './parts/distance.ts';
import { measureFlush } from './parts/flush.ts';
import { measureImport } from './parts/import.ts';
import { measureMemory } from './parts/memory.ts';
import { measureOrgs } from './parts/orgs.ts';
import { measureScale } from './parts/scale.ts';
import { measureSize } from './parts/size.ts';
import { measureThroughput } from './parts/throughput.ts';
import type { Results } from './report.ts';

const USAGE = `Usage: npm run bench -- [parts] [--quick] [--json]

  --throughput  protected routes, checks and sign-ins a second, beside Better Auth (the default)
  --distance    one user's wait, with a simulated 30 ms to their object or to Postgres
  --size        bundle size and start-up time
  --flush       flushes with 1 and 100 sessions, and with a lease out
  --memory      the heap over 200,000 checks with new tokens
  --scale       sign-in, lists, search and stats with 100,000 and 1,000,000 users
  --orgs        lists, suspension and checks with 100,000 members and 100,000 organisations
  --import      importing 100,000 users from four kinds of export
  --all         every part
  --quick       small amounts, to see that it works; the figures mean little
  --json        print JSON in place of tables`;

const PARTS = {
  throughput: measureThroughput,
  distance: measureDistance,
  size: measureSize,
  flush: measureFlush,
  memory: measureMemory,
  scale: measureScale,
  orgs: measureOrgs,
  import: measureImport,
};

type Flags = Record<string, unknown>;

function describeMachine(): string {
  const versionOf = (folder: string) => JSON.parse(readFileSync(join(BENCH, folder, 'package.json'), 'utf8'));
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const workerd = versionOf('node_modules/miniflare').dependencies.workerd;
  return `${hardware}, Node ${process.versions.node}, workerd ${workerd}, Better Auth ${versionOf('peer').dependencies['better-auth']}`;
}

async function runParts(flags: Flags, folder: string, interrupted: Promise<never>): Promise<Results[]> {
  const chosen = Object.entries(PARTS).filter(([name]) => flags.all || flags[name]);
  const bundle = createBundler(folder);
  const results = [];
  for (const measure of chosen.length > 0 ? chosen.map(([, part]) => part) : [measureThroughput]) {
    await using cleanup = new AsyncDisposableStack();
    results.push(await Promise.race([measure({ folder, bundle, cleanup, quick: Boolean(flags.quick) }), interrupted]));
  }
  return results;
}

async function main(): Promise<string> {
  const names = [...Object.keys(PARTS), 'all', 'quick', 'json', 'help'];
  const { values: flags } = parseArgs({
    options: Object.fromEntries(names.map((name) => [name, { type: 'boolean' }])),
  });
  if (flags.help) return USAGE;

  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => reject(new Error('Interrupted.')));
  });
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-bench-'));
  // Under root, Postgres runs as another user.
  chmodSync(folder, 0o711);
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));

  const results = await runParts(flags, folder, interrupted);
  const machine = describeMachine();
  if (!flags.json) return [machine, ...results.flatMap(({ tables }) => tables)].join('\n\n');
  return JSON.stringify(
    Object.assign({}, ...results.map(({ json }) => json), { machine, quick: Boolean(flags.quick) }),
    null,
    2,
  );
}

try {
  console.log(await main());
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  // Load that is still under way would keep the process alive.
  process.exit(1);
}
