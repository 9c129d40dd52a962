import { fromSharedCache } from '../shared/cache.js';
import type { MessageKey } from '../shared/catalog.js';
import type { Codec } from '../shared/codec.js';
import type { Invalid } from '../shared/results.js';
import { layoutOfFormat, localeLayout } from './date-layout.js';
import { usesOtherCalendar, readPossibleDates } from './date-reader.js';
import { exampleDay } from './day.js';
import { localeChooser, parseFailure } from './locale.js';
import { readShortYearDates, type Century } from './short-year.js';
import { MAX_TEXT_LENGTH, toPlainCharacters, stringOrEmpty, withoutInvisibles } from './text.js';
import { readPossibleTimes } from './time-reader.js';
import { isDate, readIsoDay, writeIsoDay } from './wire.js';

export interface DateOptions {
  /**
   * How the date is printed, and the order of typed numbers. Default: the locale's date in figures.
   *
   * A format has a day (`d`, `dd`), a month (`M`, `MM`, `MMM`, `MMMM`) and a year (`yyyy`). Other Latin letters go in
   * single quotes: `d 'de' MMMM 'de' yyyy`. A mistake such as `dd-mm-yyyy` throws an error that says what to write.
   */
  format?: string;
  /**
   * Gives the names of months and weekdays, and the default format. A malformed tag throws at once.
   *
   * The default is the nearest `lang` on the page, or the `locale` given to `validateData`. There, `en_US` is read as
   * `en-US`, and nonsense is ignored. With neither, or for a locale that the runtime lacks, the runtime's own is used.
   * Chromium knows far fewer locales than Node and Firefox do.
   */
  locale?: string;
  /** Accepts only what the codec itself would print. */
  strict?: boolean;
  /**
   * Accepts a two-digit year, which is otherwise refused. Use `past` for a birth date, and `future` for an expiry date.
   * In 2031, `past` reads `31` as 2031 and `32` as 1932, and `future` reads `31` as 2031 and `30` as 2130.
   */
  century?: Century;
}

/** Removes a time of midnight from the end of a date, since spreadsheets copy a day as `27/03/2031 00:00`. */
function withoutMidnight(text: string, locale?: string): string {
  if (!/[:.]00/.test(toPlainCharacters(text))) return text;
  const start = [...text.matchAll(/\s+|(?<=\d)T/g)].find(({ index, 0: gap }) => {
    const time = text.slice(index + gap.length);
    return /[:.]00/.test(toPlainCharacters(time)) && readPossibleTimes(time, locale).join() === '0,0,0';
  });
  return text.slice(0, start?.index);
}

/**
 * Makes a codec that reads text as a `Date`. The value is the start of that local day, which is 01:00 where the clocks
 * skip midnight. It is serialized as `yyyy-MM-dd`. `3/5/2031` is in March in `en-US` and in May in `en-GB`, so give a
 * page and its server the same locale or format.
 *
 * With `format: 'dd-MM-yyyy'`, these are all 5 March:
 * - `5-3-2031`, `05/03/2031`, `5 3 2031`, `05032031` and `2031-03-05`.
 * - `5 mar 2031` and `Wednesday, March 5th, 2031`: with a month's name, the order is free.
 * - `05/03/2031 00:00` and `2031-03-05T00:00:00`, as spreadsheets copy a day.
 *
 * These are refused:
 * - `05-03-2031 10:00` and `2031-03-05T00:00:00Z`: another time, or a time zone.
 * - `05-03-31`, unless `century` is set.
 * - `03-25-2031` and `29-02-2031`: numbers are never swapped, and never rolled over.
 * - `Thursday 5 March 2031`: that day is a Wednesday.
 * - `05-03`, `5 ju 2031` and `532031`: each would be a guess.
 * - A day that the time zone skipped, a year after 9999, and text over 200 characters. `deserialize` does take a year
 *   of five or six digits.
 *
 * Digits of any script, full-width forms, any space or dash, and invisible direction marks are accepted. A name may
 * lack its accents, and may be cut to three letters or more if only one month starts that way. English names work in
 * every locale, but the locale's own come first, and a start that both share is refused, such as `mar` in Finnish.
 *
 * Dates are Gregorian. Where the locale has another calendar, a year within 250 of that calendar's present is refused
 * (2574 in Thai, 1410 in Persian), and so is any two-digit year. A calendar whose years are near the Gregorian ones
 * cannot be told apart. In a few locales, such as `mt`, `ug` and `dyo`, `Intl` prints dates with two meanings. Text
 * that is exactly what the codec prints is then read that way, and other doubtful text is refused. Give such a field a
 * `format`.
 * In `mt`, for one, `10/11/2031` is read as October, though the locale's short style means November.
 *
 * @example
 * ```ts
 * const start = new FormControl({ codec: date({ format: 'dd-MM-yyyy' }) });
 * start.setViewValue('5/3/2031');
 * start.value; // => new Date(2031, 2, 5)
 * start.toJSON(); // => '2031-03-05'
 * start.setViewValue('29-02-2031');
 * start.errors.parse.message; // => 'Enter a date like 27-03-2031'
 * ```
 */
export function date({ format, locale: own, strict, century }: DateOptions = {}): Codec<Date> {
  if (century && century !== 'past' && century !== 'future') {
    throw new RangeError(`Unusable century "${century}". Use "past" or "future".`);
  }
  const chooseLocale = localeChooser(own);
  const layout = format ? fromSharedCache(`layout ${format}`, () => layoutOfFormat(format)) : localeLayout;
  const failWithExample = (entry: MessageKey, locale?: string): Invalid =>
    parseFailure(entry, { example: layout.print(exampleDay(), locale) }, locale);

  function readTypedDate(typed: string, locale?: string): Date | Invalid {
    const text = strict ? typed : withoutMidnight(typed, locale);
    // Certain means that all readings agree on one day. Text that starts with a minus is not certain: it may be a year
    // BC.
    const isOneCertainDay = (days: Date[]): boolean =>
      !strict && !/^\s*[-−]/.test(text) && days.length > 0 && days.every((day) => +day === +days[0]);

    const days = readPossibleDates(text, layout, locale);
    if (isOneCertainDay(days)) return days[0];
    // If the text could mean several days, accept the day that the codec would print in exactly this way.
    const exact = days.find((day) => withoutInvisibles(layout.print(day, locale)) === withoutInvisibles(text));
    if (exact) return exact;

    const shortYearDays = days.length ? [] : readShortYearDates(text, layout, century || 'past', locale);
    if (century && isOneCertainDay(shortYearDays) && !usesOtherCalendar(locale)) return shortYearDays[0];
    return failWithExample(shortYearDays.length ? 'parse.year' : 'parse.date', locale);
  }

  return {
    parse(text: unknown, pageLocale) {
      if (isDate(text)) return text;
      const locale = chooseLocale(pageLocale);
      return typeof text === 'string' && text.length <= MAX_TEXT_LENGTH
        ? readTypedDate(text, locale)
        : failWithExample('parse.date', locale);
    },
    format: (day, pageLocale) => (isDate(day) ? layout.print(day, chooseLocale(pageLocale)) : stringOrEmpty(day)),
    serialize: writeIsoDay,
    deserialize: (data) => readIsoDay(data) ?? parseFailure('parse.date', { example: '2031-03-27' }, own),
  };
}
