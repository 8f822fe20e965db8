import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ERRORS } from '@gatehouse/http';
import { SETTING_NAMES } from '@gatehouse/rules';
import { expect, test } from 'vitest';
import { example } from '../src/programs/examples.ts';
import { ROOT, useSystem } from '../src/index.ts';

const system = useSystem();
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8');
const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.for(globSync(['*.md', 'docs/*.md'], { cwd: ROOT }))('every link in %s leads somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, target]) => target);
  const broken = targets.filter((target) => {
    const [path, anchor] = target.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(read(file)).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('every test that the security page cites exists', () => {
  const page = read('docs/security.md');
  const files = Object.fromEntries(
    [...page.matchAll(/^\[([\w-]+)\]: (.+)$/gm)].map(([, label, path]) => [label, path]),
  );
  const citations = [...page.matchAll(/\[([^\]]+)\]\[([\w-]+)\]/g)];
  expect(citations.length).toBeGreaterThan(0);
  expect(
    citations.filter(([, name, label]) => !read('docs', files[label]).includes(name)).map(([whole]) => whole),
  ).toEqual([]);
});

test('the app in the README is the one that the tests run', () => {
  expect(example('README.md', 'ts', 'signIn()')).toBe(example('docs/apps.md', 'ts', '.use(signIn());'));
});

test('the settings page has every setting, and no other', () => {
  const listed = [...read('docs/settings.md').matchAll(/^\| `([A-Z_]+)`/gm)].map(([, name]) => name);
  expect(listed.toSorted()).toEqual(SETTING_NAMES.toSorted());
});

test('the API and OAuth pages have every route and error code', async () => {
  const { paths } = (await system.device().get('/api/openapi.json').expect(200)).json;
  const routes = Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, { externalDocs }]) => (externalDocs ? path : `${method.toUpperCase()} ${path}`)),
  );
  const page = read('docs/api.md') + read('docs/oauth.md');
  expect([...routes, ...Object.keys(ERRORS)].filter((each) => !page.includes(`\`${each}\``))).toEqual([]);
});
