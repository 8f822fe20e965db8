// What the npm scripts do. Until `install` has run, nothing here may import a dependency.
import { join } from 'node:path';
import { runIfStale } from '../packages/local/src/freshness.ts';
import { ROOT } from '../packages/local/src/layout.ts';
import { listCatalogues } from './list-catalogues.ts';
import { run } from './run.ts';

/** Stages that run one after another. The checks of one stage run in parallel. */
type Checks = Record<string, string[]>[];

const CHECKS: Checks = [
  // Each of these uses one core, and says little unless it finds something.
  {
    Formatting: ['exec', 'prettier', '--check', '--log-level=warn', '.'],
    ESLint: ['exec', 'eslint', '--max-warnings=0', '.'],
    Layers: ['exec', 'depcruise', '--output-type=err-long', 'apps/auth/src'],
  },
  { Types: ['--recursive', '--include-workspace-root', '--no-bail', '--workspace-concurrency=2', 'typecheck'] },
  { Tests: ['exec', 'vitest', 'run', '--exclude', '**/*.release.test.ts'] },
];

/** What packs, deploys, upgrades or takes long in a browser. It is slow, so CI runs it apart from the rest. */
const RELEASE_CHECKS: Checks = [
  { "Types of the benchmark's Workers": ['--filter', '@gatehouse/bench', 'typecheck-peer'] },
  { 'Release tests': ['exec', 'vitest', 'run', '.release.test.ts'] },
];

function install(): Promise<void> {
  return runIfStale({
    name: 'install',
    inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', 'package.json', '{apps,packages}/*/package.json'],
    output: 'node_modules/.modules.yaml',
    run() {
      console.error('Installing dependencies…');
      // On stderr, since stdout belongs to the task. CI keeps pnpm from asking questions.
      const env = { ...process.env, CI: 'true' };
      return run('pnpm', ['install', '--frozen-lockfile', '--prod=false'], { stdio: ['ignore', 2, 2], env });
    },
  });
}

/** Runs every check, so that one run shows all that is wrong. */
async function check(checks: Checks): Promise<void> {
  // The tests start Node hundreds of times.
  process.env.NODE_COMPILE_CACHE ??= join(ROOT, '.cache/compiled');
  const failed: string[] = [];
  for (const stage of checks) {
    console.log(`\n── ${Object.keys(stage).join(', ')}`);
    await Promise.all(
      Object.entries(stage).map(([name, command]) => run('pnpm', command).catch(() => failed.push(name))),
    );
  }
  if (failed.length > 0) throw new Error(`These checks failed: ${failed.join(', ')}.`);
  console.log('\nAll checks passed.');
}

/** With arguments, runs just vitest with those. */
async function test(args: string[]): Promise<void> {
  for (const script of ['system-packages.sh', 'conda-postgres.sh']) await run('sh', [`scripts/${script}`]);
  await (args.length > 0 ? run('pnpm', ['exec', 'vitest', 'run', ...args]) : check(CHECKS));
}

async function testRelease(): Promise<void> {
  await run('sh', ['scripts/system-packages.sh', 'firefox-esr', 'simplesamlphp']);
  await check(RELEASE_CHECKS);
}

/** Runs a script of the checkout in this process, so that it gets the signals and sets the exit status. */
async function runInProcess(script: string, args: string[]): Promise<void> {
  const path = join(ROOT, script);
  process.argv = [process.execPath, path, ...args];
  await import(path);
}

function gatehouse(args: string[]): Promise<void> {
  // npm runs scripts at the root, but a path that somebody typed starts where they were.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.env.DATA_DIR ||= join(ROOT, '.data');
  return runInProcess('packages/cli/src/main.ts', args);
}

const TASKS: Record<string, (args: string[]) => Promise<void>> = {
  gatehouse,
  test,
  'test:release': testRelease,
  bench: (args) => runInProcess('packages/bench/src/main.ts', args),
  build: () => runInProcess('scripts/build-package.ts', []),
  'api-types': (args) => runInProcess('scripts/api-types.ts', args),
  pnpm: (args) => run('pnpm', args),
};

const [name = '', ...args] = process.argv.slice(2);
try {
  const task = TASKS[name];
  if (!task) throw new Error(`The tasks are ${Object.keys(TASKS).join(', ')}.`);
  // The pnpm task is used to fix an outdated lockfile, so it must not need an install first.
  if (name !== 'pnpm') await install();
  listCatalogues();
  await task(args);
} catch (error) {
  console.error(`error: ${(error as Error).message}`);
  process.exitCode = 1;
}
