import type { Parsed } from '@gatehouse/rules';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

type Day = [year: number, month: number, day: number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const CLOCK = /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)?/;
/** An offset, with the zone's name before it (Rails, JavaScript) or after it (Go, JavaScript). */
const OFFSET = /^(?:[a-z]{3,5} ?)?([+-])([01]?\d)(?::?([0-5]\d))?(?: [a-z]{3,5}| \(.*\))?$/;
const YEAR_LAST = /^(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)\b/;
/** What MySQL and Go write for no time. */
const ZERO_TIME = /^(0000-00-00|0001-01-01)/;
const UNREADABLE = { problem: 'This is not a time. Write it like 2024-01-31T09:30:00Z.' };

/**
 * Reads a time as databases, languages and spreadsheets write one. Without a zone it is UTC. Date.parse would not do:
 * it takes the machine's zone, guesses the order of day and month, and accepts the 30th of February.
 */
export function readTime(written: string, order?: DateOrder): Parsed<Date | null> {
  if (/^\d+$/.test(written)) return readNumber(written);
  const text = written.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  if (ZERO_TIME.test(text)) return { value: null };
  if (/^\d+(\.\d+)?$/.test(text)) return readNumber(text);

  const clock = CLOCK.exec(text);
  const day = readDay(text.slice(0, clock?.index), order);
  if (day.problem !== undefined) return day;
  const offset = readOffset(clock ? text.slice(clock.index + clock[0].length).trim() : '');
  if (offset.problem !== undefined) return offset;

  const [year, month, date] = day.value;
  const midnight = new Date(Date.UTC(year, month - 1, date));
  const sinceMidnight = clock ? readClock(clock) : 0;
  const exists = year >= 1970 && midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === date;
  if (!exists || sinceMidnight === undefined) return UNREADABLE;
  const time = new Date(midnight.getTime() + sinceMidnight - offset.value * 60_000);
  return time.getUTCFullYear() > 9999 ? UNREADABLE : { value: time };
}

/** The order that a file's dates prove, as 31/01/2024 does. */
export function inferDateOrder(texts: Iterable<string>): DateOrder | undefined {
  const proven = new Set<DateOrder>();
  for (const text of texts) {
    const [, first, , second] = YEAR_LAST.exec(text) ?? [];
    if (Number(first) > 12) proven.add('dmy');
    if (Number(second) > 12) proven.add('mdy');
  }
  return proven.size === 1 ? [...proven][0] : undefined;
}

function readNumber(text: string): Parsed<Date> {
  const digits = text.replace(/\..*/, '').length;
  // Seconds, milliseconds and microseconds since 1970 differ in length for any time from 1973 to 2286.
  const milliseconds = [1000, 1, 0.001][Math.floor((digits - 9) / 3)];
  if (milliseconds && digits % 3 < 2) return { value: new Date(Math.round(Number(text) * milliseconds)) };
  if (digits !== 5) return UNREADABLE;
  return { problem: 'This looks like a spreadsheet’s day number. Format the column as dates, and save it again.' };
}

function readDay(text: string, order?: DateOrder): Parsed<Day> {
  const yearFirst = /^(\d{4})([/.-])(\d\d?)\2(\d\d?)$/.exec(text);
  if (yearFirst) return { value: [Number(yearFirst[1]), Number(yearFirst[3]), Number(yearFirst[4])] };

  const yearLast = YEAR_LAST.exec(text);
  if (yearLast?.[0] === text) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), fullYear(Number(yearLast[4]))];
    // Nobody writes the month first with dots.
    const evident = first > 12 || first === second || yearLast[2] === '.' ? 'dmy' : second > 12 ? 'mdy' : undefined;
    const chosen = order ?? evident;
    if (chosen) return { value: chosen === 'dmy' ? [year, second, first] : [year, first, second] };
    return { problem: 'Either the day or the month could be first. Add --date-order dmy or --date-order mdy.' };
  }

  const dayFirst = text.replace(/^([a-z]+)\.? (\d\d?)/, '$2 $1');
  const [, date, name = '', year] = /^(\d\d?)[ -]([a-z]{3,9})[.,]?[ -](\d{4}|\d\d)$/.exec(dayFirst) ?? [];
  const month = MONTHS.findIndex((each) => each.startsWith(name)) + 1;
  return date && month ? { value: [fullYear(Number(year)), month, Number(date)] } : UNREADABLE;
}

function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
}

/** Milliseconds since midnight. */
function readClock([, hours, minutes, seconds = '0', fraction = '', half]: RegExpExecArray): number | undefined {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return ((hour * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
}

/** Minutes ahead of UTC. */
function readOffset(zone: string): Parsed<number> {
  if (['', 'z', 'utc', 'gmt'].includes(zone)) return { value: 0 };
  const [, finding, hours, minutes = '0'] = OFFSET.exec(zone) ?? [];
  if (finding) return { value: (finding === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
  if (!/^[a-z]{2,5}$/.test(zone)) return UNREADABLE;
  return { problem: 'Time zones share such short names. Export the times in UTC, or with an offset like -05:00.' };
}
