import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { parseBound, boundValidator, type Bound } from './bound.js';

/**
 * Passes a number, date or time that is at most the bound. The bound is written as for `min`, which has the exact
 * rules: `9`, `'2031-03-27'`, `'17:30'`, `'today+18m'`, `'budget - 0.5'`, a `Date` or a function. The error key is
 * `max`.
 *
 * @example
 * ```ts
 * const gift = new FormGroup({
 *   amount: new FormControl({ value: 20 }),
 *   library: new FormControl({ value: 25, validators: [max('amount')] }),
 * });
 * gift.issues[0].message; // => 'Enter 20 or less'
 * ```
 */
export function max(bound: Bound, options?: ValidatorOptions): ValidatorObject {
  // `findBoundInValidators` in bound.ts reads `maxBound`, so that `min()` and `max()` see a range of times through
  // midnight.
  const rule = { name: 'max', validate: boundValidator('max', parseBound(bound)), maxBound: bound, ...options };
  return rule;
}
