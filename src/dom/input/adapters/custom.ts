import { invalid } from '../../../shared/results.js';
import { equal, membersOf } from '../../../shared/values.js';
import { fieldOf } from '../../tree.js';
import { isInvalid, type Adapter, type Constraints, type Input } from './adapter.js';
import { textConstraints } from './text.js';

/** Where a form-associated element keeps what the user gave. One that can be any kind of input has all three. */
function holderOf(input: Input): string {
  const mayToggle = !input.type || input.type === input.localName || /checkbox|switch/.test(input.type);
  return (mayToggle && ['checked', 'selected'].find((name) => typeof membersOf(input)[name] === 'boolean')) || 'value';
}

export const isSwitch = (input: Input): boolean => holderOf(input) !== 'value';

// Such an element has no default value to ask for, so its present one stands in.
const read = ([input]: Input[]): unknown => membersOf(input)[holderOf(input)] ?? '';

function constraints(input: Input): Constraints {
  const rules = textConstraints(input);
  // Its own verdict counts, as long as it is about the committed text and no rule here says the same.
  rules.invalid = {
    onEmpty: true,
    validate(_, text) {
      // Without an <fp-form>, the field's last message would pass for the element's own.
      if (fieldOf(input)?.root?.guard.setsCustomValidity) input.setCustomValidity?.('');
      // With no `validity` to say why, an empty element is taken to lack its value.
      const validity: Partial<ValidityState> = input.validity ?? { valueMissing: !read([input]) };
      const held = read([input]);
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

/** Another library's form-associated element. */
export const custom: Adapter = {
  foreign: true,
  read,
  write([input], view) {
    membersOf(input)[holderOf(input)] = isSwitch(input) ? !!view : view;
  },
  constraints,
};

/** One that is on or off. */
export const customSwitch: Adapter = { ...custom, choice: 'required.checkbox' };
