const DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const;

const STYLES = {
  date: DATE,
  moment: { ...DATE, hour: 'numeric', minute: '2-digit' },
  exact: { dateStyle: 'full', timeStyle: 'long' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

// Making a formatter costs far more than using one, and a list has a time on every line.
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Formats in the browser's own zone, or in `guessedZone`, which is then named beside the time of day. */
export function formatTime(iso: string, style: keyof typeof STYLES, guessedZone?: string): string {
  const key = `${style} ${guessedZone}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    const timeZoneName = guessedZone && style === 'moment' ? 'short' : undefined;
    // The pages are in English, so a date is too, in the reader's kind of English if they have one.
    const locale = (!guessedZone && navigator.languages.find((tag) => /^en(-[A-Z]{2})?$/.test(tag))) || 'en-GB';
    formatter = new Intl.DateTimeFormat(locale, { ...STYLES[style], timeZone: guessedZone, timeZoneName });
    formatters.set(key, formatter);
  }
  return formatter.format(new Date(iso));
}

/** The zone if this runtime knows it, and UTC otherwise. */
export function knownZone(zone = 'UTC'): string {
  try {
    formatTime('2000-01-01', 'date', zone);
    return zone;
  } catch {
    return 'UTC';
  }
}
