import type { AbstractControl, AsyncValidatorObject, AsyncValidatorOptions, Subscribable } from '../model/types.js';
import type { MessageKey } from '../shared/catalog.js';
import { fails, invalid, unavailable, type Invalid } from '../shared/results.js';
import type { Params } from '../shared/types.js';
import { asPropertyBag } from '../shared/values.js';

type AngularErrors = object | null | undefined;

/** A validator in Angular's style. `null` passes, and an object fails. */
export type AngularValidator<Control = AbstractControl> = (
  control: Control,
) => AngularErrors | PromiseLike<AngularErrors> | Subscribable;

/** The error keys of Angular's own `Validators`. Each is also the key of a built-in message here. */
const ANGULAR_ERROR_KEYS = /^(required|email|pattern|(min|max)(length)?)$/;

/** Turns the result of an Angular validator into `true` or a failure. As in Angular, `null` and `{}` both pass. */
function fromAngularErrors(errors: unknown): true | Invalid {
  const [key] = Object.keys(errors || {});
  if (key === undefined) return true;
  if (!ANGULAR_ERROR_KEYS.test(key)) return invalid(undefined, errors as Params);
  const { requiredLength } = asPropertyBag(asPropertyBag(errors)[key]);
  // Angular says `requiredLength`, where the built-in messages have the placeholder `{min}` or `{max}`.
  return fails(key as MessageKey, {
    ...(requiredLength !== undefined && { [key.slice(0, 3)]: requiredLength }),
    ...(errors as Params),
  });
}

/**
 * Wraps a validator that is written for Angular, sync or async. Such a validator gets the control, and returns `null`
 * to pass. The console names one that you forgot to wrap.
 *
 * It also runs on an empty value. Its error is under your key, with Angular's object as `params`. A rejection means
 * that it could not check. As in Angular, it does not run again when a sibling that it read changes, but a submit runs
 * it.
 *
 * @example
 * ```ts
 * const noSpaces = (control: { value: string | null }) => (control.value?.includes(' ') ? { noSpaces: true } : null);
 * const name = new FormControl({ value: 'a b', validators: { noSpaces: fromAngular(noSpaces) } });
 * name.errors.noSpaces.params; // => { noSpaces: true }
 * ```
 */
export function fromAngular<Control = AbstractControl>(
  validator: AngularValidator<Control>,
  options?: AsyncValidatorOptions,
): AsyncValidatorObject {
  if (typeof validator !== 'function') throw new TypeError('fromAngular() takes a function of the control.');
  return {
    name: validator.name || 'angular',
    onEmpty: true,
    validate(_value, _text, { control }) {
      const result = validator(control as Control);
      const { then, subscribe } = asPropertyBag(result);
      // In Angular a rejected promise never means "invalid", so treat it as a check that could not run.
      if (typeof then === 'function') return Promise.resolve(result).then(fromAngularErrors, unavailable);
      if (typeof subscribe !== 'function') return fromAngularErrors(result);
      return {
        subscribe: (observer: { next(verdict: unknown): void }) =>
          (result as Subscribable).subscribe({
            ...observer,
            next: (errors: unknown) => observer.next(fromAngularErrors(errors)),
            error: (cause: unknown) => observer.next(unavailable(cause)),
          }),
      };
    },
    ...options,
  };
}
