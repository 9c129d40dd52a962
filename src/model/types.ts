import type { Observable } from 'rxjs';
import type { Invalid } from '../shared/results.js';
import type { Errors, Issue, Params, Path, Untyped } from '../shared/types.js';

/** A control's state in one word. */
export type Status = 'valid' | 'invalid' | 'pending' | 'disabled';
/** When an edit is committed, and so parsed and validated. */
export type UpdateOn = 'input' | 'blur' | 'submit';
/** An immutable snapshot of a control, from `state` and `state$`. Each property is as on the control. */
export interface ControlState<Value = unknown> {
  readonly value: Value;
  readonly viewValue: unknown;
  readonly errors: Errors;
  readonly warnings: Errors;
  readonly status: Status;
  readonly pendingKeys: readonly string[];
  readonly valid: boolean;
  readonly invalid: boolean;
  readonly pending: boolean;
  readonly disabled: boolean;
  readonly pristine: boolean;
  readonly dirty: boolean;
  readonly untouched: boolean;
  readonly touched: boolean;
  readonly changed: boolean;
  /** Whether a submit was tried since the last reset. Groups and arrays only. */
  readonly submitted?: boolean;
  /** Whether the form is waiting for the server's reply. Groups and arrays only. */
  readonly submitting?: boolean;
}

/**
 * One step from text to value. It takes the text, or the result of the parser before it.
 *
 * To refuse the text, return `undefined`, `invalid(message)`, `NaN` or an Invalid Date, or throw. The text then stays,
 * `value` is `undefined`, and `parse` is the only error.
 */
export type Parser = (input: Untyped) => unknown;
/** One step from value to text. Formatters run last to first, and are never given `null`. */
export type Formatter = (value: Untyped) => unknown;

/** A validator's third argument, and the argument of a condition. */
export interface ValidatorContext {
  /** Aborts when the answer is no longer wanted. Pass it to `fetch`. A late answer is discarded either way. */
  readonly signal: AbortSignal;
  /** The control that is being checked. */
  readonly control: AbstractControl;
  /**
   * Reads another control's value, and reruns the validator when that changes.
   *
   * Siblings are searched first, then each enclosing group, and last a group's own children. So in a row, `get('qty')`
   * finds that row's field. A name is tried as it is, and then as a flat name such as `account.password`.
   *
   * Gives `null` for an empty or a hidden control. Gives `undefined` if the text did not parse, or there is no such
   * control.
   */
  readonly get: (...path: Path) => Untyped;
}

export type ValidatorFunction<T = Untyped, Result = unknown> = (
  value: T,
  viewValue: Untyped,
  context: ValidatorContext,
) => Result;

/** The options of every validator. Built-in validators take them as their last argument. */
export interface ValidatorOptions {
  /** The message, unless the validator's result gives its own. `{name}` in it stands for a parameter. */
  message?: string;
  /** Values for the placeholders in the message. They also appear in the error's `params`. */
  params?: Params;
  /**
   * While this is false, the validator does not run. An async validator then sends nothing. `condition()` makes such a
   * function from text.
   */
  when?: (context: ValidatorContext) => unknown;
  /**
   * Also run on an empty value. By default `''`, `null` and `[]` skip the validator, so that an optional field may stay
   * blank. Booleans, groups and arrays are always checked.
   */
  onEmpty?: boolean;
  /** With `warning`, a failure goes to `warnings` and never blocks. Default: `error`. */
  severity?: 'error' | 'warning';
}

/** The options of an async validator. */
export interface AsyncValidatorOptions extends ValidatorOptions {
  /**
   * Milliseconds to wait before the check starts. The control is pending meanwhile. Blur, Enter and a submit end the
   * wait.
   */
  debounce?: number;
  /**
   * With `blur`, the check waits for blur, Enter or a submit. The other rules still run at each key, and the control is
   * pending until the check has answered.
   */
  updateOn?: 'input' | 'blur';
  /** Milliseconds until the check counts as unavailable. Default: 10,000. */
  timeout?: number;
  /**
   * Passes the initial value without asking. In a form that edits a record, a person's own name is then not "taken".
   */
  skipUnchanged?: boolean;
  /**
   * What a check that could not run does to the form. `allow` makes it a warning. The default, `block`, makes it an
   * error, and the check is tried again at the next submit or `validate()`, and when the browser comes back online.
   */
  whenUnavailable?: 'block' | 'allow';
}

