import { describe, expect, test } from 'vitest';
import { classifyRefreshToken, firstRotation, rotate } from './rotation.ts';

const GRACE_MS = 10_000;

/** A session that was refreshed at each of these times, and whose client has used the latest token. */
const refreshedAt = (...times) => ({
  ...times.reduce((rotation, now) => rotate(rotation, now, GRACE_MS), firstRotation()),
  received: true,
});

describe('a refresh token', () => {
  const rotation = refreshedAt(100_000, 105_000);

  test.for([
    ['of the latest generation is current, however old', 3, 9_000_000, 'current'],
    ['is a replay just within the grace period', 2, 114_999, 'replay'],
    ['is stolen when the grace period ends', 2, 115_000, 'stolen'],
    ['of an earlier generation has its own grace period', 1, 109_999, 'replay'],
    ['of an earlier generation does not get that of a later one', 1, 110_000, 'stolen'],
  ])('%s', ([, generation, now, expected]) => {
    expect(classifyRefreshToken(rotation, generation, now, GRACE_MS)).toBe(expected);
  });

  test('whose replacement never arrived stays usable, but the one before it does not', () => {
    const lost = { ...rotation, received: false };
    expect([2, 1].map((generation) => classifyRefreshToken(lost, generation, 9_000_000, GRACE_MS))).toEqual([
      'replay',
      'stolen',
    ]);
  });

  test('has no grace period if the setting is 0', () => {
    expect(classifyRefreshToken(rotation, 2, 105_000, 0)).toBe('stolen');
  });
});

test('rotating forgets the times that are past the grace period', () => {
  expect(rotate(refreshedAt(100_000, 105_000), 110_000, GRACE_MS)).toEqual({
    generation: 4,
    received: false,
    replacedAt: [110_000, 105_000],
  });
});

test('a client that refreshes in a tight loop cannot grow its session without bound', () => {
  const rotation = refreshedAt(...Array(2000).fill(100_000));
  expect(rotation.replacedAt).toHaveLength(501);
  expect(classifyRefreshToken(rotation, 1, 100_000, GRACE_MS)).toBe('stolen');
});
