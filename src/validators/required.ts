import { fails } from '../shared/results.js';
import { isScope, nodeOf } from '../model/nodes/node.js';
import type { Presence, ValidatorObject, ValidatorOptions } from '../model/types.js';

/** Fails on an empty value, on `false`, and on a `FormArray` with no rows. */
export function required(
  options?: ValidatorOptions & { when?: undefined; severity?: 'error'; onEmpty?: true },
): ValidatorObject & Presence<true>;
/** Under a condition, or as a warning, it does not rule out `null`. */
export function required(options?: ValidatorOptions): ValidatorObject;
export function required(options?: ValidatorOptions): ValidatorObject {
  return {
    name: 'required',
    onEmpty: true,
    validate(value, view, { control }) {
      if (value === false) return fails('required.checkbox');
      const node = nodeOf(control);
      if (!node.blank) return true;
      if (isScope(node)) return fails('minlength.items', { min: 1 });
      return fails(Array.isArray(view) ? 'required.choice' : 'required');
    },
    ...options,
  };
}
required.isFactory = true as const;
