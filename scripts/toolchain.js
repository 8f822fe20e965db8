// The start of every npm script. It runs on the machine's own Node, 20 or newer, with nothing installed: it fetches
// the project's Node and pnpm from the npm registry once, and hands over to tasks.ts.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TOOLS = ['node@24.21.0', 'pnpm@12.30.1'];

const scripts = dirname(fileURLToPath(import.meta.url));
const note = join(scripts, '../.cache', `${TOOLS.join('+')}.path`);

/** The folder that holds both commands. npm takes seconds to find it, so the path is cached. */
function findTools() {
  const known = existsSync(note) ? readFileSync(note, 'utf8') : undefined;
  if (known && holdsTools(known)) return known;
  console.error(`Fetching ${TOOLS.join(' and ')}…`);
  const packages = TOOLS.map((tool) => `--package=${tool}`);
  const args = ['exec', '--yes', '--prefer-offline', ...packages, '--', 'node', '-p', 'process.env.PATH'];
  // The flags of `npm pack --dry-run` or `npm install --global` are inherited, and are not meant for this install.
  const env = { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false', npm_config_json: 'false' };
  const { stdout } = spawnSync('npm', args, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const found = stdout?.trim().split('\n').at(-1).split(delimiter).find(holdsTools);
  if (!found) {
    console.error(`error: npm could not fetch ${TOOLS.join(' and ')}.`);
    process.exit(1);
  }
  mkdirSync(dirname(note), { recursive: true });
  writeFileSync(note, found);
  return found;
}

function holdsTools(folder) {
  return existsSync(join(folder, 'node')) && existsSync(join(folder, 'pnpm'));
}

const tools = findTools();
const child = spawn(join(tools, 'node'), [join(scripts, 'tasks.ts'), ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, PATH: tools + delimiter + process.env.PATH },
});
child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));

// A signal to npm alone ends npm and its shell, and never arrives here.
const parent = process.ppid;
if (process.env.npm_lifecycle_event) setInterval(() => process.ppid === parent || child.kill('SIGTERM'), 500).unref();
