import { cached } from '../shared/cache.js';
import { dayParts, joinParts } from './day.js';
import { plain } from './text.js';

/** Folded names, each with the numbers that it may stand for. */
export type Names = Map<string, Set<number>>;

export interface DateWords {
  /** From 1. */
  months: Names;
  /** From 0, for Sunday. */
  weekdays: Names;
  /** What the locale prints around the fields: `de`, `г.`, `年`. */
  fillers: Set<string>;
}

// Letters that people type without their stroke, or in another form, and that Unicode does not decompose.
const LETTERS: Record<string, string> = { ı: 'i', ł: 'l', ø: 'o', đ: 'd', ς: 'σ', ي: 'ی', ك: 'ک' };

/** Lower case without accents, a space for punctuation, and a space on both sides of each number. */
export function fold(text: string): string {
  return (
    plain(text)
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f\u064b-\u065f\u093c]/g, '')
      .replace(/[^ -~]/g, (letter) => LETTERS[letter] ?? letter)
      .replace(/\d+/g, (digits) => ` ${digits.replace(/^0(?=\d$)/, '')} `)
      // `:`, `?` and the like stay, so that a time or a question is not read as a date.
      .replace(/(?:(?![:?!%&*@])[\p{P}\s])+/gu, ' ')
  );
}

/** A name keeps the space beside a number at its edge, so that `1月` is not found in `11月`. */
export function foldName(name: string): string {
  return fold(name).replace(/^ (?!\d)|(?<!\d) $/g, '');
}

function add(names: Names, name: string, index: number): void {
  names.set(name, (names.get(name) ?? new Set<number>()).add(index));
}

function printedWords(locale?: string): DateWords {
  const words: DateWords = { months: new Map(), weekdays: new Map(), fillers: new Set() };
  const styles: Intl.DateTimeFormatOptions[] = [{}, { dateStyle: 'medium' }, { dateStyle: 'full' }];
  // Greek has its plain month names only beside a year.
  styles.push({ month: 'long', year: 'numeric' });
  for (const width of ['short', 'long'] as const) {
    styles.push({ dateStyle: width }, { weekday: width, day: 'numeric', month: width, year: 'numeric' });
  }
  for (let month = 1; month <= 12; month++) {
    // Steps of 31 days meet every month and every weekday.
    const day = new Date(2031, 0, month * 31 - 18);
    const parts = styles.flatMap((style) => dayParts(day, locale, style));
    for (const type of ['month', 'weekday'] as const) {
      for (const width of ['short', 'long']) {
        parts.push({ type, value: joinParts(dayParts(day, locale, { [type]: width })) });
      }
    }
    for (const { type, value } of parts) {
      if (!/\p{L}/u.test(value)) continue;
      // März is also spelt Maerz and Mrz, and septiembre setiembre.
      const spellings = [
        value,
        value.replace('ä', 'ae'),
        value.replace('März', 'Mrz').replace('septiembre', 'setiembre'),
      ];
      for (const name of spellings.map(foldName)) {
        if (type === 'month') add(words.months, name, month);
        else if (type === 'weekday') add(words.weekdays, name, day.getDay());
        else for (const word of name.match(/[^ \d]+/g) ?? []) words.fillers.add(word);
      }
    }
  }
  return words;
}

/** The names of the first set, plus each prefix of three letters or more, from any set, that has only one meaning. */
function withPrefixes(sets: Names[]): Names {
  const prefixes: Names = new Map();
  for (const [name, indices] of sets.flatMap((names) => [...names])) {
    if (/\d/.test(name)) continue;
    for (let end = 3; end <= name.length; end++) {
      if (name[end - 1] === ' ') continue;
      for (const index of indices) add(prefixes, name.slice(0, end), index);
    }
  }
  return new Map([...[...prefixes].filter(([, indices]) => indices.size === 1), ...sets[0]]);
}

/** The words of a locale's dates. Those of its bare language and of English are added where they do not conflict. */
export function dateWords(locale?: string): DateWords {
  return cached(`words ${locale}`, () => {
    const sources = [locale, locale?.split('-')[0], 'en'].map((tag) =>
      cached(`printed ${tag}`, () => printedWords(tag)),
    );
    return {
      months: withPrefixes(sources.map((words) => words.months)),
      weekdays: withPrefixes(sources.map((words) => words.weekdays)),
      fillers: sources[0].fillers,
    };
  });
}
