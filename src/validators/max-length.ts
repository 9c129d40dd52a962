import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { assertUsableAmount } from './amount.js';
import { passesTextRule } from './text.js';

/**
 * Passes text of at most `max` characters, or that many items. Characters are counted as the browser counts them, in
 * UTF-16 code units. The error key is `maxlength`.
 *
 * Unlike the attribute, it also applies to a value that code has set. When the value is neither a string nor an array,
 * the typed text is counted. A `max` that is negative or no number throws a `RangeError`.
 * On a `FormArray` it counts rows, as `max-rows` does in markup.
 *
 * @example
 * ```ts
 * const tags = new FormControl({ codec: list(), validators: [maxLength(2)] });
 * tags.setViewValue('red, green, blue');
 * tags.errors.maxlength.params; // => { max: 2 }
 * ```
 */
export function maxLength(max: number, options?: ValidatorOptions): ValidatorObject {
  assertUsableAmount('maxLength', max);
  const fits = ({ length }: ArrayLike<unknown>): boolean => length <= max;
  return {
    name: 'maxlength',
    validate: (value, view, context) =>
      Array.isArray(value)
        ? fits(value) || fails('maxlength.items', { max })
        : passesTextRule(fits, value, view, context) || fails('maxlength', { max }),
    ...options,
  };
}
