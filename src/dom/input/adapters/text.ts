import { plainText } from '../../../model/plain-text.js';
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
export function probe(input: Input, text: string): Input {
  if (input.value === text) return input;
  const twin = input.cloneNode() as Input;
  twin.value = text;
  return twin;
}

/**
 * Makes a validator such as `maxlength` check the text and not the parsed value, as the browser does. It passes if
 * either the shown text (`1,000`) or the text without formatting (`1000`) passes. With `plainOnly`, only the latter
 * counts, so that a separator cannot help to reach `minlength`.
 */
function onText({ validate }: ValidatorObject, plainOnly = false): ValidatorObject {
  return {
    validate(value, text, context) {
      const judge = (judged: unknown): unknown =>
        validate(typeof judged === 'string' ? judged : value, judged, context);
      return (!plainOnly && judge(text) === true) || judge(plainText(nodeOf(context.control) as FieldNode, text));
    },
  };
}

export function textConstraints(input: Input): Constraints {
  const rules: Constraints = {};
  const [min, max] = ['minlength', 'maxlength'].map((name) => parseInt(input.getAttribute(name)!));
  const source = input.getAttribute('pattern');
  const multiple = input.type === 'email' && input.multiple;
  if (input.type === 'email') rules.email = onText(email({ multiple }));
  if (input.type === 'url') rules.url = onText(url());
  if (min >= 0) rules.minlength = onText(minLength(min), true);
  if (max >= 0) rules.maxlength = onText(maxLength(max));
  if (source !== null && input.localName !== 'textarea') {
    const { validate } = onText(pattern(source));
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
export const plain: Adapter = {
  authored: true,
  read([input], initial) {
    // Pass the default through an input, as a reset would: the browser strips newlines, and gives an empty color
    // `#000000`.
    return initial ? probe(input, input.defaultValue).value : input.value;
  },
  write([input], view) {
    input.value = view as string;
  },
};

/** One-line text inputs and text areas. */
export const text: Adapter = { ...plain, authored: false, constraints: textConstraints };

/** Whether the input's own `maxlength` and `pattern` allow `text`. */
export function fits(input: Input, text: string): boolean {
  const tooLong = input.maxLength >= 0 && text.length > input.maxLength;
  return !tooLong && !(input.pattern && probe(input, text).validity.patternMismatch);
}
