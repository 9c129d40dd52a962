import { put } from '../../shared/values.js';

const MEND = 'Pass validators by error key, or as a list of named functions.';

/** A copy of a collection of validators, by error key. In a list, a validator's key is its name, or its function's. */
export function byKey<Validator>(given: Record<string, Validator> | readonly unknown[]): Record<string, Validator> {
  // Spreading a lone function would give no validator, and so pass everything.
  if (typeof given === 'function') throw new TypeError(MEND);
  if (!Array.isArray(given)) return { ...(given as Record<string, Validator>) };
  const validators = {};
  for (const validator of given.filter(Boolean)) {
    const name = validator['~standard'] ? 'schema' : validator.name || validator.validate?.name;
    if (!name || name === 'validate') throw new TypeError(MEND);
    let key = name;
    for (let count = 2; Object.hasOwn(validators, key); count++) key = name + count;
    put(validators, key, validator);
  }
  return validators;
}
