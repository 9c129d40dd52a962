import { addDays } from 'date-fns/addDays';
import { addMonths } from 'date-fns/addMonths';
import type { ValidatorContext } from '../model/types.js';
import { localDay } from '../shared/values.js';
import { toComparableValue, toDate } from './measure.js';
import { canFindControl } from './reach.js';

export type Limit = number | Date | string | null | undefined;

const TODAY_BOUND = /^today(?:([+-]\d+)([dwmy]?))?$/;
// Matches `checkIn`, `checkIn + 1` and `start - 2h`. The sign needs spaces around it, because `check-in` is a name.
const FIELD_BOUND = /^([^\d\s+.-].*?)(?: +([+-]) +(\d+(?:\.\d+)?) ?([dwmyh]|min)?)?$/;

function addToDate(date: Date, amount: number, unit: string): Date {
  return /[my]/.test(unit)
    ? addMonths(date, amount * (unit === 'y' ? 12 : 1))
    : addDays(date, amount * (unit === 'w' ? 7 : 1));
}

/** Adds an amount to another field's value, as for `checkIn + 1`. Gives `NaN` if the unit does not suit that value. */
function addToLimit(base: unknown, amount: number, unit: string): Limit {
  const [scale, position] = toComparableValue(base);
  // Round the sum, because in floating point 0.3 - 0.1 is just under 0.2.
  if (scale === 'number' && !unit)
    return +(position + amount).toFixed(Math.max(0, 14 - orderOfMagnitude(position, amount)));
  if (scale === 'time' && /^(h|min|)$/.test(unit)) {
    // Stop at 00:00 and 23:59:59. If `23:00 + 2h` wrapped to 01:00, nearly every time would pass as later.
    const seconds = Math.min(Math.max(position + amount * (unit === 'h' ? 3600 : 60), 0), 86_399);
    return new Date(seconds * 1000).toISOString().slice(11, 19);
  }
  if (!/day|moment/.test(scale) || !/^[dwmy]?$/.test(unit) || amount % 1) return NaN;
  const date = addToDate(toDate(base), amount, unit);
  return scale === 'day' ? localDay(date) : date;
}

/** The power of ten of the largest number: 2 for 345, and 0 for anything under 10. */
function orderOfMagnitude(...numbers: number[]): number {
  return Math.floor(Math.log10(Math.max(1, ...numbers.map(Math.abs))));
}

/** The field's name in a bound: `checkIn + 1` gives `checkIn`. A bound such as `today+1` or `5` gives `undefined`. */
export function fieldOfBound(text: string): string | undefined {
  return TODAY_BOUND.test(text.replaceAll(' ', '')) ? undefined : FIELD_BOUND.exec(text.trim())?.[1];
}

/** Turns text such as `today+18m`, `checkIn + 1` or `budget` into a function that computes the present limit. */
export function parseRelativeBound(text: string): ((context: ValidatorContext) => Limit) | undefined {
  const today = TODAY_BOUND.exec(text.replaceAll(' ', ''));
  if (today) return () => localDay(addToDate(new Date(Date.now()), +(today[1] ?? 0), today[2] ?? ''));

  const [, name, sign, amount, unit = ''] = FIELD_BOUND.exec(text.trim()) ?? [];
  if (!name) return undefined;
  return (context) => {
    const { control } = context;
    const exists = canFindControl(name, control);
    // With no field of that name, the text itself is the limit. A letter, as in `min('b')` on plain text, is meant so.
    // Anything longer may be a misspelt name, so it goes on to `context.get`, which has the console name it.
    if (
      !exists &&
      text.length < 2 &&
      typeof control.value === 'string' &&
      toComparableValue(control.value)[0] === 'text'
    )
      return text;
    const other: unknown = context.get(name);
    if (!exists) return text;
    // There is no limit while the other field is empty, or holds text that is no number, date or time.
    if (toComparableValue(other)[0] === 'text') return undefined;
    if (!sign) return other as Limit;
    const limit = addToLimit(other, +(sign + amount), unit);
    if (Number.isNaN(limit)) {
      throw new TypeError(
        `The bound "${text}" has the wrong unit. Use d, w, m or y for a day, and h or min for a time.`,
      );
    }
    return limit;
  };
}
