import { invalid } from '../../../shared/results.js';
import { equal, asPropertyBag } from '../../../shared/values.js';
import { fieldOf } from '../../tree.js';
import { isInvalid, type Adapter, type Constraints, type Input } from './adapter.js';
import { textConstraints } from './text.js';

/**
 * The property that holds a custom element's value: `checked`, `selected` or `value`. A general element such as
 * `<x-input type="text">` may have all three, so its `type` decides.
 */
function valuePropertyOf(input: Input): string {
  const mayToggle = !input.type || input.type === input.localName || /checkbox|switch/.test(input.type);
  return (
    (mayToggle && ['checked', 'selected'].find((name) => typeof asPropertyBag(input)[name] === 'boolean')) || 'value'
  );
}

/** Whether a custom element is on or off, like a checkbox. */
export const isSwitch = (input: Input): boolean => valuePropertyOf(input) !== 'value';

// A custom element has no `defaultValue`, so this returns the present value even when asked for the initial one.
const readValueProperty = ([input]: Input[]): unknown => asPropertyBag(input)[valuePropertyOf(input)] ?? '';

function customConstraints(input: Input): Constraints {
  const rules = textConstraints(input);
  // Fails with the element's own `validationMessage`. It passes if the element holds other text than is being
  // validated, or if one of the rules above reports the same problem.
  rules.invalid = {
    onEmpty: true,
    validate(_, text) {
      // Without an <fp-form>, the guard blocks by `setCustomValidity`. Clear that, or it would look like the element's
      // error.
      if (fieldOf(input)?.root?.guard.setsCustomValidity) input.setCustomValidity?.('');
      // If the element has no `validity` and is empty, assume that a missing value is why it is invalid.
      const validity: Partial<ValidityState> = input.validity ?? { valueMissing: !readValueProperty([input]) };
      const held = readValueProperty([input]);
      return (
        !isInvalid(input) ||
        !equal(typeof held === 'string' ? held.trim() : held, typeof text === 'string' ? text.trim() : text) ||
        (validity.valueMissing && (input.required || input.hasAttribute('required'))) ||
        (validity.tooShort && !!rules.minlength) ||
        (validity.tooLong && !!rules.maxlength) ||
        (validity.patternMismatch && !!rules.pattern) ||
        (validity.typeMismatch && !!(rules.email ?? rules.url)) ||
        invalid(input.validationMessage)
      );
    },
  };
  return rules;
}

/** The adapter for another library's form-associated element. */
export const customControlAdapter: Adapter = {
  isCustom: true,
  read: readValueProperty,
  write([input], view) {
    asPropertyBag(input)[valuePropertyOf(input)] = isSwitch(input) ? !!view : view;
  },
  constraints: customConstraints,
};

/** The adapter for another library's element that is on or off, like a checkbox. */
export const customSwitchAdapter: Adapter = { ...customControlAdapter, choice: 'required.checkbox' };
