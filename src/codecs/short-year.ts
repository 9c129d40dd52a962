import { dateOrderOf, type DateLayout } from './date-layout.js';
import { readPossibleDates } from './date-reader.js';
import { formatDayToParts, exampleDay } from './day.js';
import { toPlainCharacters } from './text.js';

export type Century = 'past' | 'future';

/** Expands a two-digit year. In 2031, `past` turns 32 into 1932, and `future` turns 30 into 2130. */
function fullYear(twoDigitYear: number, century: Century): number {
  const now = new Date().getFullYear();
  return century === 'past' ? now - ((now - twoDigitYear) % 100) : now + ((twoDigitYear + 100 - (now % 100)) % 100);
}

/** Every day that the text could mean if its year has two digits. */
export function readShortYearDates(typed: string, layout: DateLayout, century: Century, locale?: string): Date[] {
  const text = toPlainCharacters(typed).replace(/^(\d\d)(\d\d)(\d\d)$/, '$1 $2 $3');
  const numbers = [...text.matchAll(/\d+/g)];
  const orders = layout.orders(locale);
  // With a month's name, people use their language's order, whatever the format: Swedes write `5 mars 31`, but
  // `31-03-05`.
  if (numbers.length < 3) {
    orders.push(dateOrderOf(formatDayToParts(exampleDay(), locale, { dateStyle: 'long' })));
  }
  return orders.flatMap((order) => {
    const year = numbers[(numbers.length < 3 ? order.replace('m', '') : order).indexOf('y')];
    if (year?.[0].length !== 2) return [];
    const full = fullYear(+year[0], century);
    return readPossibleDates(text.slice(0, year.index) + full + text.slice(year.index + 2), layout, locale);
  });
}
