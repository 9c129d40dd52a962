import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { checkAmount } from './amount.js';
import { textPasses } from './text.js';

/** At most `max` items, or characters as the browser counts them: in UTF-16 code units. */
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
