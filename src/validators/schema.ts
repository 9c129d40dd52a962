import { schemaRule } from '../model/validation/schema.js';
import type { AsyncValidatorObject, AsyncValidatorOptions, StandardSchema } from '../model/types.js';

/** Checks a control or a group against a Standard Schema. Each issue lands on the control at its path. */
export function schema(standard: StandardSchema, options?: AsyncValidatorOptions): AsyncValidatorObject {
  if (!standard?.['~standard']) throw new TypeError('schema() takes a Standard Schema, such as one of Zod.');
  return { name: 'schema', ...schemaRule(standard), ...options };
}
