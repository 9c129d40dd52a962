import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { withinBound, type Bound } from './bound.js';

/** Fails below the bound. Where the value is a day, the bound's time of day does not count. */
export function min(bound: Bound, options?: ValidatorOptions): ValidatorObject {
  // `step()` counts from the bound.
  const rule = { validate: withinBound('min', bound), stepBase: bound, ...options };
  return rule;
}
