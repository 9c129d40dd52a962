import { cached } from '../shared/cache.js';
import type { Codec } from '../shared/codec.js';
import type { Invalid } from '../shared/results.js';
import { formatLayout, localeLayout } from './date-layout.js';
import { hasOwnYears, readDays } from './date-reader.js';
import { exampleDay } from './day.js';
import { localeChooser, refuse } from './locale.js';
import { readShortYear, type Century } from './short-year.js';
import { MAX_LENGTH, plain, textOrNothing, visible } from './text.js';
import { readTimes } from './time-reader.js';
import { isDate, readWireDate, writeWireDate } from './wire.js';

export interface DateOptions {
  /** Of `d dd M MM MMM MMMM yyyy`, as in `dd-MM-yyyy`. Default: the locale's date in figures. */
  format?: string;
  /** Default: the page's or the request's, else the runtime's. */
  locale?: string;
  /** Accept the exact format alone. */
  strict?: boolean;
  /** Reads a two-digit year as the latest not after this year, or the earliest not before it. Default: refused. */
  century?: Century;
}

/** Spreadsheets copy a day as `27/03/2031 00:00`. Gives the text without such a time. */
function withoutMidnight(text: string, locale?: string): string {
  if (!/[:.]00/.test(plain(text))) return text;
  const start = [...text.matchAll(/\s+|(?<=\d)T/g)].find(({ index, 0: gap }) => {
    const time = text.slice(index + gap.length);
    return /[:.]00/.test(plain(time)) && readTimes(time, locale).join() === '0,0,0';
  });
  return text.slice(0, start?.index);
}

/** Reads text as a `Date` at the start of that local day, in the Gregorian calendar. Serializes it as `yyyy-MM-dd`. */
export function date({ format, locale: own, strict, century }: DateOptions = {}): Codec<Date> {
  if (century && century !== 'past' && century !== 'future') {
    throw new RangeError(`Unusable century "${century}". Use "past" or "future".`);
  }
  const choose = localeChooser(own);
  const layout = format ? cached(`layout ${format}`, () => formatLayout(format)) : localeLayout;
  const refuseAs = (entry: string, locale?: string): Invalid =>
    refuse(entry, { example: layout.print(exampleDay(), locale) }, locale);

  function read(typed: string, locale?: string): Date | Invalid {
    const text = strict ? typed : withoutMidnight(typed, locale);
    // A leading minus may be that of a year before our era.
    const isCertain = (days: Date[]): boolean =>
      !strict && !/^\s*[-−]/.test(text) && days.length > 0 && days.every((day) => +day === +days[0]);

    const days = readDays(text, layout, locale);
    if (isCertain(days)) return days[0];
    // The field's own format settles what would otherwise be doubtful.
    const exact = days.find((day) => visible(layout.print(day, locale)) === visible(text));
    if (exact) return exact;

    const short = days.length ? [] : readShortYear(text, layout, century || 'past', locale);
    if (century && isCertain(short) && !hasOwnYears(locale)) return short[0];
    return refuseAs(short.length ? 'parse.year' : 'parse.date', locale);
  }

  return {
    parse(text: unknown, page) {
      if (isDate(text)) return text;
      const locale = choose(page);
      return typeof text === 'string' && text.length <= MAX_LENGTH
        ? read(text, locale)
        : refuseAs('parse.date', locale);
    },
    format: (day, page) => (isDate(day) ? layout.print(day, choose(page)) : textOrNothing(day)),
    serialize: writeWireDate,
    deserialize: (data) => readWireDate(data) ?? refuse('parse.date', { example: '2031-03-27' }, own),
  };
}
