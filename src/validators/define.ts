import { addDefinition, definitions } from '../registry.js';
import type { AsyncValidator, Validator } from '../model/types.js';
import { asPropertyBag } from '../shared/values.js';
import type { Untyped } from '../shared/types.js';

function registerValidator(async: boolean, name: string, validator: unknown): void {
  if (!/^\S+$/.test(name))
    throw new TypeError(`A validator's name is one word, as \`use\` lists them: "${name}" is not.`);
  if (
    typeof (asPropertyBag(validator).validate ?? validator) !== 'function' &&
    !asPropertyBag(validator)['~standard']
  ) {
    throw new TypeError(`The validator "${name}" must be a function, an object with validate(), or a schema.`);
  }
  addDefinition(definitions().validators, name, { validator, async });
}

/**
 * Names a validator, for `<fp-field use="name">`. The name is one word, and becomes the error's key. It may be defined
 * after the page has loaded.
 *
 * @example
 * ```ts
 * defineValidator<Date>('open', (day) => day.getDay() !== 1 || 'We are closed on Mondays');
 * ```
 */
export function defineValidator<T = Untyped>(name: string, validator: Validator<T>): void {
  registerValidator(false, name, validator);
}

/**
 * Names an async validator, for `<fp-field use="name">`. The name is one word, and becomes the error's key. It may be
 * defined after the page has loaded.
 *
 * @example
 * ```ts
 * defineAsyncValidator<string>('nameIsFree', {
 *   debounce: 300,
 *   async validate(name, _text, { signal }) {
 *     const response = await fetch(`/users/${encodeURIComponent(name)}`, { signal });
 *     if (response.status === 404) return true;
 *     return response.ok ? 'That name is taken' : unavailable(response);
 *   },
 * });
 * ```
 */
export function defineAsyncValidator<T = Untyped>(name: string, validator: AsyncValidator<T>): void {
  registerValidator(true, name, validator);
}
