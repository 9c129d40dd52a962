import { nodeOf } from '../model/nodes/node.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { logErrorOnce } from '../shared/faults.js';
import { fails } from '../shared/results.js';
import { equal, isEmpty } from '../shared/values.js';
import { canFindControl } from './reach.js';

/**
 * Passes when the value equals that of another control. It runs again when that control changes, and also runs on an
 * empty value. `name` is found as by `context.get`, so `account.password` works too. The error key is `sameAs`.
 *
 * @example
 * ```ts
 * const form = new FormGroup({
 *   password: new FormControl({ value: 'secret' }),
 *   again: new FormControl({ validators: [sameAs('password')] }),
 * });
 * form.valid; // => false
 * form.controls.again.setViewValue('secret');
 * form.valid; // => true
 * ```
 */
export function sameAs(name: string, options?: ValidatorOptions): ValidatorObject {
  return {
    name: 'sameAs',
    onEmpty: true,
    validate(value, _view, { control, get }) {
      const other: unknown = get(name);
      // Report a missing field only after an edit, because until then the other field may still be on its way into the
      // form.
      if (other === undefined && control.dirty && !canFindControl(name, control)) {
        logErrorOnce(control, `sameAs found no field named "${name}".`);
      }
      return equal(value, other) || (nodeOf(control).blank && isEmpty(other)) || fails('sameAs');
    },
    ...options,
  };
}
