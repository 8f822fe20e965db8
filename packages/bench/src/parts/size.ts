import { join } from 'node:path';
import { ROOT, runWrangler } from '@gatehouse/local';
import { progress, range, table, type Results } from '../report.ts';
import type { Bench } from '../testbed.ts';
import { spread } from '../statistics.ts';

const ROUNDS = 21;
const LABELS = {
  auth: 'Gatehouse API',
  webauthn: 'Gatehouse passkey helper',
  saml: 'Gatehouse SAML helper',
  peer: 'Better Auth',
};

/** Each Worker's size and start-up time, as `wrangler check startup` reports them. */
export async function measureSize({ bundle, folder, quick }: Bench): Promise<Results> {
  progress('Measuring sizes and start-up…');
  const workers = [];
  for (const id of ['auth', 'webauthn', 'saml', 'peer'] as const)
    workers.push({ worker: LABELS[id], config: (await bundle(id)).config, reports: new Array<string>() });
  // They take turns, since the machine's speed drifts by more than they differ.
  for (let round = 0; round < (quick ? 1 : ROUNDS); round++)
    for (const { config, reports } of workers) reports.push(await checkStartup(config, folder));
  const size = workers.map(({ worker, reports }) => ({
    worker,
    gzip_kib: read(reports.join(), /gzip: ([\d.]+) KiB/),
    startup_ms: spread(reports.map((report) => read(report, /Active: ([\d.]+) ms/))),
  }));
  const rows = size.map(({ worker, gzip_kib, startup_ms }) => [worker, gzip_kib, startup_ms.median, range(startup_ms)]);
  return { json: { size }, tables: [table(['Worker', 'KiB gzipped', 'Start-up ms', 'Range'], rows)] };
}

function checkStartup(config: string, folder: string): Promise<string> {
  const args = ['--config', config, `--args=--config ${config}`, '--outfile', join(folder, 'profile')];
  return runWrangler(['check', 'startup', ...args], { cwd: ROOT, env: { NODE_ENV: 'production' } });
}

function read(report: string, pattern: RegExp): number {
  const [, figure] = pattern.exec(report) ?? [];
  if (!figure) throw new Error(`Wrangler's report has nothing like ${pattern}.`);
  return Number(figure);
}
