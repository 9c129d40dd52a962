import { schemaRule } from '../model/validation/schema.js';
import type { AsyncValidatorObject, AsyncValidatorOptions, StandardSchema } from '../model/types.js';

/**
 * Makes a validator with options from a Standard Schema. A schema of Zod, Valibot or ArkType is also a validator as it
 * is, for a control, a group or an array, in `validators` or `asyncValidators`.
 *
 * - Each issue lands on the control at its path. Transforms never change `value`.
 * - The schema is given parsed values, so a field with a codec needs no `z.coerce`.
 * - An empty control is left out of the input, or given as `null` where the schema wants that. Finding out takes up to
 *   three runs of the schema, so put a costly lookup in a validator of its own.
 * - An issue on an empty control reads as `required`. An issue on a disabled control does not block.
 * - While the schema's promise is outstanding, the control is pending.
 *
 * @example
 * ```ts
 * import { z } from 'zod';
 *
 * const adult = schema(z.object({ age: z.number().min(18) }), { message: 'You must be 18 or over' });
 * const person = new FormGroup({ age: new FormControl({ value: 12 }) }, { validators: { adult } });
 * person.controls.age.errors.adult.message; // => 'You must be 18 or over'
 * ```
 */
export function schema(standard: StandardSchema, options?: AsyncValidatorOptions): AsyncValidatorObject {
  if (!standard?.['~standard']) throw new TypeError('schema() takes a Standard Schema, such as one of Zod.');
  return { name: 'schema', ...schemaRule(standard), ...options };
}
