import { expect, test } from 'vitest';
import { wantsPage } from './index.ts';

const html = { Accept: 'text/html,*/*' };

test.each([
  ['a navigation', { ...html, 'Sec-Fetch-Mode': 'navigate', 'Sec-Fetch-Dest': 'document' }, true, true],
  ["a service worker's navigation", { ...html, 'Sec-Fetch-Mode': 'navigate', 'Sec-Fetch-Dest': 'empty' }, true, true],
  ['a browser on plain HTTP', html, true, true],
  ["a script's fetch", { ...html, 'Sec-Fetch-Mode': 'cors', 'Sec-Fetch-Dest': 'empty' }, false, false],
  ['a fetch without Sec-Fetch-Dest', { ...html, 'Sec-Fetch-Mode': 'cors' }, true, false],
  ['a navigation that does not name HTML', { Accept: '*/*', 'Sec-Fetch-Mode': 'navigate' }, false, true],
  ['a WebSocket', { ...html, Upgrade: 'websocket' }, false, false],
  ['curl', { Accept: '*/*' }, false, false],
])('whether %s wants a page', (_, headers, direct, forwarded) => {
  const request = { headers: new Headers(headers) };
  expect([wantsPage(request), wantsPage(request, { forwarded: true })]).toEqual([direct, forwarded]);
});
