// The layers of the API Worker, which docs/architecture.md explains. Imports of types count like any other.
import { globSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';

const SRC = '^apps/auth/src/';
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to });

/** Each feature's folder, with those that its `index.ts` lists in `dependsOn`. */
const features = globSync('apps/auth/src/features/*/index.ts').map((file) => {
  const [, list = ''] = /dependsOn: \[(.*?)\]/s.exec(readFileSync(file, 'utf8')) ?? [];
  return [basename(dirname(file)), list.match(/[\w-]+/g) ?? []];
});

export default {
  forbidden: [
    forbid('no-cycle', 'Files import each other in a cycle.', {}, { circular: true }),
    {
      ...forbid('no-cycle-of-folders', 'Folders import each other in a cycle.', { path: SRC }, { circular: true }),
      scope: 'folder',
    },
    forbid(
      'platform-is-lowest',
      'platform/ knows no user, and imports only itself.',
      { path: `${SRC}platform/` },
      { pathNot: `${SRC}platform/` },
    ),
    forbid(
      'core-knows-no-feature',
      'core/ imports only itself and platform/.',
      { path: `${SRC}core/` },
      { pathNot: `${SRC}(core|platform)/` },
    ),
    forbid(
      'feature-imports-only-an-index',
      'Of another feature, a feature imports only index.ts, or api.ts for what should load late.',
      { path: `${SRC}features/([^/]+)/` },
      { pathNot: [`${SRC}(features/$1|core|platform)/`, `${SRC}features/[^/]+/(index|api)\\.ts$`] },
    ),
    ...features.map(([name, dependsOn]) =>
      forbid(
        'feature-declares-its-dependencies',
        'Add the other feature to `dependsOn` in this feature’s index.ts.',
        { path: `${SRC}features/${name}/` },
        { path: `${SRC}features/`, pathNot: `${SRC}features/(${[name, ...dependsOn].join('|')})/` },
      ),
    ),
    forbid(
      'object-has-no-request',
      'What can run inside a user’s object imports nothing that runs in the Worker alone.',
      { path: '/(object|shared)/' },
      { pathNot: ['/(object|shared)/', `${SRC}platform/(?!http/)`, `${SRC}features/[^/]+/index\\.ts$`] },
    ),
    forbid(
      'shared-has-no-storage',
      'What can run in the Worker too imports nothing that runs in the object alone.',
      { path: '/shared/' },
      { path: '/object/' },
    ),
    forbid(
      'worker-calls-the-object',
      'The Worker may name a change, but reaches the object’s state through core/worker/call-user.ts alone.',
      { path: `${SRC}(core/worker|features)/`, pathNot: ['/object/', '/core/worker/call-user\\.ts$'] },
      { path: `${SRC}core/object/(account|writer|user-object)\\.ts$` },
    ),
  ],
  options: { includeOnly: SRC, exclude: '\\.test\\.ts$', tsPreCompilationDeps: true },
};
