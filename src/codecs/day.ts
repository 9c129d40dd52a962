import { cachedIntl } from '../shared/cache.js';
import { startOfDay } from 'date-fns/startOfDay';

/** The start of a local day, or `undefined` for a day that does not exist. `month` counts from 1. */
export function toDay(year: number, month: number, day: number): Date | undefined {
  // Use `setFullYear`, because `new Date(year, …)` and date-fns's `isExists` read the years 0 to 99 as 1900 to 1999.
  const date = startOfDay(new Date(2000, 0).setFullYear(year, month - 1, day));
  return year > 0 && date.getMonth() === month - 1 && date.getDate() === day ? date : undefined;
}

/** A cached date formatter. It works in UTC, because a cached formatter would miss a change of the local time zone. */
export function utcDateFormatter(locale: string | undefined, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cachedIntl(Intl.DateTimeFormat, locale, { timeZone: 'UTC', ...style });
}

/** Formats a local day into `Intl`'s parts, in the Gregorian calendar unless `style` names another. */
export function formatDayToParts(
  day: Date,
  locale?: string,
  style?: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormatPart[] {
  const moment = new Date(0).setUTCFullYear(day.getFullYear(), day.getMonth(), day.getDate());
  return utcDateFormatter(locale, { calendar: 'gregory', ...style }).formatToParts(moment);
}

export function joinParts(parts: { value: string }[]): string {
  return parts.map((part) => part.value).join('');
}

/** 27 March 2031, for examples in messages. No one can mistake the 27 for a month. */
export function exampleDay(): Date {
  return new Date(2031, 2, 27);
}
