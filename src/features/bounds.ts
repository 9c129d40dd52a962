import { defineFeature } from '../dom/features.js';
import { alwaysInvalid } from '../dom/named-rules.js';
import { nodeOf } from '../model/nodes/node.js';
import type { ValidatorObject } from '../model/types.js';
import type { Codec } from '../shared/codec.js';
import { isFailure } from '../shared/results.js';
import type { Bound } from '../validators/bound.js';
import { max } from '../validators/max.js';
import { min } from '../validators/min.js';
import { canFindControl } from '../validators/reach.js';
import { fieldOfBound, parseRelativeBound } from '../validators/relative-bound.js';
import { step } from '../validators/step.js';

/**
 * The `min` or `max` validator for an attribute, which may hold a value, a relative date such as `today+30`, or a
 * field's name.
 */
function boundValidator(minOrMax: typeof min, given: string | number | Date, codec?: Codec<unknown>): ValidatorObject {
  if (typeof given !== 'string') return minOrMax(given);
  const name = fieldOfBound(given);
  if (!name && parseRelativeBound(given)) return minOrMax(given);
  const bound = codec ? codec.deserialize(given) : isNaN(+given) ? given : +given;
  if (bound != null && !isFailure(bound)) return minOrMax(bound as Bound);

  const mistake = `"${given}" is no bound. Use a value such as 2031-03-27 or 4.5, today+30, or a field's name.`;
  if (!name) throw new RangeError(mistake);
  const rule = minOrMax(given);
  const noField = alwaysInvalid(`${mistake} No field is named "${name}".`);
  // The named field may be added later. Until then this field is invalid even while empty, as with any mistake in
  // markup.
  return {
    ...rule,
    onEmpty: true,
    validate(value, view, context) {
      context.get(name);
      if (!canFindControl(name, context.control)) return noField.validate(value, view, context);
      return nodeOf(context.control).blank || rule.validate(value, view, context);
    },
  };
}

// Implements `min` and `max` on a field, and `min`, `max` and `step` on a text input that has a codec.
defineFeature('bounds', {
  rules(spec, add) {
    const { codec, typed } = spec;
    for (const source of [typed, spec]) {
      add('min', source?.min, (bound) => boundValidator(min, bound, codec));
      add('max', source?.max, (bound) => boundValidator(max, bound, codec));
    }
    if (typed && +typed.step > 0) add('step', +typed.step, (size) => step(size, { base: typed.min }));
  },
});

export { max, min, step };
