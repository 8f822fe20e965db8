import { execFileSync, spawnSync } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../src/index.ts';

/** Callers build these, so a released value must fit today's type. The other types are replies. */
const INPUTS = /^(SignIn|SignUp|NewPassword|CurrentPassword|Reauthentication|Paging|AppSettings|Decision)$/;

test.for(['f82d205', 'e07b2b3'])('code written for the types of %s still compiles', { timeout: 120_000 }, (commit) => {
  const folder = mkdtempSync(join(tmpdir(), 'gatehouse-types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const input = execFileSync('git', ['archive', commit, 'packages/client/src', 'packages/token/src/user.ts'], {
    cwd: ROOT,
  });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  // The list of webhook events may grow, since a webhook has a new event only if somebody chose it. None may go.
  for (const file of globSync(join(folder, 'packages/client/src/webhook-types.ts'))) {
    const grown = `export type WebhookEvent = import('${ROOT}/packages/client/src/index.ts').WebhookEvent |`;
    writeFileSync(file, readFileSync(file, 'utf8').replace('export type WebhookEvent =', grown));
  }

  const typesIn = (pattern) =>
    globSync(join(folder, pattern)).flatMap((file) =>
      readFileSync(file, 'utf8').match(/(?<=^export (type|interface) )\w+(?= )/gm),
    );
  const [ofClient, ofToken] = [typesIn('packages/client/src/*types.ts'), typesIn('packages/token/src/user.ts')];
  for (const names of [ofClient, ofToken]) expect(names).toContain('User');
  const fits = (from, to) => `(value: ${from}): ${to} => value;`;
  // An optional field can be dropped without breaking assignability, unless it is made required first.
  const keepsFields = (today, released) => [fits(today, released), fits(`Full<${today}>`, `Full<${released}>`)];
  const lines = [
    `import type * as Released from './packages/client/src/index.ts';`,
    `import type * as ReleasedToken from './packages/token/src/user.ts';`,
    `import type * as Today from '${ROOT}/packages/client/src/index.ts';`,
    `import type * as TodayToken from '${ROOT}/packages/token/src/user.ts';`,
    'type Full<T> = { [Name in keyof T]-?: Full<T[Name]> };',
    fits('Today.Client', 'Released.Client'),
    fits('Released.ClientOptions', 'Today.ClientOptions'),
    ...(ofClient.includes('WebhookEvent') ? [fits('Released.WebhookEvent', 'Today.WebhookEvent')] : []),
    ...ofClient.flatMap((name) =>
      INPUTS.test(name) ? fits(`Released.${name}`, `Today.${name}`) : keepsFields(`Today.${name}`, `Released.${name}`),
    ),
    ...ofToken.flatMap((name) => keepsFields(`TodayToken.${name}`, `ReleasedToken.${name}`)),
  ];
  writeFileSync(join(folder, 'check.ts'), lines.join('\n'));
  const config = { extends: join(ROOT, 'packages/client/tsconfig.json'), include: ['check.ts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', folder], { encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