export interface ValidatorObject<T = Untyped> extends ValidatorOptions {
  /** @internal The error key that a built-in validator gets when it is passed in a list. */
  name?: string;
  /** Checks the value. `Validator` says what each result means. */
  validate: ValidatorFunction<T>;
}

export interface Subscribable {
  subscribe(observer: Untyped): unknown;
}

export type AsyncResult = PromiseLike<unknown> | Subscribable | Invalid | boolean | string;

export interface AsyncValidatorObject<T = Untyped> extends AsyncValidatorOptions {
  /** @internal The error key that a built-in validator gets when it is passed in a list. */
  name?: string;
  /** Checks the value. `AsyncValidator` says what each result means. */
  validate: ValidatorFunction<T>;
}

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[] | undefined;
}

/** What fieldpipe needs of a Standard Schema, such as those of Zod, Valibot and ArkType. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

/** Makes `validators: [required]` a type error, where `required()` is meant. */
interface Called {
  readonly isFactory?: false;
}

/**
 * A rule that answers at once. It is a function `(value, viewValue, context)`, an object with `validate` and options,
 * or a Standard Schema.
 *
 * - It fails, with `kind: 'invalid'`, by returning a falsy value, a message, `invalid()` or `{ valid: false }`. So
 *   return `!!text`, and not `text`.
 * - It passes by returning anything else.
 * - If it throws or returns a promise, it could not check. That blocks the form, with `kind: 'unavailable'`.
 */
export type Validator<T = Untyped> = (ValidatorFunction<T> & Called) | ValidatorObject<T> | StandardSchema;
/**
 * A rule that answers later. It returns a promise, or anything with `subscribe`, whose first value counts.
 *
 * - It fails by resolving with `false`, a message or `invalid()`. It also fails by rejecting with a plain `Error`, or
 *   with something that is no error.
 * - `{ valid }`, `{ available }` and a reply from `fetch` or axios are judged as `remote` judges them.
 * - It passes by resolving with anything else, `undefined` included. So a rejection handler that returns nothing turns
 *   an outage into a pass: return the request itself.
 * - It could not check if it rejects with `unavailable()`, a `DOMException` or a subclass of `Error`, if it times out,
 *   or if it completes with no value. See `whenUnavailable`.
 */
export type AsyncValidator<T = Untyped> = ValidatorFunction<T, AsyncResult> | AsyncValidatorObject<T> | StandardSchema;
export type Validators<T = Untyped> = Record<string, Validator<T>>;
export type AsyncValidators<T = Untyped> = Record<string, AsyncValidator<T>>;

/** Tells TypeScript that a validator rules out `null`, as `required()` does. It does not exist at run time. */
export interface Presence<Required extends boolean> {
  readonly '~required'?: Required;
}

export interface CommitOptions {
  /**
   * When an edit is parsed and validated. Unset, it is inherited from the group.
   *
   * - `input`, the default: at each edit, or `debounce` ms after the last.
   * - `blur`: on blur, on Enter in a one-line input, and on submit.
   * - `submit`: on submit.
   */
  updateOn?: UpdateOn;
  /**
   * Milliseconds between the last edit and its commit, under `updateOn: 'input'`. Blur, Enter and a submit commit at
   * once. Unset, it is inherited from the group, and the default is 0.
   */
  debounce?: number;
}

/** What a `FormControl`, a `FormGroup` and a `FormArray` have in common. `Checked` is the type that validators get. */
export interface AbstractControl<Value = Untyped, Checked = Untyped> {
  /** The parsed value, valid or not. */
  get value(): Value;
  set value(value: Untyped);
  /** The text that the input holds. A group or an array gives its children's. */
  get viewValue(): unknown;
  /** The group or array that holds this control. A control has one parent at a time. */
  get parent(): ParentControl | undefined;
  /**
   * A unique string that never changes. A row keeps its key when it moves, so use it as the key in a framework's list.
   */
  get key(): string;

