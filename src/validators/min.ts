import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { parseBound, boundValidator, type Bound } from './bound.js';

/**
 * Passes a number, date or time that is at least the bound. The error key is `min`, and the message names the limit. A
 * bound is one of:
 *
 * - A number, a `Date`, or text as an input's `value` has it: `'4.5'`, `'2031-03-27'`, `'09:30'`, `'2031-03'`.
 * - `'today'`, `'today+30'`, `'today-18y'`. The units are `d` (the default), `w`, `m` and `y`. A month after 31 January
 *   is the last day of February. Today is the runtime's, so a server may be a day off from its visitor.
 * - Another field's name, such as `'budget'`. The bound follows that field as it changes.
 * - A name and an amount: `'checkIn + 1'`, `'budget - 0.5'`, `'start + 2h'`. The sign needs spaces around it. For a
 *   time, the units are `min` (the default) and `h`, and the bound stays within the day.
 * - A function of the context that gives a limit.
 *
 * Every value passes while the other field is empty or unreadable, or the function gives no limit. A bound that cannot
 * be compared with the value, such as a misspelt name, blocks the field, and the console says why. On plain text, with
 * no field called `m`, `min('m')` compares the two texts. So does `min('mango')`, but a word may be a misspelt name, so
 * the console reports it at a submit. Write `min(() => 'mango')` if the text is meant.
 *
 * `min('22:00')` with `max('02:00')` runs through midnight.
 *
 * When the value is a day, the bound's time of day does not count, so `min(() => new Date())` lets today through. A day
 * is a value of the `date` codec, or a `Date` at local midnight. Other dates are compared to the millisecond. Write
 * `'2031-03-27'` for a local day: `new Date('2031-03-27')` is midnight in UTC, which is the 26th in the Americas.
 *
 * @example
 * ```ts
 * const stay = new FormGroup({
 *   checkIn: new FormControl({ codec: date() }),
 *   checkOut: new FormControl({ codec: date(), validators: [min('checkIn + 1')] }),
 * });
 * stay.load({ checkIn: '2031-03-27', checkOut: '2031-03-27' });
 * stay.issues[0].message; // => 'Enter March 28, 2031 or later'
 * ```
 */
export function min(bound: Bound, options?: ValidatorOptions): ValidatorObject {
  const limit = parseBound(bound);
  // `findBoundInValidators` in bound.ts reads `minBound`, so that `step()` counts from the bound, and `min()` and
  // `max()` see a range of times through midnight.
  const rule = { name: 'min', validate: boundValidator('min', limit), minBound: limit, ...options };
  return rule;
}
