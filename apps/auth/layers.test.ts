// A rule whose pattern matches nothing lets every import through, so each is shown one that it has to refuse.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import config from '../../.dependency-cruiser.js';

const ROOT = join(import.meta.dirname, '../..');
const SRC = 'apps/auth/src';

/** For each rule, the imports that break it, as [from, to]. */
const FORBIDDEN = {
  'no-cycle': [
    ['features/eggs/hen.ts', 'features/eggs/egg.ts'],
    ['features/eggs/egg.ts', 'features/eggs/hen.ts'],
  ],
  'no-cycle-of-folders': [
    ['platform/left/one.ts', 'platform/right/one.ts'],
    ['platform/right/two.ts', 'platform/left/two.ts'],
  ],
  'platform-is-lowest': [['platform/clock.ts', 'core/shared/user.ts']],
  'core-knows-no-feature': [['core/worker/gate.ts', 'features/keys/routes.ts']],
  'feature-imports-only-an-index': [['features/keys/routes.ts', 'features/locks/routes.ts']],
  'feature-declares-its-dependencies': [['features/keys/api.ts', 'features/locks-admin/index.ts']],
  'object-has-no-request': [['core/object/writer.ts', 'platform/http/context.ts']],
  'shared-has-no-storage': [['core/shared/user.ts', 'core/object/account.ts']],
  'worker-calls-the-object': [['features/keys/routes.ts', 'core/object/account.ts']],
};

const ALLOWED = [
  ['features/keys/routes.ts', 'features/locks/index.ts'],
  ['features/keys/object/changes.ts', 'features/locks/index.ts'],
  ['features/keys/routes.ts', 'features/keys/object/changes.ts'],
  ['features/keys/routes.ts', 'core/worker/call-user.ts'],
  ['features/keys/object/changes.ts', 'core/object/account.ts'],
  ['core/worker/call-user.ts', 'core/object/user-object.ts'],
  ['core/object/account.ts', 'core/shared/session.ts'],
  ['core/shared/session.ts', 'platform/store.ts'],
];

const folder = mkdtempSync(join(tmpdir(), 'gatehouse-layers-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Lints a tree that holds only these imports, all of them of types. */
function lint(name, imports) {
  const cwd = join(folder, name);
  for (const [from, to] of imports) {
    const [source, target] = [from, to].map((file) => join(cwd, SRC, file));
    for (const file of [source, target]) mkdirSync(dirname(file), { recursive: true });
    appendFileSync(source, `import type {} from './${relative(dirname(source), target)}';\n`);
    appendFileSync(target, '');
  }
  appendFileSync(join(cwd, SRC, 'features/keys/index.ts'), `export const keys = { dependsOn: ['locks'] };\n`);
  const args = ['--config', join(ROOT, '.dependency-cruiser.js'), '--output-type=json', SRC];
  return JSON.parse(execFileSync(join(ROOT, 'node_modules/.bin/depcruise'), args, { cwd, encoding: 'utf8' })).summary;
}

let violations;
beforeAll(() => {
  violations = lint('forbidden', Object.values(FORBIDDEN).flat()).violations;
}, 60_000);

test.for([...new Set([...config.forbidden.map(({ name }) => name), ...Object.keys(FORBIDDEN)])])(
  '%s refuses an import that breaks it',
  (name) => {
    expect(FORBIDDEN).toHaveProperty([name]);
    // A cycle is reported from either end, and one of folders names the folder.
    const culprits = FORBIDDEN[name].flatMap(([from]) => [join(SRC, from), join(SRC, dirname(from))]);
    expect(violations).toContainEqual(
      expect.objectContaining({ rule: { name, severity: 'error' }, from: expect.toBeOneOf(culprits) }),
    );
  },
);

test('imports that keep to the layers pass', { timeout: 60_000 }, () => {
  expect(lint('allowed', ALLOWED)).toMatchObject({ violations: [], totalDependenciesCruised: ALLOWED.length });
});
