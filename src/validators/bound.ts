import { fails } from '../shared/results.js';
import { isField } from '../model/nodes/field.js';
import { nodeOf } from '../model/nodes/node.js';
import type { ValidatorContext, ValidatorFunction } from '../model/types.js';
import { isEmpty, asPropertyBag } from '../shared/values.js';
import { compare, isDateWithoutTime, toComparableValue, toDate } from './measure.js';
import { parseRelativeBound, type Limit } from './relative-bound.js';

/** What `min` and `max` take: a limit, text such as `today+18m`, or a function. With no limit, every value passes. */
export type Bound = Limit | ((context: ValidatorContext) => Limit);

/** Turns text such as `today+18m` or `checkIn + 1` into a function. Any other bound is returned as it is. */
export function parseBound(bound: Bound): Bound {
  return (typeof bound === 'string' && parseRelativeBound(bound)) || bound;
}

/** The bound of the `min()` or `max()` among these validators, if there is one. */
export function findBoundInValidators(side: 'min' | 'max', validators: object = {}): Bound {
  return Object.values(validators)
    .map((rule) => asPropertyBag(rule)[`${side}Bound`] as Bound)
    .find((bound) => bound != null);
}

/**
 * Whether a time is in a range that runs through midnight, such as from 22:00 to 02:00. As in a time input, a time then
 * needs to meet only one of the two bounds.
 */
function isInOvernightRange(value: unknown, context: ValidatorContext): boolean {
  const rules = nodeOf(context.control).runner.rules('validators');
  const [from, to] = [findBoundInValidators('min', rules), findBoundInValidators('max', rules)];
  return compare(from, to) > 0 && (compare(value, from) >= 0 || compare(value, to) <= 0);
}

/** Formats a limit with the control's codec, for use in a message. */
function formatLimit(limit: unknown, { control }: ValidatorContext): string | undefined {
  // An author's codec may throw on a limit that is not of its type.
  if (typeof limit !== typeof control.value) return undefined;
  const node = nodeOf(control);
  return isField(node) ? node.pipeline.codec?.format(limit, node.setting('locale')) : undefined;
}

export function boundValidator(side: 'min' | 'max', bound: Bound): ValidatorFunction {
  return (value, _view, context) => {
    const limit = typeof bound === 'function' ? bound(context) : bound;
    if (isEmpty(limit)) return true;
    // In a field that holds days, ignore the limit's time of day, so that `min(() => new Date())` lets today through.
    const byDay = value instanceof Date && isDateWithoutTime(context.control.toJSON());
    const order = compare(value, limit, byDay);
    if (side === 'min' ? order >= 0 : order <= 0) return true;
    // `NaN` means that the two cannot be compared. If the person typed "abc" against `min(5)`, the rule simply fails.
    // In any other case the author's bound is wrong, so throw.
    if (isNaN(order) && value != null && (typeof value !== 'string' || isNaN(compare(limit, limit)))) {
      throw new TypeError(
        `${side}() cannot compare "${value}" with "${limit}". Give it a number, a Date, yyyy-MM-dd, today+30 or the name of a field.`,
      );
    }
    const [scale, amount] = toComparableValue(limit, byDay);
    if (scale === 'text') return fails(side, { [side]: limit });
    if (scale === 'time') {
      return (
        isInOvernightRange(value, context) || fails(`${side}.date`, { [side]: formatLimit(limit, context) || limit })
      );
    }
    if (scale === 'number') {
      // In a percent field the person types 50 for 0.5, so the message must say "50%", and not "0.5".
      const text = formatLimit(amount, context) ?? '';
      return fails(side, { [side]: /[%٪]/.test(text) ? text : amount });
    }
    const date = new Date(toDate(limit));
    if (scale === 'day') date.setHours(0, 0, 0, 0);
    return fails(`${side}.date`, { [side]: isNaN(+date) ? limit : date });
  };
}
