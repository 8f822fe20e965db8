import { expect, test } from 'vitest';
import { allowedSince, formerLimits, remainingScopes, stayedAdmitted } from './app.ts';

const RESOURCE = 'https://api.example.com';
const FIRST = { clientId: 'app', groups: [], scopes: ['read'], resources: [RESOURCE], device: true };
const GRANT = { clientId: 'app', appVersion: 1, audience: RESOURCE, scopes: ['openid', 'read'], via: 'code' };

/** An app that was registered with the first settings, and then changed to each of the others. */
function appAfter(first, ...changes) {
  const registered = { ...FIRST, ...first, version: 1 };
  return changes.reduce(
    (app, change) => {
      const next = { ...app, ...change, version: app.version + 1 };
      return {
        ...next,
        allowedSince: allowedSince(next, next.version, app.allowedSince),
        formerLimits: formerLimits(app, next.groups),
      };
    },
    { ...registered, allowedSince: allowedSince(registered, 1) },
  );
}

const limitedTo = (...history) => appAfter(...history.map((groups) => ({ groups })));

test.for([
  ['the app has no limit', limitedTo([]), [[]], true],
  ['the user is in one of its groups', limitedTo(['red', 'blue']), [['blue']], true],
  ['the user is in none of them', limitedTo(['red']), [['blue']], false],
  ['the user went from one of them to another', limitedTo(['red', 'blue']), [['red'], ['blue']], true],
  ['the user left the group and rejoined', limitedTo(['red']), [['red'], [], ['red']], false],
  ['the app excluded the user for a while', limitedTo(['red'], ['blue'], ['red']), [['red']], false],
  ['the app excluded the user, and now has no limit', limitedTo(['red'], ['blue'], []), [['red']], false],
  ['every limit of the app included the user', limitedTo([], ['red'], ['red', 'blue'], []), [['red']], true],
  [
    'the user joined the new group only after the app changed',
    limitedTo(['red'], ['blue']),
    [['red'], ['blue']],
    false,
  ],
])('whether a grant stays when %s', ([, app, history, expected]) => {
  const grant = { ...GRANT, formerGroups: history.slice(0, -1) };
  expect(stayedAdmitted(app, grant, { groups: history.at(-1) })).toBe(expected);
});

test('limits from before a grant, or before its last review, do not count', () => {
  const [app, user] = [limitedTo(['blue'], ['red']), { groups: ['red'] }];
  expect(stayedAdmitted(app, GRANT, user)).toBe(false);
  expect(stayedAdmitted(app, { ...GRANT, appVersion: 2 }, user)).toBe(true);
  expect(stayedAdmitted(app, { ...GRANT, admittedAt: 2 }, user)).toBe(true);
});

test('a grant that is older than the twenty limits that an app keeps ends', () => {
  const changed = (times) => limitedTo(...Array.from({ length: times + 1 }, (_, index) => ['red', `other-${index}`]));
  expect([20, 21].map((times) => stayedAdmitted(changed(times), GRANT, { groups: ['red'] }))).toEqual([true, false]);
});

test('a scope, resource or device flow that was taken away and given back revives nothing', () => {
  const user = { groups: [] };
  const restored = (taken) => appAfter({}, taken, FIRST);
  expect(remainingScopes(restored({}), GRANT, user)).toEqual(['openid', 'read']);
  expect(remainingScopes(restored({ scopes: [] }), GRANT, user)).toEqual(['openid']);
  expect(remainingScopes(restored({ resources: [] }), GRANT, user)).toBeUndefined();
  expect(remainingScopes(restored({ device: false }), GRANT, user)).toEqual(['openid', 'read']);
  expect(remainingScopes(restored({ device: false }), { ...GRANT, via: 'device' }, user)).toBeUndefined();
});
