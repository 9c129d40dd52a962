import type { AbstractControl, AsyncValidatorObject, AsyncValidatorOptions, Subscribable } from '../model/types.js';
import { fails, invalid, unavailable, type Invalid } from '../shared/results.js';
import type { Params } from '../shared/types.js';
import { membersOf } from '../shared/values.js';

type AngularErrors = object | null | undefined;

/** A validator in Angular's style. `null` passes, and an object fails. */
export type AngularValidator<Control = AbstractControl> = (
  control: Control,
) => AngularErrors | PromiseLike<AngularErrors> | Subscribable;

/** The errors of Angular's own `Validators`, which have our messages. */
const BUILT_IN = /^(required|email|pattern|(min|max)(length)?)$/;

/** As in Angular, an object with nothing in it is no error. */
function judge(errors: unknown): true | Invalid {
  const [key] = Object.keys(errors || {});
  if (key === undefined) return true;
  if (!BUILT_IN.test(key)) return invalid(undefined, errors as Params);
  const { requiredLength } = membersOf(membersOf(errors)[key]);
  // The messages call a length `min` or `max`.
  return fails(key, {
    ...(requiredLength !== undefined && { [key.slice(0, 3)]: requiredLength }),
    ...(errors as Params),
  });
}

/**
 * Takes a validator in Angular's style, sync or async. It gets the control, and runs on an empty value too. The object
 * that it fails with becomes the error's `params`.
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
      const { then, subscribe } = membersOf(result);
      // In Angular, a rejection is never a verdict.
      if (typeof then === 'function') return Promise.resolve(result).then(judge, unavailable);
      if (typeof subscribe !== 'function') return judge(result);
      return {
        subscribe: (observer: { next(verdict: unknown): void }) =>
          (result as Subscribable).subscribe({
            ...observer,
            next: (errors: unknown) => observer.next(judge(errors)),
            error: (cause: unknown) => observer.next(unavailable(cause)),
          }),
      };
    },
    ...options,
  };
}
