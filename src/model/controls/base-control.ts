import type { Observable } from 'rxjs';
import { logErrorOnce } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';
import { toError } from '../../shared/results.js';
import type { Errors } from '../../shared/types.js';
import { batch, runInNextBatch } from '../batch.js';
import { CHANGED, DEBOUNCING, DIRTY, DISABLED, INVALID, PENDING, TOUCHED, UNCOMMITTED } from '../flags.js';
import type { Node } from '../nodes/node.js';
import { startBlurChecksInForm } from '../nodes/tree.js';
import type {
  AsyncValidator,
  AsyncValidators,
  Validator,
  CommitOptions,
  ControlState,
  ParentControl,
  Status,
  UpdateOn,
  Validators,
} from '../types.js';
import { toValidatorsByKey } from '../validation/collection.js';
import type { RuleSet } from '../validation/rule.js';
import { ControlStream } from './streams.js';
import { watchMutations } from './watched.js';

const UPDATE_ON_VALUES = ['input', 'blur', 'submit'];
const STATE_PROPERTIES =
  'errors warnings status pendingKeys valid invalid pending disabled pristine dirty untouched touched changed';

/** Throws on `new FormControl('text')`, which is how Angular takes an initial value. */
export function assertOptionsObject(options: unknown): void {
  if (typeof options !== 'object' || !options) throw new TypeError('Pass options as an object, as in { value }.');
}

/** What `FormControl`, `FormGroup` and `FormArray` share. The state itself is kept in `node`. */
export abstract class BaseControl<Value, Checked> {
  /** @internal */
  declare readonly node: Node;
  #key?: string;
  #snapshot?: { parts: unknown[]; state: ControlState<Value> };
  #state$?: Observable<ControlState<Value>>;
  #value$?: Observable<Value>;

  /** The group or array that holds this control. A control has one parent at a time. */
  get parent(): ParentControl | undefined {
    return this.node.parent?.control as ParentControl | undefined;
  }

