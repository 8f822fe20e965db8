// Reads the components, and so covers the states that no test visits.
import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { account, apps, common, entrance, example, invitations, orgs, sso, ssoFailure } from '@gatehouse/messages';
import { parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { messagesFor } from './src/lib/server/messages.ts';

const SRC = join(import.meta.dirname, 'src');
const read = (file) => readFileSync(join(SRC, file), 'utf8');
const components = globSync('routes/**/*.svelte', { cwd: SRC }).filter((file) => !file.includes('/admin/'));

function withImports(files, found = new Set()) {
  for (const file of files.filter((each) => !found.has(each))) {
    found.add(file);
    const paths = read(file).match(/(?<=from ')(#lib|\.).*\.(svelte|ts)(?=')/g) ?? [];
    const resolve = (path) => (path.startsWith('#') ? path.slice(1) : join(dirname(file), path));
    withImports(paths.map(resolve), found);
  }
  return [...found];
}

const SHOWN_ATTRIBUTES = /^(aria-label|confirm|hint|label|lead|opener|placeholder|subject|title|warning)$/;

function textsIn(node) {
  if (node?.type === 'Text') return /\p{L}/u.test(node.data) ? [node.data.trim()] : [];
  if (typeof node !== 'object' || !node || node.type === 'StyleDirective') return [];
  return node.type === 'Attribute' && !SHOWN_ATTRIBUTES.test(node.name) ? [] : Object.values(node).flatMap(textsIn);
}

test('a user’s pages have no untranslated text', () => {
  const files = withImports(components).filter((file) => file.endsWith('.svelte'));
  const texts = files.flatMap((file) => textsIn(parse(read(file), { modern: true }).fragment));
  // The event list shows these only on the dashboard.
  expect(texts).toEqual(['deleted account', 'by']);
});

test('each page uses only messages that it is sent', () => {
  const missing = components
    .filter((file) => file.includes('/+'))
    .flatMap((file) => {
      const sources = withImports([file, 'routes/+error.svelte']).map(read);
      const keys = sources.flatMap((source) => source.match(/(?<=\bt\('|<Text\s+key=")[\w.]+/g) ?? []);
      expect(keys).toContain('try_again');
      const sent = messagesFor(dirname(file).slice('routes'.length), 'en', true);
      return keys.filter((key) => !(key in sent)).map((key) => `${file}: ${key}`);
    });
  expect(missing).toEqual([]);
});

test('no key is in two of the sections that pages are sent', () => {
  const keys = [common, entrance, apps, account, example, orgs, invitations, sso, ssoFailure].flatMap(({ en }) =>
    Object.keys(en),
  );
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});
