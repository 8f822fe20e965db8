import { expect, test } from 'vitest';
import { presentLine } from '../src/workers/output.ts';

const TOKEN = 'Zm9vYmFyZm9vYmFyZm9vYmFyZm9v_-AA';

test.each([
  `[wrangler:info] GET /password_resets/${TOKEN} 200 OK (4ms)`,
  `\u001b[32m[wrangler:info]\u001b[39m \u001b[1mPATCH\u001b[22m /api/anything?token=${TOKEN} 404 Not Found`,
  `[wrangler:error] POST /signin?password=${TOKEN} 500`,
])('a request is not shown: %j', (line) => {
  expect(presentLine(line, [])).toBeUndefined();
});

test.each([
  `✘ [ERROR] [500] GET /confirmations/${TOKEN}`,
  `Error at http://localhost/signin?next=%2Fpassword_resets%2F${TOKEN}`,
])("an error is shown without the link's token: %j", (line) => {
  expect(presentLine(line, [])).toBe(line.replace(TOKEN, '[hidden]'));
});

test('a key is hidden wherever it appears', () => {
  expect(presentLine(`bad key ${TOKEN}!`, [TOKEN])).toBe('bad key [hidden]!');
});

test("a Worker's log line is shown as plain JSON", () => {
  const json = JSON.stringify({ level: 'warn', event: 'request', route: '/api/password_resets/:token' });
  expect(presentLine(`\u001b[33m▲ [WARNING]\u001b[0m ${json}`, [])).toBe(json);
});
