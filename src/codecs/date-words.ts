import { fromSharedCache } from '../shared/cache.js';
import { formatDayToParts, joinParts } from './day.js';
import { toPlainCharacters } from './text.js';

/** Maps each name of a month or a weekday, after `normalizeDateText`, to the numbers that it can mean. */
export type NumbersByName = Map<string, Set<number>>;

export interface DateWords {
  /** January is 1. */
  months: NumbersByName;
  /** Sunday is 0. */
  weekdays: NumbersByName;
  /** The other words that the locale prints in a date, such as `de`, `г.` and `年`. */
  fillers: Set<string>;
}

// Letters that people often type in a simpler form, such as `l` for `ł`, and that `normalize('NFD')` does not simplify.
const SIMPLER_LETTERS: Record<string, string> = { ı: 'i', ł: 'l', ø: 'o', đ: 'd', ς: 'σ', ي: 'ی', ك: 'ک' };

/**
 * Prepares a date for matching: `05-Févr` gives ` 5 fevr`. Drops case and accents, turns punctuation into spaces, and
 * puts a space on both sides of each number.
 */
export function normalizeDateText(text: string): string {
  return (
    toPlainCharacters(text)
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f\u064b-\u065f\u093c]/g, '')
      .replace(/[^ -~]/g, (letter) => SIMPLER_LETTERS[letter] ?? letter)
      .replace(/\d+/g, (digits) => ` ${digits.replace(/^0(?=\d$)/, '')} `)
      // Keep `:`, `?` and the like, so that `5:3:2031` and `5/3/2031?` are not read as dates.
      .replace(/(?:(?![:?!%&*@])[\p{P}\s])+/gu, ' ')
  );
}

/**
 * Normalizes the name of a month or a weekday. A space before or after a digit stays, so that `1月` does not match in
 * `11月`.
 */
export function normalizeName(name: string): string {
  return normalizeDateText(name).replace(/^ (?!\d)|(?<!\d) $/g, '');
}

function addName(names: NumbersByName, name: string, index: number): void {
  names.set(name, (names.get(name) ?? new Set<number>()).add(index));
}

/** Collects the month names, weekday names and other words that `Intl` prints in a locale's dates. */
function dateWordsFromIntl(locale?: string): DateWords {
  const words: DateWords = { months: new Map(), weekdays: new Map(), fillers: new Set() };
  const styles: Intl.DateTimeFormatOptions[] = [{}, { dateStyle: 'medium' }, { dateStyle: 'full' }];
  // Greek inflects a month's name beside a day. `Intl` prints the uninflected name only beside a year.
  styles.push({ month: 'long', year: 'numeric' });
  for (const width of ['short', 'long'] as const) {
    styles.push({ dateStyle: width }, { weekday: width, day: 'numeric', month: width, year: 'numeric' });
  }
  for (let month = 1; month <= 12; month++) {
    // Twelve dates that are 31 days apart cover every month and every weekday.
    const day = new Date(2031, 0, month * 31 - 18);
    const parts = styles.flatMap((style) => formatDayToParts(day, locale, style));
    for (const type of ['month', 'weekday'] as const) {
      for (const width of ['short', 'long']) {
        parts.push({ type, value: joinParts(formatDayToParts(day, locale, { [type]: width })) });
      }
    }
    for (const { type, value } of parts) {
      if (!/\p{L}/u.test(value)) continue;
      // Add common spellings that `Intl` does not print: Maerz and Mrz for März, and setiembre for septiembre.
      const spellings = [
        value,
        value.replace('ä', 'ae'),
        value.replace('März', 'Mrz').replace('septiembre', 'setiembre'),
      ];
      for (const name of spellings.map(normalizeName)) {
        if (type === 'month') addName(words.months, name, month);
        else if (type === 'weekday') addName(words.weekdays, name, day.getDay());
        else for (const word of name.match(/[^ \d]+/g) ?? []) words.fillers.add(word);
      }
    }
  }
  return words;
}

/**
 * Returns the names in `sets[0]`, and abbreviations such as `sept`. An abbreviation is the first three or more letters
 * of a name in any of the sets, and counts only if it has one meaning.
 */
function withAbbreviations(sets: NumbersByName[]): NumbersByName {
  const prefixes: NumbersByName = new Map();
  for (const [name, indices] of sets.flatMap((names) => [...names])) {
    if (/\d/.test(name)) continue;
    for (let end = 3; end <= name.length; end++) {
      if (name[end - 1] === ' ') continue;
      for (const index of indices) addName(prefixes, name.slice(0, end), index);
    }
  }
  return new Map([...[...prefixes].filter(([, indices]) => indices.size === 1), ...sets[0]]);
}

/**
 * The words of a locale's dates. For `de-AT`, the names of `de` and of English are added where they do not conflict.
 */
export function dateWords(locale?: string): DateWords {
  return fromSharedCache(`words ${locale}`, () => {
    const sources = [locale, locale?.split('-')[0], 'en'].map((tag) =>
      fromSharedCache(`printed ${tag}`, () => dateWordsFromIntl(tag)),
    );
    return {
      months: withAbbreviations(sources.map((words) => words.months)),
      weekdays: withAbbreviations(sources.map((words) => words.weekdays)),
      fillers: sources[0].fillers,
    };
  });
}
