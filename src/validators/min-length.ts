import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { assertUsableAmount } from './amount.js';
import { passesTextRule } from './text.js';

/**
 * Passes text of at least `min` characters, or that many items. Characters are counted as the browser counts them, in
 * UTF-16 code units. The error key is `minlength`.
 *
 * Unlike the attribute, it also applies to a value that code has set. When the value is neither a string nor an array,
 * the typed text is counted. A `min` that is negative or no number throws a `RangeError`.
 * On a `FormArray` it counts rows, as `min-rows` does in markup.
 *
 * @example
 * ```ts
 * const name = new FormControl({ value: 'Al', validators: [minLength(3)] });
 * name.errors.minlength.params; // => { min: 3 }
 * ```
 */
export function minLength(min: number, options?: ValidatorOptions): ValidatorObject {
  assertUsableAmount('minLength', min);
  const fits = ({ length }: ArrayLike<unknown>): boolean => length >= min;
  return {
    name: 'minlength',
    validate: (value, view, context) =>
      Array.isArray(value)
        ? fits(value) || fails('minlength.items', { min })
        : passesTextRule(fits, value, view, context) || fails('minlength', { min }),
    ...options,
  };
}
