import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { checkAmount } from './amount.js';
import { textPasses } from './text.js';

/** At least `min` items, or characters as the browser counts them: in UTF-16 code units. */
export function minLength(min: number, options?: ValidatorOptions): ValidatorObject {
  checkAmount('minLength', min);
  const fits = ({ length }: ArrayLike<unknown>): boolean => length >= min;
  return {
    name: 'minlength',
    validate: (value, view, context) =>
      Array.isArray(value)
        ? fits(value) || fails('minlength.items', { min })
        : textPasses(fits, value, view, context) || fails('minlength', { min }),
    ...options,
  };
}
