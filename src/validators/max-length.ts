import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { checkAmount } from './amount.js';
import { textPasses } from './text.js';

/**
 * Passes text of at most `max` characters, or that many items. Characters are counted as the browser counts them, in
 * UTF-16 code units. The error key is `maxlength`.
 *
 * Unlike the attribute, it also applies to a value that code has set. When the value is neither a string nor an array,
 * the typed text is counted. A `max` that is negative or no number throws a `RangeError`.
 *
 * @example
 * ```ts
 * const tags = new FormControl({ codec: list(), validators: [maxLength(2)] });
 * tags.setViewValue('red, green, blue');
 * tags.errors.maxlength.params; // => { max: 2 }
 * ```
 */
export function maxLength(max: number, options?: ValidatorOptions): ValidatorObject {
  checkAmount('maxLength', max);
  const fits = ({ length }: ArrayLike<unknown>): boolean => length <= max;
  return {
    name: 'maxlength',
    validate: (value, view, context) =>
      Array.isArray(value)
        ? fits(value) || fails('maxlength.items', { max })
        : textPasses(fits, value, view, context) || fails('maxlength', { max }),
    ...options,
  };
}
