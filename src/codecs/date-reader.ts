import type { DateLayout } from './date-layout.js';
import { dateWords, normalizeDateText, type NumbersByName } from './date-words.js';
import { formatDayToParts, exampleDay, toDay } from './day.js';
import { anyOfPattern, toPlainCharacters } from './text.js';

// Words to skip in dates such as "the 5th of March", "1er mars" and "1º de marzo". `Intl` does not list them. Nor does
// it list the words for "year" and "day" below.
const ORDINAL_WORDS = /(?<=\d )(st|nd|rd|th|er|e|[ºª°o]|го)(?= )|(?<= )(of|the|den|le|del)(?= )/g;
const YEAR_WORD = /(?<=\d{4} )(r|roku|года|року)(?= )/;
const DAY_WORD = /(?<=\d )[号號]/;

/**
 * For each month or weekday name in the text, yields the text without that name, and the numbers that the name can
 * mean. A name that occurs twice is tried at its first and at its last place.
 */
function* textsWithOneNameRemoved(text: string, names: NumbersByName): Generator<[string, Set<number>]> {
  for (const [name, indices] of names) {
    if (!text.includes(name)) continue;
    for (const at of new Set([text.indexOf(name), text.lastIndexOf(name)])) {
      yield [`${text.slice(0, at)} ${text.slice(at + name.length)}`, indices];
    }
  }
}

/**
 * Reads normalized text such as ` 5 3 2031 ` in one order, such as `dmy`. If `month` is given, the text has only two
 * numbers.
 */
function readNumericDate(text: string, order: string, month?: number): Date | undefined {
  const widths = [...order].map((field) => (field === 'y' ? '(\\d{4})' : '(\\d\\d?)'));
  // Allow numbers without separators only in eight digits. `1122031` could be 1 December or 11 February.
  const match = text.match(`^ *${widths.join(/^ \d{8} $/.test(text) ? '' : ' +')} *$`);
  if (!match) return undefined;
  const field = (name: string): number => +match[order.indexOf(name) + 1];
  return toDay(field('y'), month ?? field('m'), field('d'));
}

/**
 * Reads a date that has words in it. Tries each way to remove one month name and one weekday name from the text. What
 * is left must be numbers, and filler words such as `de`.
 */
function readWithWords(text: string, orders: string[], literals: string, locale?: string): (Date | undefined)[] {
  const { months, weekdays, fillers } = dateWords(locale);
  const words = [...fillers, ...(normalizeDateText(literals).match(/[^ ]+/g) ?? [])];
  // In Japanese, 月 means "month" after a number, but "Monday" elsewhere. Skip such a word only after a number.
  const isAlsoWeekday = (word: string): boolean => weekdays.has(word) && word.normalize().length === 1;
  const filler = new RegExp(
    `(?<=\\d )${anyOfPattern(words)}|${anyOfPattern(words.filter((word) => !isAlsoWeekday(word)))}`,
    'g',
  );

  const readingsOfRest = (rest: string, month?: number): (Date | undefined)[] =>
    [[rest] as const, ...textsWithOneNameRemoved(rest, weekdays)].flatMap(([left, weekday]) => {
      const numbers = (month ? left.replace(ORDINAL_WORDS, '') : left)
        .replace(YEAR_WORD, '')
        .replace(DAY_WORD, '')
        .replace(filler, ' ');
      return (month ? ['dy', 'yd'] : orders)
        .map((order) => readNumericDate(numbers, order, month))
        .filter((day) => day && (!weekday || weekday.has(day.getDay())));
    });
  const daysWithMonthName = [...textsWithOneNameRemoved(text, months)].flatMap(([rest, [month, other]]) =>
    other ? [] : readingsOfRest(rest, month),
  );
  return daysWithMonthName.length ? daysWithMonthName : readingsOfRest(text);
}

/** The Gregorian year 2031 in the locale's own calendar: 2574 in Thai, 1410 in Persian. */
function yearInLocalCalendar(locale?: string): number {
  const parts = formatDayToParts(exampleDay(), locale, { calendar: undefined, year: 'numeric' });
  return +toPlainCharacters(parts.find(({ type }) => type === 'year')?.value ?? '2031');
}

/** Whether the locale's calendar numbers its years differently. In Thai, `74` could mean the Buddhist year 2574. */
export function usesOtherCalendar(locale?: string): boolean {
  return yearInLocalCalendar(locale) !== 2031;
}

/** Whether a typed year is probably in the locale's own calendar, such as 2574 in Thai, and not in the Gregorian. */
function isYearOfOtherCalendar(year: number, locale?: string): boolean {
  return Math.abs(year - 2031) >= 250 && Math.abs(year - yearInLocalCalendar(locale)) < 250;
}

/** Every day that the text could mean. The list may hold the same day several times. */
export function readPossibleDates(typed: string, layout: DateLayout, locale?: string): Date[] {
  const text = ` ${normalizeDateText(typed).trim()} `;
  const orders = [...layout.orders(locale), 'ymd'];
  const days = /[^\d ]/.test(text)
    ? readWithWords(text, orders, layout.literals, locale)
    : orders.map((order) => readNumericDate(text, order));
  return days.filter((day): day is Date => !!day && !isYearOfOtherCalendar(day.getFullYear(), locale));
}
