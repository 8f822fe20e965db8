import { join } from 'node:path';
import { ROOT, runWrangler } from '@gatehouse/local';
import { progress, range, table, type Findings } from '../report.ts';
import type { Bench } from '../rig.ts';
import { spread } from '../statistics.ts';

const LABELS = { auth: 'Gatehouse API', webauthn: 'Gatehouse passkey helper', peer: 'Better Auth' };

/** Each Worker's size and start-up time, as `wrangler check startup` reports them. */
export async function measureSize({ bundle, folder, quick }: Bench): Promise<Findings> {
  progress('Measuring sizes and start-up…');
  const size = [];
  for (const id of ['auth', 'webauthn', 'peer'] as const) {
    const { config } = await bundle(id);
    const args = [
      'check',
      'startup',
      '--config',
      config,
      `--args=--config ${config}`,
      '--outfile',
      join(folder, 'profile'),
    ];
    const reports = [];
    while (reports.length < (quick ? 1 : 5))
      reports.push(await runWrangler(args, { cwd: ROOT, env: { NODE_ENV: 'production' } }));
    const startup_ms = spread(reports.map((report) => read(report, /Active: ([\d.]+) ms/)));
    size.push({ worker: LABELS[id], gzip_kib: read(reports.join(), /gzip: ([\d.]+) KiB/), startup_ms });
  }
  const rows = size.map(({ worker, gzip_kib, startup_ms }) => [worker, gzip_kib, startup_ms.median, range(startup_ms)]);
  return { json: { size }, tables: [table(['Worker', 'KiB gzipped', 'Start-up ms', 'Range'], rows)] };
}

function read(report: string, pattern: RegExp): number {
  const [, figure] = pattern.exec(report) ?? [];
  if (!figure) throw new Error(`Wrangler's report has nothing like ${pattern}.`);
  return Number(figure);
}
