import { batch } from '../model/batch.js';
import type { AnyControl } from '../model/controls/infer.js';
import { nodeOf } from '../model/nodes/node.js';
import { ShowWhen } from '../model/nodes/visibility.js';
import type { ValidatorContext } from '../model/types.js';
import { condition } from './condition.js';

/**
 * Hides a control while a condition is false, and returns the control. The condition is text, as `condition()` reads
 * it, or a function of the context.
 *
 * A hidden control is not validated, is left out of the value, and is empty to other rules and conditions. Its text
 * comes back when it is shown again. `validateData` drops what was posted for it, and a page that is given the model
 * hides its elements.
 *
 * If conditions hide each other in a ring that never settles, their controls stay shown, and the console names them. A
 * condition that throws also leaves its control shown.
 *
 * @example
 * ```ts
 * const trip = new FormGroup({
 *   business: new FormControl({ value: false }),
 *   company: showWhen('business', new FormControl({ validators: [required()] })),
 * });
 * trip.value; // => { business: false }
 * trip.controls.business.value = true;
 * trip.valid; // => false
 * ```
 */
export function showWhen<Control extends AnyControl>(
  when: string | ((context: ValidatorContext) => unknown),
  control: Control,
): Control {
  const node = nodeOf(control ?? {});
  if (!node || !when) throw new TypeError("Pass a condition and a control, as in showWhen('business', control).");
  batch(() => ShowWhen.of(node).set('model', typeof when === 'string' ? condition(when) : when));
  return control;
}
