import type { Observable } from 'rxjs';
import type { Invalid } from '../shared/results.js';
import type { Errors, Issue, Params, Path, Untyped } from '../shared/types.js';

export type Status = 'valid' | 'invalid' | 'pending' | 'disabled';
export type UpdateOn = 'input' | 'blur' | 'submit';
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
  /** Groups and arrays only. */
  readonly submitted?: boolean;
  readonly submitting?: boolean;
}

/** Takes the text, or the last parser's result. `undefined`, `invalid(message)` or a throw stops the pipeline. */
export type Parser = (input: Untyped) => unknown;
export type Formatter = (value: Untyped) => unknown;

export interface ValidatorContext {
  /** Aborts when the result is no longer wanted. */
  readonly signal: AbortSignal;
  readonly control: AbstractControl;
  /** Another control's value, sought among siblings and then outward. When it changes, the validator runs again. */
  readonly get: (...path: Path) => Untyped;
}

export type ValidatorFunction<T = Untyped, Result = unknown> = (
  value: T,
  viewValue: Untyped,
  context: ValidatorContext,
) => Result;

export interface ValidatorOptions {
  /** Shown when the validator fails and gives no message itself. `{name}` stands for a parameter. */
  message?: string;
  params?: Params;
  /** While this is false, the validator does not run. */
  when?: (context: ValidatorContext) => unknown;
  /** Also run on an empty value. */
  onEmpty?: boolean;
  /** A warning is shown, but never blocks. */
  severity?: 'error' | 'warning';
}

export interface AsyncValidatorOptions extends ValidatorOptions {
  /** Milliseconds to wait before starting. Blur and submit end the wait. */
  debounce?: number;
  /** With `blur`, the check waits for blur, Enter or a submit, while the other rules run at each key. */
  updateOn?: 'input' | 'blur';
  /** Milliseconds until the check counts as unavailable. Default: 10,000. */
  timeout?: number;
  /** The initial value passes unasked. */
  skipUnchanged?: boolean;
  /** `allow` makes a check that could not run a warning. */
  whenUnavailable?: 'block' | 'allow';
}

export interface ValidatorObject<T = Untyped> extends ValidatorOptions {
  /** @internal A built-in validator's key in a list. */
  name?: string;
  validate: ValidatorFunction<T>;
}

export interface Subscribable {
  subscribe(observer: Untyped): unknown;
}

export type AsyncResult = PromiseLike<unknown> | Subscribable | Invalid | boolean | string;

export interface AsyncValidatorObject<T = Untyped> extends AsyncValidatorOptions {
  /** @internal A built-in validator's key in a list. */
  name?: string;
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

/** Keeps out `required` where `required()` is meant. */
interface Called {
  readonly isFactory?: false;
}

export type Validator<T = Untyped> = (ValidatorFunction<T> & Called) | ValidatorObject<T> | StandardSchema;
export type AsyncValidator<T = Untyped> = ValidatorFunction<T, AsyncResult> | AsyncValidatorObject<T> | StandardSchema;
export type Validators<T = Untyped> = Record<string, Validator<T>>;
export type AsyncValidators<T = Untyped> = Record<string, AsyncValidator<T>>;

/** Marks, in types alone, a validator that rules out `null`. */
export interface Presence<Required extends boolean> {
  readonly '~required'?: Required;
}

export interface CommitOptions {
  /** When an edit runs the pipeline. Unset, it is inherited from the group. Default: `input`. */
  updateOn?: UpdateOn;
  /** Milliseconds by which a commit is delayed under `input`. Unset, it is inherited from the group. */
  debounce?: number;
}

/** What a `FormControl`, a `FormGroup` and a `FormArray` have in common. Validators are given a `Checked`. */
export interface AbstractControl<Value = Untyped, Checked = Untyped> {
  get value(): Value;
  set value(value: Untyped);
  get viewValue(): unknown;
  /** The group or array that holds this control. */
  get parent(): ParentControl | undefined;
  /** Unique to this control. A row keeps its key when it moves, so the key suits a framework's list. */
  get key(): string;

  /** Validators by error key. Change them in place or assign them: the control catches up by the next microtask. */
  get validators(): Validators<Checked>;
  set validators(validators: Validators<Checked> | readonly Validator<Checked>[]);
  /** They start together, once all of `validators` pass. */
  get asyncValidators(): AsyncValidators<Checked>;
  set asyncValidators(validators: AsyncValidators<Checked> | readonly AsyncValidator<Checked>[]);
  get updateOn(): UpdateOn;
  set updateOn(updateOn: UpdateOn | undefined);
  get debounce(): number;
  set debounce(debounce: number | undefined);

  /** This control's own errors, by key. */
  get errors(): Errors;
  get warnings(): Errors;
  get pendingKeys(): readonly string[];
  get status(): Status;
  get valid(): boolean;
  get invalid(): boolean;
  /** Whether an async validator is outstanding, even if another has already failed. */
  get pending(): boolean;
  disabled: boolean;
  get dirty(): boolean;
  get pristine(): boolean;
  get touched(): boolean;
  get untouched(): boolean;
  /** Whether there is something unsaved: a value other than the initial one, or an uncommitted edit. */
  get changed(): boolean;
  /** An immutable snapshot. It is the same object until something in it changes. */
  get state(): ControlState<Value>;
  get state$(): Observable<ControlState<Value>>;
  get value$(): Observable<Value>;
  get [Symbol.toStringTag](): string;

  /** Goes back to the initial value, or to a new initial one: pristine, untouched, with checks cancelled. */
  reset(value?: Untyped): void;
  /** The serialized value, safe to post. */
  toJSON(): unknown;
  /** Runs the pipeline on an uncommitted edit now. */
  commitViewValue(): void;
  /** Drops an uncommitted edit. */
  rollbackViewValue(): void;
  setPristine(): void;
  setDirty(): void;
  setTouched(): void;
  setUntouched(): void;
  /** Sets or clears an error from outside. The next committed edit clears it. */
  setValidity(key: string, ok: boolean, message?: string): void;
  /** Commits, runs every validator again, and resolves to whether all is well. */
  validate(): Promise<boolean>;
  /** Waits for what is outstanding and starts nothing. Resolves to whether all is well. */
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
