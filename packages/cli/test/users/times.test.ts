import { expect, test } from 'vitest';
import { lines, oneRow, problemsIn, usersIn, userWith } from './reading.ts';

const createdAt = async (text, options?) => (await userWith({ created_at: text }, options)).created_at;

test.each([
  '2024-01-31T21:30:00Z',
  '2024-01-31 21:30',
  '2024-01-31 21:30:00 UTC',
  '2024-01-31 21:30:00.000000+00',
  '2024-02-01T03:00:00+05:30',
  '2024-01-31 16:30:00 -0500',
  '2024-01-31 22:30:00 +0100 CET',
  '2024/1/31 21:30:00',
  '31/01/2024 21:30',
  '31.01.2024 21:30:00',
  '1/31/24 9:30 PM',
  '1/31/2024, 9:30:00\u202fPM',
  '31-Jan-2024 21:30',
  'January 31, 2024 at 9:30 pm',
  'Wed, 31 Jan 2024 21:30:00 GMT',
  'Wed, 31 Jan 2024 22:30:00.000000000 CET +01:00',
  'Wed Jan 31 2024 22:30:00 GMT+0100 (Central European Standard Time)',
  '1706736600',
  '1706736600000',
  '1706736600000000',
])('%s is read as half past nine in the evening, UTC', async (text) => {
  expect(await createdAt(text)).toBe('2024-01-31T21:30:00.000Z');
});

test.each([
  ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['03.04.2024', '2024-04-03T00:00:00.000Z'],
  ['5/5/2024 12:05 AM', '2024-05-05T00:05:00.000Z'],
  ['2024-01-31 09:30:00.5+00', '2024-01-31T09:30:00.500Z'],
  ['2024-01-31 09:30:00.999999', '2024-01-31T09:30:00.999Z'],
])('%s is %s', async (text, time) => {
  expect(await createdAt(text)).toBe(time);
});

test.each([
  ['2023-02-29', /not a time/],
  ['2024-01-31 25:00', /not a time/],
  ['yesterday', /not a time/],
  ['20240131', /not a time/],
  ['45322.5', /spreadsheet’s day number/],
  ['2024-01-31 09:30 CST', /Time zones share/],
  ['03/04/2024', /"03\/04\/2024".*--date-order/],
])('%s is refused with the cause', async (text, message) => {
  expect(await problemsIn(oneRow({ created_at: text }))).toEqual([expect.stringMatching(message)]);
});

test('--date-order settles which of day and month is first', async () => {
  expect(await createdAt('03/04/2024', { dateOrder: 'dmy' })).toMatch(/^2024-04-03/);
  expect(await createdAt('03/04/2024', { dateOrder: 'mdy' })).toMatch(/^2024-03-04/);
});

test('another date of the file settles it too, unless the dates disagree', async () => {
  const rows = ['email,created_at,confirmed_at', 'a@example.com,03/04/2024,', 'b@example.com,,04/25/2024'];
  expect((await usersIn(lines(...rows)))[0].created_at).toMatch(/^2024-03-04/);
  expect(await problemsIn(lines(...rows, 'c@example.com,25/04/2024,'))).toEqual([expect.stringMatching(/^line 2: /)]);
});

test('a zero time confirms nobody', async () => {
  expect((await userWith({ confirmed_at: '0000-00-00 00:00:00' })).confirmed_at).toBeNull();
  expect((await userWith({ confirmed_at: '0001-01-01T00:00:00Z' })).confirmed_at).toBeNull();
});
