import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { checkAmount } from './amount.js';
import { boundOf, readBound } from './bound.js';
import { isDay, measure, toDate } from './measure.js';

export interface StepOptions extends ValidatorOptions {
  /** Where the steps start. Default, as in the browser: the control's `min()`, else 0 or 1 January 1970. */
  base?: number | Date | string | null;
}

/** The numbers as they are written in decimal, scaled alike to whole ones. In binary, 1.11 is no multiple of 0.01. */
function toWhole(numbers: number[]): bigint[] {
  const decimals = numbers.map((number) => {
    const [mantissa, exponent] = number.toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return { digits: whole + fraction, power: +exponent - fraction.length };
  });
  const least = Math.min(...decimals.map(({ power }) => power));
  return decimals.map(({ digits, power }) => BigInt(digits + '0'.repeat(power - least)));
}

/** The steps of a date with a time follow the wall clock, as the browser's do. */
function position(value: unknown, byDay: boolean): number {
  const [scale, amount] = measure(value, byDay);
  return scale === 'moment' ? amount - toDate(value).getTimezoneOffset() * 60 : amount;
}

/** Passes a whole number of steps from the base. For a `Date`, the steps are calendar days. */
export function step(size: number, { base, ...options }: StepOptions = {}): ValidatorObject {
  checkAmount('step', size, size > 0 && size < Infinity);
  return {
    name: 'step',
    validate(value, _view, context) {
      const byDay = value instanceof Date || isDay(value);
      const amount = position(value, byDay);
      const from = readBound(base ?? boundOf('min', context.control.validators));
      const start = position((typeof from === 'function' ? from(context) : from) || 0, byDay);
      if (!isFinite(start)) throw new TypeError(`step() cannot count from "${base}".`);
      if (isFinite(amount)) {
        const [to, origin, stride] = toWhole([amount, start, size]);
        if (!((to - origin) % stride)) return true;
      }
      return fails('step', { step: size });
    },
    ...options,
  };
}
