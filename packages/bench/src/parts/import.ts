import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { generateKey, migrate, ROOT } from '@gatehouse/local';
import { startDatabase } from '../database.ts';
import { EXPORTS, FIREBASE_CONFIG } from '../exports.ts';
import { progress, table, type Results } from '../report.ts';
import type { Bench } from '../testbed.ts';

const TELL_MEMORY = `data:text/javascript,process.on('exit', () => console.log('KiB', process.resourceUsage().maxRSS))`;

/** How long `gatehouse users import` takes over each kind of export, into an empty database, and its peak memory. */
export async function measureImport({ folder, cleanup, quick }: Bench): Promise<Results> {
  const database = await startDatabase(join(folder, 'import'), cleanup);
  const users = Array.from({ length: quick ? 1000 : 100_000 }, (_, index) => index + 1);
  const save = (text: string, name: string | number) => {
    const path = join(folder, `export-${name}`);
    writeFileSync(path, text);
    return path;
  };
  const command = ['--import', TELL_MEMORY, join(ROOT, 'packages/cli/src/main.ts'), 'users', 'import'];
  const options = ['--firebase-config', save(FIREBASE_CONFIG, 'config')];
  const imports: { from: string; seconds: number; mib: number }[] = [];
  for (const [from, filesOf] of Object.entries(EXPORTS)) {
    progress(`Importing: ${from}…`);
    const files = filesOf(users).map(save);
    const url = new URL(`/import${imports.length}`, database.url);
    await database.query(`create database ${url.pathname.slice(1)}`);
    await migrate(url.href);
    await database.query('checkpoint');
    const env = { ...process.env, DATABASE_URL: url.href, ENCRYPTION_KEYS: generateKey() };
    const start = performance.now();
    const { stdout } = await promisify(execFile)(process.execPath, [...command, ...files, ...options], { env });
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    if (!stdout.includes(`Imported ${users.length.toLocaleString('en')} users.`)) throw new Error(stdout);
    imports.push({ from, seconds, mib: Math.round(Number(/KiB (\d+)/.exec(stdout)?.[1]) / 1024) });
  }
  const header = [`${users.length.toLocaleString('en')} users from`, 'Seconds', 'The command’s peak MiB'];
  return { json: { imports }, tables: [table(header, imports.map(Object.values))] };
}
