import { fromSharedCache } from '../shared/cache.js';
import { utcDateFormatter } from './day.js';
import { toPlainCharacters } from './text.js';

export interface TimeWords {
  /**
   * Words for a part of the day, such as `pm`, `午後` and `at night`, each with the hours from 0 to 23 that it covers.
   */
  periods: Map<string, Set<number>>;
  /** Words that follow the hour or surround the time, such as `h`, `Uhr` and `時`. */
  hourWords: Set<string>;
  /** Words that follow the minutes or the seconds, such as `min` and `分`. */
  minuteWords: Set<string>;
}

// Words for "o'clock" that people type, and that `Intl` does not print.
const HOUR_WORDS = "h hr hrs hs u uur uhr kl klo ore o'clock 点 點";

/** Formats an hour, a minute and a second into `Intl`'s parts. */
export function formatTimeToParts(
  [hour, minute = 0, second = 0]: number[],
  locale: string | undefined,
  style: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormatPart[] {
  return utcDateFormatter(locale, style).formatToParts(Date.UTC(2031, 0, 1, hour, minute, second));
}

/** Prepares a time for matching: `3 P. M.` gives `3pm`. Drops case, and keeps points and spaces only between digits. */
export function normalizeTimeText(text: string): string {
  return toPlainCharacters(text)
    .toLowerCase()
    .replace(/(?<=\d)([. ])(?=\d)|[. ]/g, '$1');
}

/**
 * The words that a locale uses in times. English `am` and `pm` are added, unless the locale already uses those words.
 */
export function timeWords(locale?: string): TimeWords {
  return fromSharedCache(`time words ${locale}`, () => {
    const periods: TimeWords['periods'] = new Map();
    const hourWords = new Set(HOUR_WORDS.split(' '));
    const minuteWords = new Set(['min', '分']);
    const styles: Intl.DateTimeFormatOptions[] = [{ timeStyle: 'short' }, { timeStyle: 'full' }, { hour: 'numeric' }];
    for (const dayPeriod of [undefined, 'short', 'long'] as const) {
      styles.push({ hour: 'numeric', minute: 'numeric', hour12: true, dayPeriod });
    }
    for (let hour = 0; hour < 24; hour++) {
      for (const parts of styles.map((style) => formatTimeToParts([hour], locale, style))) {
        parts.forEach(({ type, value }, index) => {
          const word = normalizeTimeText(value);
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
