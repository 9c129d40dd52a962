import { setOwnProperty } from '../../shared/values.js';

const USAGE_HINT = 'Pass validators by error key, or as a list of named functions.';

/**
 * Turns `[required(), open]` into `{ required, open }`, keyed by each validator's name. An object is copied as it is.
 */
export function toValidatorsByKey<Validator>(
  given: Record<string, Validator> | readonly unknown[],
): Record<string, Validator> {
  // For `validators: fn`, spreading the function would give `{}`, and every value would pass.
  if (typeof given === 'function') throw new TypeError(USAGE_HINT);
  if (!Array.isArray(given)) return { ...(given as Record<string, Validator>) };
  const validators = {};
  for (const validator of given.filter(Boolean)) {
    const name = validator['~standard'] ? 'schema' : validator.name || validator.validate?.name;
    if (!name || name === 'validate') throw new TypeError(USAGE_HINT);
    let key = name;
    for (let count = 2; Object.hasOwn(validators, key); count++) key = name + count;
    setOwnProperty(validators, key, validator);
  }
  return validators;
}
