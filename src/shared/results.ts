import type { MessageKey } from './catalog.js';
import type { ErrorKind, Params, ValidationError } from './types.js';

// Marks an object as a failure. `Symbol.for` lets a second copy of the library in the page recognize the mark.
const RESULT: unique symbol = Symbol.for('fieldpipe.result');

/** What `invalid()` and `unavailable()` give. */
export interface Invalid extends ValidationError {
  readonly [RESULT]: true;
}

/** A failure, or `undefined` for a pass. */
export type Verdict = Invalid | undefined;

/**
 * Makes a failure for a parser or a validator to return. `{name}` in the message stands for a parameter. With no
 * message, the catalog's entry for the error's key is used.
 *
 * @example
 * ```ts
 * const seats = (count: number) => count <= 8 || invalid('That is {extra} too many', { extra: count - 8 });
 * const form = new FormGroup({ guests: new FormControl({ value: 10, validators: { seats } }) });
 * form.issues[0].message; // => 'That is 2 too many'
 * ```
 */
export function invalid(message?: string, params?: Params): Invalid {
  return { [RESULT]: true, kind: 'invalid', message, params };
}

/**
 * Says that a validator could not check the value. Return it, throw it or reject with it, so that an outage does not
 * read as "taken". The error blocks the form, unless the validator has `whenUnavailable: 'allow'`.
 *
 * @example
 * ```ts
 * const name = new FormControl({ value: 'ada', asyncValidators: { free: async () => unavailable('No network') } });
 * await name.settled(); // => false
 * name.errors.free.kind; // => 'unavailable'
 * ```
 */
export function unavailable(cause?: unknown): Invalid {
  return { [RESULT]: true, kind: 'unavailable', cause };
}

/**
 * The failure of a built-in validator or codec. `entry` is the key of its message, which is translated when it is
 * shown.
 */
export function fails(entry: MessageKey, params?: Params, message?: string): Invalid {
  return { ...invalid(message, params), entry };
}

export function isFailure(result: unknown): result is Invalid {
  return (result as Invalid | undefined)?.[RESULT] === true;
}

/** Turns a failure into the frozen, plain object that authors see in `errors`. */
export function toError(kind: ErrorKind, failure: Partial<ValidationError>): ValidationError {
  const { message, params, cause, entry } = failure;
  const error: { -readonly [Name in keyof ValidationError]: ValidationError[Name] } = { kind };
  if (message) error.message = message;
  if (params) error.params = params;
  if (cause !== undefined) error.cause = cause;
  if (entry) Object.defineProperty(error, 'entry', { value: entry });
  return Object.freeze(error);
}
