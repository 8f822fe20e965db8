// Reads the source for sentences, so that a new error cannot reach a user untranslated.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ERRORS } from '../../http/src/errors.ts';
import { errorMessage } from './error-message.ts';
import { errors, translateError } from './index.ts';

const ROOT = join(import.meta.dirname, '../../..');

const SOURCES = [
  'apps/{auth,todos,web}/src/**/*.ts',
  'packages/rules/src/{email,fields,groups,names,password,slugs}.ts',
];

/** Only the dashboard and programs are told what these files say. */
const NOT_FOR_USERS = new RegExp(
  [
    String.raw`\.test\.ts$|/admin[/-]|/groups(/|\.ts$)|/lib/labels\.ts$|/notice\.ts$|/openapi\.ts$|/user-management/|/settings\.ts$`,
    String.raw`/features/(apps|audit|services|webhooks)/`,
    String.raw`/oauth/(client-|open-apps|token-|replies|sites/|navigation\.server)`,
  ].join('|'),
);

/** Nor is what is passed to these. */
const CALLS_FOR_DEVELOPERS = /(^|\.)(describe|meta)$|^(OAuth|Type|Range)?Error$|^ProviderDown$/;

/** No form of a user's can bring these about. */
const FOR_PROGRAMS = [
  /^(You are not in the group that)/,
  /^(The (role|locale) must be|It (cannot|has 254|is 30 days)|Give (a date|X groups)|The expiry has|Open this route as)/,
  /^(A group cannot be both|X earlier secrets|Bad org:|It is 1 to 720|Only a user with a confirmed|No app has this client_id)/,
  /^(The user |The organization |Wait longer between|The code has expired|Use https|The form is too large, or)/,
];

function sentencesIn(node) {
  if (ts.isCallOrNewExpression(node) && CALLS_FOR_DEVELOPERS.test(node.expression.getText())) return [];
  const text = ts.isTemplateExpression(node)
    ? [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)].join('X')
    : ts.isStringLiteralLike(node) && node.text;
  return text && /^[A-Z].* .*\.$/.test(text) ? [text] : node.getChildren().flatMap(sentencesIn);
}

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const files = globSync(SOURCES, { cwd: ROOT });

test('each error that a user can meet comes from the catalogues', () => {
  const sentences = files
    .filter((file) => !NOT_FOR_USERS.test(file))
    .flatMap((file) => sentencesIn(ts.createSourceFile(file, read(file), 'Latest', true)));
  expect(sentences.filter((sentence) => !FOR_PROGRAMS.some((start) => start.test(sentence)))).toEqual([]);
});

test('the default sentence of each error code is that of the English catalogue', () => {
  const forPrograms = ['own_account', 'insufficient_scope', 'session_required'];
  for (const [code, [, sentence]] of Object.entries(ERRORS))
    if (!forPrograms.includes(code)) expect(errorMessage(code).message).toBe(sentence);
});

test('each error in the catalogues is still in use', () => {
  const source = files.map(read).join('');
  expect(Object.keys(errors.en).filter((key) => !(key in ERRORS) && !source.includes(`'${key}'`))).toEqual([]);
});

test.each([
  [errorMessage('throttled'), 'en', 61, 'Too many attempts. Try again in 2 minutes.'],
  [errorMessage('throttled'), 'de', 3 * 86_400, 'Zu viele Versuche. Versuchen Sie es in 3 Tagen erneut.'],
  [
    errorMessage('email.domains', { domains: ['a.org', 'b.org'] }),
    'de',
    undefined,
    'Verwenden Sie eine Adresse bei a.org oder b.org.',
  ],
  [errorMessage('passkey.limit', { limit: 20 }), 'de', undefined, 'Sie haben 20 Passkeys. Entfernen Sie zuerst einen.'],
  [{ message: 'It cannot be negative.' }, 'de', undefined, 'It cannot be negative.'],
  [{ message: 'From a newer API.', messageKey: { key: 'constructor' } }, 'de', undefined, 'From a newer API.'],
])('%o in %s', (error, language, wait, expected) => {
  expect(translateError(error, language, wait)).toBe(expected);
});

test('the English sentence has its values filled in, whatever characters they hold', () => {
  expect(errorMessage('email.domains', { domains: ['a.org', '$&{retry}'] }).message).toBe(
    'Use an address at a.org or $&{retry}.',
  );
});
