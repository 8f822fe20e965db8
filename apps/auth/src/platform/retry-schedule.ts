// When to repeat a post to somebody else's server. Back-channel logouts and webhook deliveries both follow this.

/** The pauses between attempts, in seconds. After the last one, the post is given up. */
export type RetrySchedule = readonly number[];

/** The time of the next attempt, or undefined to give up. `earlierAttempts` does not count the one that just failed. */
export function nextAttemptAt(schedule: RetrySchedule, earlierAttempts: number): number | undefined {
  const seconds = schedule[earlierAttempts];
  return seconds && Date.now() + seconds * 1000;
}
