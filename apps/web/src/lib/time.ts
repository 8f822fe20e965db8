import { DIGITS } from '@gatehouse/messages/format';

const DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const;

const STYLES = {
  date: DATE,
  moment: { ...DATE, hour: 'numeric', minute: '2-digit' },
  exact: { dateStyle: 'full', timeStyle: 'long' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

// Making a formatter costs far more than using one, and a list has a time on every line.
const formatters = new Map<string, Intl.DateTimeFormat>();

/** Formats in the browser's time zone, or in `guessedZone`, whose name is then shown beside the time. */
export function formatTime(iso: string, style: keyof typeof STYLES, language: string, guessedZone?: string): string {
  const key = `${style} ${language} ${guessedZone}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    const timeZoneName = guessedZone && style === 'moment' ? 'short' : undefined;
    // A date uses the page's language, in the browser's regional variant if it has one.
    const own = !guessedZone && navigator.languages.find((tag) => tag.replace(/-([A-Z]{2}|\d{3})$/, '') === language);
    const options = { ...STYLES[style], ...DIGITS, calendar: 'gregory', timeZone: guessedZone, timeZoneName } as const;
    formatter = new Intl.DateTimeFormat(own || (language === 'en' ? 'en-GB' : language), options);
    formatters.set(key, formatter);
  }
  return formatter.format(new Date(iso));
}

/** The zone if this runtime knows it, and UTC otherwise. */
export function knownZone(zone = 'UTC'): string {
  try {
    formatTime('2000-01-01', 'date', 'en', zone);
    return zone;
  } catch {
    return 'UTC';
  }
}