  /**
   * The sync validators, by error key. Change the object in place, or assign an object or a list. The control is
   * validated again by the next microtask.
   */
  get validators(): Validators<Checked>;
  set validators(validators: Validators<Checked> | readonly Validator<Checked>[]);
  /**
   * The async validators, by error key. They start together, once all of `validators` pass. Change them as you would
   * `validators`. Replacing the function under a key starts no new check.
   */
  get asyncValidators(): AsyncValidators<Checked>;
  set asyncValidators(validators: AsyncValidators<Checked> | readonly AsyncValidator<Checked>[]);
  /**
   * When an edit is committed: on `input`, `blur` or `submit`. Unset, it is inherited from the group, and the default
   * is `input`. Setting any other word throws a `RangeError`.
   */
  get updateOn(): UpdateOn;
  set updateOn(updateOn: UpdateOn | undefined);
  /**
   * Milliseconds between the last edit and its commit, under `updateOn: 'input'`. Blur, Enter and a submit commit at
   * once. Unset, it is inherited from the group, and the default is 0.
   */
  get debounce(): number;
  set debounce(debounce: number | undefined);

  /**
   * This control's own errors, by key. For the errors of a group's children, read `issues`. While the text does not
   * parse, `parse` is the only error.
   */
  get errors(): Errors;
  /** The failures that never block, by key. They come from `severity: 'warning'` and `whenUnavailable: 'allow'`. */
  get warnings(): Errors;
  /** The keys of this control's async validators that have not answered yet. */
  get pendingKeys(): readonly string[];
  /**
   * The first that applies of `disabled`, `invalid`, `pending` and `valid`. A group is invalid or pending when one of
   * its enabled children is.
   */
  get status(): Status;
  /** Whether `status` is `valid`. A pending or a disabled control is neither valid nor invalid. */
  get valid(): boolean;
  /** Whether `status` is `invalid`. One error is enough, even while other checks are still running. */
  get invalid(): boolean;
  /** Whether an async validator has yet to answer. This can be true beside an error. */
  get pending(): boolean;
  /**
   * Whether the control is left out of validation and its group's value. Setting it on a group sets it on every child,
   * and a group is disabled when all its children are.
   *
   * Do not set it from `pending`: disabling ends a check, and enabling starts the check again.
   */
  disabled: boolean;
  /** Whether a person's edit has been committed. Setting `value` does not make a control dirty. */
  get dirty(): boolean;
  /** Whether no edit has been committed yet: the opposite of `dirty`. */
  get pristine(): boolean;
  /** Whether focus has left the control's input. */
  get touched(): boolean;
  /** Whether focus has yet to leave the input: the opposite of `touched`. */
  get untouched(): boolean;
  /** Whether something is unsaved. That is a value other than the initial one, or an uncommitted edit. */
  get changed(): boolean;
  /** An immutable snapshot of the value, errors and flags. It is the same object until something in it changes. */
  get state(): ControlState<Value>;
  /** An rxjs Observable of `state`. It emits the present state at once, and then each change once, in order. */
  get state$(): Observable<ControlState<Value>>;
  /** An rxjs Observable of `value`. It emits the present value at once, and then each change once, in order. */
  get value$(): Observable<Value>;
  get [Symbol.toStringTag](): string;

  /**
   * Goes back to the initial value, or makes `value` the initial value. The control is then pristine and untouched, and
   * its running checks are cancelled.
   */
  reset(value?: Untyped): void;
  /** The serialized value, safe to post. */
  toJSON(): unknown;
  /** Parses and validates each uncommitted edit now. Committing unchanged text does nothing. */
  commitViewValue(): void;
  /** Drops an uncommitted edit. */
  rollbackViewValue(): void;
  /** Clears `dirty`, here and in every control below. */
  setPristine(): void;
  /** Sets `dirty`, here and in every control below. */
  setDirty(): void;
  /** Sets `touched`, here and in every control below. */
  setTouched(): void;
  /** Clears `touched`, here and in every control below. */
  setUntouched(): void;
  /**
   * Sets or clears the error `key` from outside the validators. The next committed edit clears the error, and so does a
   * new value or a reset.
   */
  setValidity(key: string, ok: boolean, message?: string): void;
  /** Commits, and runs every validator again, async ones included. Resolves to whether there is no error. */
  validate(): Promise<boolean>;
  /** Waits for running checks and debounces, and starts nothing. Resolves to whether there is no error. */
  settled(): Promise<boolean>;
}

/** A `FormGroup` or a `FormArray`, as a control's `parent`. */
export interface ParentControl extends AbstractControl {
  get controls(): Readonly<Record<string, unknown>> | readonly unknown[];
  get rawValue(): unknown;
  get submitted(): boolean;
  get issues(): Issue[];
  get(...path: Path): AbstractControl | undefined;
}
