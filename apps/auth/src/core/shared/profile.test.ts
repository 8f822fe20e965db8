import { expect, test } from 'vitest';
import { flushBetween, takesAccessAway } from './profile.ts';

const before = {
  user: { name: 'Ada', role: 'manager', disabled: false, totp: true, groups: ['red', 'blue'] },
  securityStamp: 'first',
};
const withUser = (change) => ({ ...before, user: { ...before.user, ...change } });

test.for([
  ['no change', before, { all: false, access: false }, false],
  ['a new name', withUser({ name: 'Grace' }), { all: false, access: false }, false],
  ['the same groups in another order', withUser({ groups: ['blue', 'red'] }), { all: false, access: false }, false],
  ['turning TOTP off', withUser({ totp: false }), { all: false, access: false }, true],
  ['a lost group', withUser({ groups: ['red'] }), { all: false, access: true }, true],
  ['a further group', withUser({ groups: ['red', 'blue', 'green'] }), { all: false, access: true }, true],
  ['a lower role', withUser({ role: 'user' }), { all: false, access: true }, true],
  ['a higher role', withUser({ role: 'admin' }), { all: false, access: true }, true],
  ['a new security stamp', { ...before, securityStamp: 'second' }, { all: true, access: false }, true],
  ['disabling', withUser({ disabled: true }), { all: true, access: false }, true],
  ['deletion', undefined, { all: true, access: true }, true],
])('what %s revokes', ([, after, flush, waitsForLeases]) => {
  expect(flushBetween(before, after)).toEqual(flush);
  expect(takesAccessAway(before, after)).toBe(waitsForLeases);
});

test('a profile from before groups existed has none', () => {
  expect(flushBetween(withUser({ groups: undefined }), withUser({ groups: [] })).access).toBe(false);
});
