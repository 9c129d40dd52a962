import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { assertUsableAmount } from './amount.js';
import { findBoundInValidators, parseBound } from './bound.js';
import { isDateWithoutTime, toComparableValue, toDate } from './measure.js';

/** The options of `step()`. */
export interface StepOptions extends ValidatorOptions {
  /** Where the steps start. The default is as in the browser: the control's `min()`, else 0 or 1 January 1970. */
  base?: number | Date | string | null;
}

/**
 * Scales decimals to integers by one power of ten: 1.11 and 0.01 give 111 and 1. In floating point, 1.11 % 0.01 is not
 * 0.
 */
function scaleToIntegers(numbers: number[]): bigint[] {
  const decimals = numbers.map((number) => {
    const [mantissa, exponent] = number.toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return { digits: whole + fraction, power: +exponent - fraction.length };
  });
  const least = Math.min(...decimals.map(({ power }) => power));
  return decimals.map(({ digits, power }) => BigInt(digits + '0'.repeat(power - least)));
}

/**
 * The amount that steps are counted in. A date with a time uses the local clock, so that summer time does not shift the
 * steps.
 */
function toLocalClockAmount(value: unknown, byDay: boolean): number {
  const [scale, amount] = toComparableValue(value, byDay);
  return scale === 'moment' ? amount - toDate(value).getTimezoneOffset() * 60 : amount;
}

/**
 * Passes a value that is a whole number of steps from the base. A `Date` counts in calendar days, and a time in
 * seconds. The error key is `step`.
 *
 * The test is exact in decimal. Unlike the browser, it allows no rounding error, so `0.1 + 0.2` is not a multiple of
 * `0.1`. A `size` that is not a positive number throws a `RangeError`.
 *
 * @example
 * ```ts
 * const price = new FormControl({ value: 1.15, validators: [step(0.05)] });
 * price.valid; // => true
 * price.value = 1.16;
 * price.valid; // => false
 * ```
 */
export function step(size: number, { base, ...options }: StepOptions = {}): ValidatorObject {
  assertUsableAmount('step', size, size > 0 && size < Infinity);
  return {
    name: 'step',
    validate(value, _view, context) {
      const byDay = value instanceof Date || isDateWithoutTime(value);
      const amount = toLocalClockAmount(value, byDay);
      const bound = parseBound(base ?? findBoundInValidators('min', context.control.validators));
      const from = typeof bound === 'function' ? bound(context) : bound;
      const start = toLocalClockAmount(from || 0, byDay);
      if (!isFinite(start)) throw new TypeError(`step() cannot count from "${from}".`);
      if (isFinite(amount)) {
        const [to, origin, stride] = scaleToIntegers([amount, start, size]);
        if (!((to - origin) % stride)) return true;
      }
      return fails('step', { step: size });
    },
    ...options,
  };
}
