// When to repeat a post to somebody else's server. Back-channel logouts and webhook deliveries both follow this.

/** The pauses between attempts, in seconds. After the last one, the post is given up. */
export type RetrySchedule = readonly number[];

/** A pause is longer by up to this share, so that posts which failed together are not all repeated together. */
const JITTER = 0.1;

/** The time of the next attempt, or undefined to give up. `earlierAttempts` does not count the one that just failed. */
export function nextAttemptAt(
  schedule: RetrySchedule,
  earlierAttempts: number,
  retryAfterMs: number,
): number | undefined {
  const seconds = schedule[earlierAttempts];
  return seconds && Date.now() + Math.round(Math.max(seconds * 1000, retryAfterMs) * (1 + JITTER * Math.random()));
}
