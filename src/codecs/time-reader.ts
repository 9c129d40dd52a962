import { fromSharedCache } from '../shared/cache.js';
import { anyOfPattern } from './text.js';
import { normalizeTimeText, formatTimeToParts, timeWords } from './time-words.js';

/** Hour, minute and second. */
export type HourMinuteSecond = [number, number, number];

function typedTimePattern(locale?: string): RegExp {
  const { hourWords, minuteWords } = timeWords(locale);
  const [hourWord, minuteWord] = [hourWords, minuteWords].map(anyOfPattern);
  // Minutes and seconds need two digits, or else a unit as in `3h5min`. `3.5` is refused, since it could mean half past
  // three.
  const minutesOrSeconds = `([0-5]\\d|(?<!\\d)\\d(?=${minuteWord}))`;
  const seconds = `(?:[:.]|${minuteWord})${minutesOrSeconds}(?:[.,]0+)?`;
  return new RegExp(
    `^${hourWord}?(\\d\\d?)(?:(?:[:., ]|${hourWord})?${minutesOrSeconds}(?:${seconds})?${minuteWord}?)?${hourWord}?$`,
  );
}

/** Every time that the text could mean. `3:30` gives two where the clock has 12 hours. */
export function readPossibleTimes(typed: string, locale?: string): HourMinuteSecond[] {
  const text = normalizeTimeText(typed)
    .replace(/^(12(:00)?)?(noon|midday)$/, '12pm')
    .replace(/^(12(:00)?)?midnight$/, '12am');
  const pattern = fromSharedCache(`clock ${locale}`, () => typedTimePattern(locale));
  // Format 3:00 to learn whether the locale has a 12-hour clock, and whether it prints the hour as `3` or `03`.
  const threeOClock = formatTimeToParts([3], locale, { timeStyle: 'short' });
  const has12Hours = threeOClock.some(({ type }) => type === 'dayPeriod');
  const padsHour = threeOClock.some(({ type, value }) => type === 'hour' && normalizeTimeText(value) === '03');

  const times = new Map<string, HourMinuteSecond>();
  for (const [period, periodHours] of [['', undefined] as const, ...timeWords(locale).periods]) {
    // Replace a word such as `pm` by a space, so that the numbers on either side of it do not run together.
    const match = text.includes(period) && pattern.exec(text.replace(period, period && ' ').trim());
    if (!match) continue;
    const [, written, minute = 0, second = 0] = match;
    const hour = +written;
    const is24Hour = hour > 12 || (!periodHours && (!has12Hours || !hour || (written[0] === '0' && !padsHour)));
    for (const hourOfDay of is24Hour ? [hour] : [hour % 12, (hour % 12) + 12]) {
      const clock: HourMinuteSecond = [hourOfDay, +minute, +second];
      if (periodHours ? periodHours.has(hourOfDay) : hourOfDay < 24) times.set(String(clock), clock);
    }
  }
  return [...times.values()];
}
