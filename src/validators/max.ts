import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { readBound, withinBound, type Bound } from './bound.js';

/** Fails above the bound. Where the value is a day, the bound's time of day does not count. */
export function max(bound: Bound, options?: ValidatorOptions): ValidatorObject {
  // `min()` looks for a range of times that wraps midnight.
  const rule = { name: 'max', validate: withinBound('max', readBound(bound)), maxBound: bound, ...options };
  return rule;
}
