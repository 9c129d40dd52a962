import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { readBound, withinBound, type Bound } from './bound.js';

/** Fails below the bound. Where the value is a day, the bound's time of day does not count. */
export function min(bound: Bound, options?: ValidatorOptions): ValidatorObject {
  const limit = readBound(bound);
  // `step()` counts from the bound, and `max()` looks for a range of times that wraps midnight.
  const rule = { name: 'min', validate: withinBound('min', limit), minBound: limit, ...options };
  return rule;
}
