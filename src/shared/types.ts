/**
 * Where an error came from. `parse`: the text could not be read. `invalid`: a rule failed. `unavailable`: a check could
 * not run. `server`: a server refused the value.
 */
export type ErrorKind = 'parse' | 'invalid' | 'unavailable' | 'server';
export type Params = Readonly<Record<string, unknown>>;
export type Path = readonly (string | number)[];

/** A value whose type only the page's author knows: a sibling's value, or an earlier parser's result. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** One error or warning of a control. */
export interface ValidationError {
  /** Where the error came from. */
  readonly kind: ErrorKind;
  /** The message that the parser, validator or server gave. A group's `issues` has a message for every error. */
  readonly message?: string;
  /** The values for the message's placeholders, such as `{ min: 3 }`. */
  readonly params?: Params;
  /** What was thrown, or why a check could not run. */
  readonly cause?: unknown;
  /**
   * @internal The key of a built-in message, such as `min.date`, which may differ from the error's key. Not enumerable.
   */
  readonly entry?: string;
}

/** A control's errors or warnings, by key. */
export type Errors = Readonly<Record<string, ValidationError>>;

/** One error of a group or of a control below it. */
export interface Issue {
  /** Where the control is in the group's value, such as `['guests', 0, 'name']`. Empty for the group's own error. */
  readonly path: Path;
  /** The error's key, such as `required`. */
  readonly key: string;
  /** Where the error came from. */
  readonly kind: ErrorKind;
  /** What to tell the person, in the form's language. */
  readonly message: string;
}
