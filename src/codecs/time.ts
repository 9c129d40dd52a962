import type { Codec } from '../shared/codec.js';
import { joinParts } from './day.js';
import { localeChooser, parseFailure } from './locale.js';
import { MAX_TEXT_LENGTH, stringOrEmpty, withoutInvisibles } from './text.js';
import { readPossibleTimes } from './time-reader.js';
import { formatTimeToParts } from './time-words.js';

export interface TimeOptions {
  /**
   * Gives the clock and the words for times. A malformed tag throws at once. The default is the nearest `lang` on the
   * page, or the `locale` given to `validateData`, or else the runtime's.
   *
   * For a 24-hour clock in a 12-hour locale, use `en-US-u-hc-h23`. A server needs that too for what a native time input
   * posts, since `10:30` is doubtful in `en-US`.
   */
  locale?: string;
}

const HTML_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)?$/;

function parseHtmlTime(value: unknown): number[] | undefined {
  return HTML_TIME.exec(stringOrEmpty(value))
    ?.slice(1)
    .map((part) => +(part ?? 0));
}

function toHtmlTime(clock: number[]): string {
  return clock
    .slice(0, clock[2] ? 3 : 2)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

function printTime(clock: number[], locale?: string): string {
  const text = joinParts(formatTimeToParts(clock, locale, { timeStyle: clock[2] ? 'medium' : 'short' }));
  // Correct two things that `Intl` prints: a narrow space before PM, which a server may not parse, and `15:5` in
  // Yoruba.
  return withoutInvisibles(text).replace(/:(\d)\b/g, ':0$1');
}

/**
 * Makes a codec that reads text as a time of day. The value is a string such as `'15:30'`, as that of
 * `<input type="time">`, and is serialized as it is. Seconds are kept: `'15:30:45'`.
 *
 * - In any locale, `15:30`, `15.30`, `15h30`, `1530`, `3:30 PM`, `3.30pm` and `3:30 p.m.` are read, and so are `3pm`,
 *   `15`, `noon` and `midnight`. Digits may be of any script.
 * - The locale's own words are read too: `15 Uhr 30` in `de`, and `午後3時30分` in `ja`.
 * - `3:30` is `'03:30'` where the clock has 24 hours, as in `en-GB`. In `en-US` it is refused, with "Enter 3:30 AM or
 *   3:30 PM", but `03:30` is read.
 * - `24:00`, `15:3`, `10-12`, `15:30+01:00`, `half past three` and text over 200 characters are refused.
 *
 * @example
 * ```ts
 * const arrival = new FormControl({ codec: time({ locale: 'en-US' }) });
 * arrival.setViewValue('3:30 pm');
 * arrival.value; // => '15:30'
 * arrival.setViewValue('3:30');
 * arrival.errors.parse.message; // => 'Enter 3:30 AM or 3:30 PM'
 * ```
 */
export function time({ locale: own }: TimeOptions = {}): Codec<string> {
  const chooseLocale = localeChooser(own);
  const codec: Codec<string> & { isTime: true } = {
    // Tells `<fp-field>` that an `<input type="time">` already holds this codec's serialized value.
    isTime: true,
    parse(text: unknown, pageLocale) {
      const locale = chooseLocale(pageLocale);
      const [first, second] =
        typeof text === 'string' && text.length <= MAX_TEXT_LENGTH ? readPossibleTimes(text, locale) : [];
      if (second)
        return parseFailure('parse.period', { am: printTime(first, locale), pm: printTime(second, locale) }, locale);
      return first ? toHtmlTime(first) : parseFailure('parse.time', { example: printTime([15, 30], locale) }, locale);
    },
    format(value, pageLocale) {
      const clock = parseHtmlTime(value);
      return clock ? printTime(clock, chooseLocale(pageLocale)) : stringOrEmpty(value);
    },
    serialize: (value) => value,
    deserialize(data: unknown) {
      const clock = parseHtmlTime(data);
      return clock ? toHtmlTime(clock) : parseFailure('parse.time', { example: '15:30' }, own);
    },
  };
  return codec;
}
