import { globSync } from 'node:fs';
import { basename } from 'node:path';
import compile from 'icu-minify/compile';
import { describe, expect, test } from 'vitest';
import * as english from '../catalogues/en/index.ts';
import { LANGUAGES } from './languages.ts';

const tags = globSync('../catalogues/*', { cwd: import.meta.dirname }).map((folder) => basename(folder));

/** Each text of a catalogue, by its section and key. */
function messagesOf({ language, ...sections }) {
  return Object.fromEntries(
    Object.entries(sections).flatMap(([section, texts]) =>
      Object.entries(texts).map(([key, text]) => [`${section}: ${key}`, text]),
    ),
  );
}

/** The placeholders, tags and plurals of a compiled message, however deep. */
function nodesOf(message) {
  return (Array.isArray(message) ? message : []).filter(Array.isArray).flatMap(([name, ...rest]) => {
    if (rest.length === 0) return [{ name: `{${name}}` }];
    if (typeof rest[0] !== 'number' || rest[0] === 0) return [{ name: `<${name}>` }, ...nodesOf(rest)];
    return [{ name: `{${name}}`, forms: Object.keys(rest[1]) }, ...Object.values(rest[1]).flatMap(nodesOf)];
  });
}

const namesIn = (text) => [...new Set(nodesOf(compile(text)).map(({ name }) => name))].sort();
const mapTexts = (messages, read) => Object.entries(messages).map(([key, text]) => [key, read(text)]);

test('each folder is a supported language', () => {
  expect(Object.keys(LANGUAGES).sort()).toEqual(tags.sort());
  expect(tags).toEqual(expect.arrayContaining(['ar', 'de', 'en', 'es', 'fr', 'ja']));
});

describe.each(tags)('%s', async (tag) => {
  const catalogue = await import(`../catalogues/${tag}/index.ts`);
  const [messages, source] = [messagesOf(catalogue), messagesOf(english)];
  const keysWhere = (isAtFault) => Object.keys(messages).filter((key) => isAtFault(messages[key], key));

  test('is named by its tag, and says its name and direction', () => {
    expect(Intl.PluralRules.supportedLocalesOf(tag)).toEqual([tag]);
    expect(catalogue.language).toEqual({
      name: expect.stringMatching(/\S/),
      direction: expect.toBeOneOf(['ltr', 'rtl']),
    });
  });

  test('has each English message with its placeholders and tags, and no other', () => {
    expect(Object.fromEntries(mapTexts(messages, namesIn))).toEqual(Object.fromEntries(mapTexts(source, namesIn)));
    expect(keysWhere((text) => !text.trim())).toEqual([]);
  });

  test('has each plural form that counting from 1 needs', () => {
    const rules = new Intl.PluralRules(tag);
    const needed = [...new Set(Array.from({ length: 200 }, (_, index) => rules.select(index + 1)))];
    const lacksOne = ({ forms }) => forms && needed.some((form) => !forms.includes(form));
    expect(keysWhere((text) => nodesOf(compile(text)).some(lacksOne))).toEqual([]);
  });

  test('has no placeholder with the name of a tag, which would hide its value', () => {
    expect(keysWhere((text) => /\{(a|b|bdi|code)[,}]/.test(text))).toEqual([]);
  });

  test('has no straight apostrophe, which ICU would take for an escape', () => {
    expect(keysWhere((text) => text.includes("'"))).toEqual([]);
  });

  if (tag.startsWith('en')) return;
  test('has no sentence that was left in English', () => {
    expect(keysWhere((text, key) => text === source[key] && /\w+ \w+ \w+/.test(text))).toEqual([]);
  });
});
