import { invalid } from '../../model/results.js';
import { equal } from '../../model/values.js';
import type { Adapter, Input } from './adapter.js';
import { textConstraints } from './text.js';

/** Where a form-associated element keeps what the user gave. */
const holderOf = (input: Input): 'checked' | 'value' =>
  typeof input.checked === 'boolean' && /^(checkbox|switch|)$/.test(typeOf(input)) ? 'checked' : 'value';
const typeOf = ({ type, localName }: Input): string => (type === localName ? '' : (type ?? ''));

/** Another library's form-associated element. */
export const custom: Adapter = {
  // It tells of no default, so what it holds stands for one.
  read: ([input]) => input[holderOf(input)] ?? '',
  write([input], view) {
    if (holderOf(input) === 'checked') input.checked = !!view;
    else input.value = view;
  },
  constraints(input) {
    const rules = textConstraints(input);
    // Its own verdict counts, as long as it is about the committed text and no rule here says the same.
    rules.invalid = (_, text) => {
      const { validity, validationMessage } = input;
      if (validity?.valid !== false || !equal(custom.read([input]), text)) return true;
      const flags = {
        required: 'valueMissing',
        minlength: 'tooShort',
        maxlength: 'tooLong',
        pattern: 'patternMismatch',
      };
      const repeated = Object.entries(flags).some(
        ([name, flag]) => validity[flag as 'valid'] && input.hasAttribute(name),
      );
      return repeated || invalid(validationMessage);
    };
    return rules;
  },
};
