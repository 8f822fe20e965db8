import type { Stats } from '@gatehouse/client';

export type Day = Stats['days'][number];

export const SERIES = [
  { key: 'signins', name: 'Sign-ins' },
  { key: 'signups', name: 'Sign-ups' },
  { key: 'failures', name: 'Failures' },
] as const;

type SeriesKey = (typeof SERIES)[number]['key'];

const STEPS = 4;

/** The values of the grid lines from the top down: round whole numbers, the first at or above every count. */
export function gridValues(days: Day[]): number[] {
  const least = Math.max(STEPS, ...days.flatMap((day) => SERIES.map(({ key }) => day[key]))) / STEPS;
  const magnitude = 10 ** Math.floor(Math.log10(least));
  const step = Math.ceil(least / magnitude) * magnitude;
  return Array.from({ length: STEPS + 1 }, (_, line) => (STEPS - line) * step);
}

/** A series as SVG points, in a box that is one unit wide for each day and 100 high. */
export function points(days: Day[], key: SeriesKey, top: number): string {
  return days.map((day, index) => `${index + 0.5},${(100 - (100 * day[key]) / top).toFixed(2)}`).join(' ');
}

// The API counts by UTC day, so the reader's own zone would shift the labels off their counts.
const DAY_FORMAT = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });

export function dayName({ day }: Day): string {
  return DAY_FORMAT.format(new Date(day));
}
