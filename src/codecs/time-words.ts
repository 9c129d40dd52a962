import { cached } from '../shared/cache.js';
import { utcFormat } from './day.js';
import { plain } from './text.js';

export interface TimeWords {
  /** `pm`, `午後`, `at night`: each with the hours, from 0 to 23, that it covers. */
  periods: Map<string, Set<number>>;
  /** What follows the hour or surrounds the time: `h`, `Uhr`, `時`. */
  hourWords: Set<string>;
  /** What follows the minutes or the seconds: `min`, `分`. */
  minuteWords: Set<string>;
}

// People type these, but `Intl` does not print them.
const HOUR_WORDS = "h hr hrs hs u uur uhr kl klo ore o'clock 点 點";

/** The parts of a time as a locale prints them. */
export function timeParts(
  [hour, minute = 0, second = 0]: number[],
  locale: string | undefined,
  style: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormatPart[] {
  return utcFormat(locale, style).formatToParts(Date.UTC(2031, 0, 1, hour, minute, second));
}

/** Lower case, with points and spaces only between digits, so that `3 P. M.` is `3pm`. */
export function foldTime(text: string): string {
  return plain(text)
    .toLowerCase()
    .replace(/(?<=\d)([. ])(?=\d)|[. ]/g, '$1');
}

/** The words of a locale's times, and English `am` and `pm` where the locale has no such words of its own. */
export function timeWords(locale?: string): TimeWords {
  return cached(`time words ${locale}`, () => {
    const periods: TimeWords['periods'] = new Map();
    const hourWords = new Set(HOUR_WORDS.split(' '));
    const minuteWords = new Set(['min', '分']);
    const styles: Intl.DateTimeFormatOptions[] = [{ timeStyle: 'short' }, { timeStyle: 'full' }, { hour: 'numeric' }];
    for (const dayPeriod of [undefined, 'short', 'long'] as const) {
      styles.push({ hour: 'numeric', minute: 'numeric', hour12: true, dayPeriod });
    }
    for (let hour = 0; hour < 24; hour++) {
      for (const parts of styles.map((style) => timeParts([hour], locale, style))) {
        parts.forEach(({ type, value }, index) => {
          const word = foldTime(value);
          if (type === 'dayPeriod') periods.set(word, (periods.get(word) ?? new Set<number>()).add(hour));
          if (type !== 'literal' || !/[^:,]/.test(word)) return;
          (/minute|second/.test(parts[index - 1]?.type) ? minuteWords : hourWords).add(word);
        });
      }
    }
    for (const word of ['am', 'a', 'pm', 'p']) {
      const hours = Array.from({ length: 12 }, (_, hour) => hour + (word[0] === 'p' ? 12 : 0));
      if (!periods.has(word)) periods.set(word, new Set(hours));
    }
    return { periods, hourWords, minuteWords };
  });
}
