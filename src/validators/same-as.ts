import { nodeOf } from '../model/nodes/node.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { report } from '../shared/faults.js';
import { fails } from '../shared/results.js';
import { equal, isEmpty } from '../shared/values.js';
import { isInReach } from './reach.js';

/** Passes when the value equals that of the control `name`. Runs again when that control changes. */
export function sameAs(name: string, options?: ValidatorOptions): ValidatorObject {
  return {
    name: 'sameAs',
    onEmpty: true,
    validate(value, _view, { control, get }) {
      const other: unknown = get(name);
      // Before a user's edit, the form may not be whole yet.
      if (other === undefined && control.dirty && !isInReach(name, control)) {
        report(control, `sameAs found no field named "${name}".`);
      }
      return equal(value, other) || (nodeOf(control).blank && isEmpty(other)) || fails('sameAs');
    },
    ...options,
  };
}
