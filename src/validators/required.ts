import { fails } from '../shared/results.js';
import { isContainer, nodeOf } from '../model/nodes/node.js';
import type { Presence, ValidatorObject, ValidatorOptions } from '../model/types.js';

/**
 * Fails on an empty value, on `false`, and on an array with no rows. Text of nothing but spaces is empty. The error key
 * is `required`. It also takes `null` out of the control's `ValidValue`.
 *
 * @example
 * ```ts
 * const name = new FormControl({ validators: [required()] });
 * name.valid; // => false
 * name.setViewValue('Ada');
 * name.valid; // => true
 * ```
 */
export function required(
  options?: ValidatorOptions & { when?: undefined; severity?: 'error'; onEmpty?: true },
): ValidatorObject & Presence<true>;
/**
 * Fails on an empty value, on `false`, and on an array with no rows. With `when`, or as a warning, it leaves `null` in
 * the control's `ValidValue`.
 */
export function required(options?: ValidatorOptions): ValidatorObject;
export function required(options?: ValidatorOptions): ValidatorObject {
  return {
    name: 'required',
    onEmpty: true,
    validate(value, view, { control }) {
      if (value === false) return fails('required.checkbox');
      const node = nodeOf(control);
      if (!node.blank) return true;
      if (isContainer(node)) return fails('minlength.items', { min: 1 });
      return fails(Array.isArray(view) ? 'required.choice' : 'required');
    },
    ...options,
  };
}
required.isFactory = true as const;