  /**
   * A unique string that never changes. A row keeps its key when it moves, so use it as the key in a framework's list.
   */
  get key(): string {
    return (this.#key ??= String(++shared('keys', () => ({ last: 0 })).last));
  }

  /**
   * The sync validators, by error key. Change the object in place, or assign an object or a list. The control is
   * validated again by the next microtask.
   */
  get validators(): Validators<Checked> {
    return this.#watchedValidators('validators') as Validators<Checked>;
  }
  set validators(validators: Validators<Checked> | readonly Validator<Checked>[]) {
    this.node.runner.own.validators = toValidatorsByKey(validators);
    this.#revalidateSoon();
  }

  /**
   * The async validators, by error key. They start together, once all of `validators` pass. Change them as you would
   * `validators`. Replacing the function under a key starts no new check.
   */
  get asyncValidators(): AsyncValidators<Checked> {
    return this.#watchedValidators('asyncValidators') as AsyncValidators<Checked>;
  }
  set asyncValidators(validators: AsyncValidators<Checked> | readonly AsyncValidator<Checked>[]) {
    this.node.runner.own.asyncValidators = toValidatorsByKey(validators);
    this.#revalidateSoon();
  }

  /**
   * When an edit is committed: on `input`, `blur` or `submit`. Unset, it is inherited from the group, and the default
   * is `input`. Setting any other word throws a `RangeError`.
   */
  get updateOn(): UpdateOn {
    return this.node.setting('updateOn') ?? 'input';
  }
  set updateOn(updateOn: UpdateOn | undefined) {
    if (updateOn && !UPDATE_ON_VALUES.includes(updateOn)) {
      throw new RangeError(`Unknown updateOn "${updateOn}". Use one of: ${UPDATE_ON_VALUES.join(', ')}.`);
    }
    this.node.configure({ updateOn: updateOn || undefined });
  }

  /**
   * Milliseconds between the last edit and its commit, under `updateOn: 'input'`. Blur, Enter and a submit commit at
   * once. Unset, it is inherited from the group, and the default is 0.
   */
  get debounce(): number {
    return this.node.setting('debounce') ?? 0;
  }
  set debounce(debounce: number | undefined) {
    if (debounce != null && !(debounce >= 0)) throw new RangeError('debounce must be a number of milliseconds.');
    this.node.configure({ debounce });
  }

  /**
   * This control's own errors, by key. For the errors of a group's children, read `issues`. While the text does not
   * parse, `parse` is the only error.
   */
  get errors(): Errors {
    return this.node.errorStore.errors;
  }
  /** The failures that never block, by key. They come from `severity: 'warning'` and `whenUnavailable: 'allow'`. */
  get warnings(): Errors {
    return this.node.errorStore.warnings;
  }
  /** The keys of this control's async validators that have not answered yet. */
  get pendingKeys(): readonly string[] {
    return this.node.errorStore.pendingKeys;
  }
  /**
   * The first that applies of `disabled`, `invalid`, `pending` and `valid`. A group is invalid or pending when one of
   * its enabled children is.
   */
  get status(): Status {
    return this.disabled ? 'disabled' : this.#hasFlag(INVALID) ? 'invalid' : this.pending ? 'pending' : 'valid';
  }
  /** Whether `status` is `valid`. A pending or a disabled control is neither valid nor invalid. */
  get valid(): boolean {
    return this.status === 'valid';
  }
  /** Whether `status` is `invalid`. One error is enough, even while other checks are still running. */
  get invalid(): boolean {
    return this.status === 'invalid';
  }
  /** Whether an async validator has yet to answer. This can be true beside an error. */
  get pending(): boolean {
    return this.#hasFlag(PENDING);
  }
  /**
   * Whether the control is left out of validation and its group's value. Setting it on a group sets it on every child,
   * and a group is disabled when all its children are.
   *
   * Do not set it from `pending`: disabling ends a check, and enabling starts the check again.
   */
  get disabled(): boolean {
    return this.#hasFlag(DISABLED);
  }
  set disabled(disabled: boolean) {
    this.#setFlag(DISABLED, disabled);
  }
  /** Whether a person's edit has been committed. Setting `value` does not make a control dirty. */
  get dirty(): boolean {
    return this.#hasFlag(DIRTY);
  }
  /** Whether no edit has been committed yet: the opposite of `dirty`. */
  get pristine(): boolean {
    return !this.dirty;
  }
  /** Whether focus has left the control's input. */
  get touched(): boolean {
    return this.#hasFlag(TOUCHED);
  }
  /** Whether focus has yet to leave the input: the opposite of `touched`. */
  get untouched(): boolean {
    return !this.touched;
  }
  /** Whether something is unsaved. That is a value other than the initial one, or an uncommitted edit. */
  get changed(): boolean {
    return this.#hasFlag(CHANGED);
  }

  /** An immutable snapshot of the value, errors and flags. It is the same object until something in it changes. */
  get state(): ControlState<Value> {
    const { node } = this;
    const [value, viewValue] = [node.capture('value'), node.capture('viewValue')];
    const flags = node.flags & ~(DEBOUNCING | UNCOMMITTED);
    const parts = [value, viewValue, this.errors, this.warnings, this.pendingKeys, flags];
    if (!this.#snapshot?.parts.every((part, index) => Object.is(part, parts[index]))) {
      const state = this.stateWith(value, viewValue);
      for (const name of STATE_PROPERTIES.split(' ')) state[name] = this[name as keyof this];
      this.#snapshot = { parts, state: Object.freeze(state) as unknown as ControlState<Value> };
    }
    return this.#snapshot.state;
  }

  /**
   * An rxjs Observable of `state`. It emits the present state at once, and then each change once, in order. The order
   * also holds when a subscriber sets the value. A subscriber does not make an edit dearer in a large form.
   *
   * When a subscriber throws, the console shows the error once, and the form stays usable. Behind an rxjs operator,
   * rxjs reports the error. Subscribers that keep changing each other's values are stopped after 10,000 rounds.
   */
  get state$(): Observable<ControlState<Value>> {
    return (this.#state$ ??= new ControlStream(this.node, () => this.state));
  }
  /**
   * An rxjs Observable of `value`. It emits the present value at once, and then each change once, in order. Setting an
   * equal value emits nothing. A child's subscriber already sees the new value in the group.
   *
   * On a group, each emission builds the whole value, which takes time in proportion to the children.
   */
  get value$(): Observable<Value> {
    const valueFromCapture = (captured: unknown): Value => this.stateWith(captured).value as Value;
    return (this.#value$ ??= new ControlStream(this.node, () => this.node.capture('value'), valueFromCapture));
  }

  // Vue wraps objects in a Proxy, which cannot reach `#private` fields. Vue skips an object that has its own tag.
  get [Symbol.toStringTag](): string {
    return 'FormControl';
  }

  /** Clears `dirty`, here and in every control below. */
  setPristine(): void {
    this.#setFlag(DIRTY, false);
  }
  /** Sets `dirty`, here and in every control below. */
  setDirty(): void {
    this.#setFlag(DIRTY, true);
  }
  /** Sets `touched`, here and in every control below. */
  setTouched(): void {
    this.#setFlag(TOUCHED, true);
  }
  /** Clears `touched`, here and in every control below. */
  setUntouched(): void {
    this.#setFlag(TOUCHED, false);
  }

  /**
   * Sets or clears the error `key` from outside the validators. The next committed edit clears the error, and so does a
   * new value or a reset.
   */
  setValidity(key: string, ok: boolean, message?: string): void {
    const { errorStore } = this.node;
    batch(() => {
      if (ok) errorStore.clearOutside((_, other) => other === key);
      else errorStore.addOutside(key, { error: toError('invalid', { message }) });
    });
  }

  /** Parses and validates each uncommitted edit now. Committing unchanged text does nothing. */
  commitViewValue(): void {
    batch(() => {
      this.node.walk((node) => node.commit());
      startBlurChecksInForm(this.node);
    });
  }

  /** Commits, and runs every validator again, async ones included. Resolves to whether there is no error. */
  validate(): Promise<boolean> {
    this.node.prepare((node) => {
      node.retryUnavailable();
      node.runner.restart();
    });
    return this.settled();
  }

  /** Waits for running checks and debounces, and starts nothing. Resolves to whether there is no error. */
  settled(): Promise<boolean> {
    return this.node.settled();
  }

  /** @internal Gives the control its node, and applies the options that all controls share. */
  protected init(
    node: Node,
    options: CommitOptions & { [Name in keyof RuleSet]?: RuleSet[Name] | readonly unknown[] },
  ): void {
    const { updateOn, debounce, validators, asyncValidators } = options;
    (this as { node: Node }).node = node;
    // Every option except `codec` is also a property of the control, so any other name is a mistake.
    for (const name in options) {
      if (name in this || name === 'codec') continue;
      logErrorOnce(
        options,
        `A control has no option "${name}". A rule goes in a list, as in validators: [required()].`,
      );
    }
    if (updateOn) this.updateOn = updateOn;
    if (debounce != null) this.debounce = debounce;
    if (validators) node.runner.own.validators = toValidatorsByKey(validators);
    if (asyncValidators) node.runner.own.asyncValidators = toValidatorsByKey(asyncValidators);
  }

  /** @internal Builds the properties of `state` that hold values, from the node's snapshots. */
  protected stateWith(value: unknown, viewValue?: unknown): Record<string, unknown> {
    return { value, viewValue };
  }

  #hasFlag(flag: number): boolean {
    return !!(this.node.flags & flag);
  }

  #setFlag(flag: number, on: boolean): void {
    batch(() => this.node.mark(flag, on));
  }

  #watchedValidators(collection: keyof RuleSet): object {
    return watchMutations((this.node.runner.own[collection] ??= {}), () => this.#revalidateSoon());
  }

  #revalidateSoon(): void {
    runInNextBatch(() => this.node.runner.revalidate());
  }
}
