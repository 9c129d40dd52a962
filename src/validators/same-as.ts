import { fails } from '../model/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { equal, isEmpty } from '../model/values.js';
import { valueOf } from './value-of.js';

/** Passes when the value equals that of the control `name`. Runs again when that control changes. */
export function sameAs(name: string, options?: ValidatorOptions): ValidatorObject {
  return {
    onEmpty: true,
    validate(value, _view, context) {
      const other = valueOf(name, context);
      return equal(value, other) || (context.control.blank && isEmpty(other)) || fails('sameAs');
    },
    ...options,
  };
}
