import { common, errors, waits } from './catalogues.ts';
import type { ErrorKey, ErrorValues } from './error-message.ts';
import type { Translate } from './format.ts';
import { translator } from './translator.ts';

/** The wait is rounded up. */
function retryAdvice(language: string | undefined, seconds: number | undefined): string {
  const t = translator(waits, language);
  if (!seconds) return t('later');
  if (seconds > 2 * 86_400) return t('days', { count: Math.ceil(seconds / 86_400) });
  if (seconds > 2 * 3600) return t('hours', { count: Math.ceil(seconds / 3600) });
  return t('minutes', { count: Math.ceil(seconds / 60) });
}

/** An error with no known key is meant for an admin or a developer, or comes from a newer API. It stays in English. */
export function translateError(
  { message, messageKey }: { message: string; messageKey?: { key: string; values?: ErrorValues } },
  language?: string,
  retryAfterSeconds?: number,
): string {
  if (!messageKey || !Object.hasOwn(errors.en, messageKey.key)) return message;
  const t = translator(errors, language) as Translate<Record<ErrorKey, '{retry}'>>;
  const either = (first: string, second: string) => translator(common, language)('either', { first, second });
  const values = Object.entries(messageKey.values ?? {}).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.reduce(either) : value,
  ]);
  return t(messageKey.key as ErrorKey, {
    ...Object.fromEntries(values),
    retry: retryAdvice(language, retryAfterSeconds),
  });
}
