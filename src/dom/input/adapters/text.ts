import { plainTextToPost } from '../../../model/plain-text.js';
import type { FieldNode } from '../../../model/nodes/field.js';
import { nodeOf } from '../../../model/nodes/node.js';
import type { ValidatorObject } from '../../../model/types.js';
import { email } from '../../../validators/email.js';
import { maxLength } from '../../../validators/max-length.js';
import { minLength } from '../../../validators/min-length.js';
import { pattern } from '../../../validators/pattern.js';
import { url } from '../../../validators/url.js';
import type { Adapter, Constraints, Input } from './adapter.js';

/**
 * An input that holds `text`, for reading the browser's `validity` or `value`: `input` itself, or else a detached
 * clone.
 */
export function inputOrCloneWithText(input: Input, text: string): Input {
  if (input.value === text) return input;
  const clone = input.cloneNode() as Input;
  clone.value = text;
  return clone;
}

/**
 * Makes a validator such as `maxlength` check the text and not the parsed value, as the browser does. It passes if
 * either the shown text (`1,000`) or the text without formatting (`1000`) passes. With `plainOnly`, only the latter
 * counts, so that a separator cannot help to reach `minlength`.
 */
function toTextValidator({ validate }: ValidatorObject, plainOnly = false): ValidatorObject {
  return {
    validate(value, text, context) {
      const check = (candidate: unknown): unknown =>
        validate(typeof candidate === 'string' ? candidate : value, candidate, context);
      return (!plainOnly && check(text) === true) || check(plainTextToPost(nodeOf(context.control) as FieldNode, text));
    },
  };
}

export function textConstraints(input: Input): Constraints {
  const rules: Constraints = {};
  const [min, max] = ['minlength', 'maxlength'].map((name) => parseInt(input.getAttribute(name)!));
  const source = input.getAttribute('pattern');
  const multiple = input.type === 'email' && input.multiple;
  if (input.type === 'email') rules.email = toTextValidator(email({ multiple }));
  if (input.type === 'url') rules.url = toTextValidator(url());
  if (min >= 0) rules.minlength = toTextValidator(minLength(min), true);
  if (max >= 0) rules.maxlength = toTextValidator(maxLength(max));
  if (source !== null && input.localName !== 'textarea') {
    const { validate } = toTextValidator(pattern(source));
    // In `<input type="email" multiple>`, each address has to match the pattern.
    rules.pattern = {
      validate: (value, text, context) =>
        (multiple ? String(text).split(',') : [text])
          .map((part) => validate(value, multiple ? part.trim() : part, context))
          .find((result) => result !== true) ?? true,
    };
  }
  return rules;
}

/** The adapter for color and hidden inputs: a string, with no constraints. */
export const unconstrainedTextAdapter: Adapter = {
  neverTrim: true,
  read(inputs, initial) {
    const input = inputs[0];
    // Pass the default through an input, as a reset would: the browser strips newlines, and gives an empty color
    // `#000000`.
    return initial ? inputOrCloneWithText(input, input.defaultValue).value : input.value;
  },
  write([input], view) {
    input.value = view as string;
  },
};

/** The adapter for one-line text inputs and text areas. */
export const textAdapter: Adapter = { ...unconstrainedTextAdapter, neverTrim: false, constraints: textConstraints };

/** Whether the input's own `maxlength` and `pattern` allow `text`. */
export function fitsMaxLengthAndPattern(input: Input, text: string): boolean {
  const tooLong = input.maxLength >= 0 && text.length > input.maxLength;
  return !tooLong && !(input.pattern && inputOrCloneWithText(input, text).validity.patternMismatch);
}
