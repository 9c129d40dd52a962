import { cached } from '../shared/cache.js';
import { startOfDay } from 'date-fns/startOfDay';

/** The start of a local day, if there is such a day. `month` counts from 1. */
export function toDay(year: number, month: number, day: number): Date | undefined {
  // The constructor, and so date-fns's `isExists`, takes the years 0 to 99 as 1900 to 1999.
  const date = startOfDay(new Date(2000, 0).setFullYear(year, month - 1, day));
  return year > 0 && date.getMonth() === month - 1 && date.getDate() === day ? date : undefined;
}

/** A formatter keeps the time zone that it was made in, so the shared ones work in UTC. */
export function utcFormat(locale: string | undefined, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cached(
    `date ${locale} ${JSON.stringify(style)}`,
    () => new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...style }),
  );
}

/** The parts of a local day as a locale prints them, in the Gregorian calendar unless `style` says otherwise. */
export function dayParts(day: Date, locale?: string, style?: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] {
  const moment = new Date(0).setUTCFullYear(day.getFullYear(), day.getMonth(), day.getDate());
  return utcFormat(locale, { calendar: 'gregory', ...style }).formatToParts(moment);
}

export function joinParts(parts: { value: string }[]): string {
  return parts.map((part) => part.value).join('');
}

/** A day whose parts cannot be taken for one another. */
export function exampleDay(): Date {
  return new Date(2031, 2, 27);
}
