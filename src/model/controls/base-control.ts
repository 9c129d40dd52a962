import type { Observable } from 'rxjs';
import { report } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';
import { toError } from '../../shared/results.js';
import type { Errors } from '../../shared/types.js';
import { batch, catchUpLater } from '../batch.js';
import { CHANGED, DEBOUNCING, DIRTY, DISABLED, INVALID, PENDING, TOUCHED, UNCOMMITTED } from '../flags.js';
import type { Node } from '../nodes/node.js';
import { endTyping } from '../nodes/tree.js';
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
import { byKey } from '../validation/collection.js';
import type { RuleSet } from '../validation/rule.js';
import { Stream } from './streams.js';
import { watched } from './watched.js';

const UPDATE_ON = ['input', 'blur', 'submit'];
const STATE_MEMBERS =
  'errors warnings status pendingKeys valid invalid pending disabled pristine dirty untouched touched changed';

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || !options) throw new TypeError('Pass options as an object, as in { value }.');
}

/** The members that all controls share. `AbstractControl` describes them, and a node holds their state. */
export abstract class BaseControl<Value, Checked> {
  /** @internal */
  declare readonly node: Node;
  #key?: string;
  #snapshot?: { parts: unknown[]; state: ControlState<Value> };
  #state$?: Observable<ControlState<Value>>;
  #value$?: Observable<Value>;

  /** The group or array that holds this control. */
  get parent(): ParentControl | undefined {
    return this.node.parent?.control as ParentControl | undefined;
  }

  /** Unique to this control. A row keeps its key when it moves, so the key suits a framework's list. */
  get key(): string {
    return (this.#key ??= String(++shared('keys', () => ({ last: 0 })).last));
  }

  /** Validators by error key. Change them in place or assign them: the control catches up by the next microtask. */
  get validators(): Validators<Checked> {
    return this.#rules('validators') as Validators<Checked>;
  }
  set validators(validators: Validators<Checked> | readonly Validator<Checked>[]) {
    this.node.runner.own.validators = byKey(validators);
    this.#rulesChanged();
  }

  /** They start together, once all of `validators` pass. */
  get asyncValidators(): AsyncValidators<Checked> {
    return this.#rules('asyncValidators') as AsyncValidators<Checked>;
  }
  set asyncValidators(validators: AsyncValidators<Checked> | readonly AsyncValidator<Checked>[]) {
    this.node.runner.own.asyncValidators = byKey(validators);
    this.#rulesChanged();
  }

  get updateOn(): UpdateOn {
    return this.node.setting('updateOn') ?? 'input';
  }
  set updateOn(updateOn: UpdateOn | undefined) {
    if (updateOn && !UPDATE_ON.includes(updateOn)) {
      throw new RangeError(`Unknown updateOn "${updateOn}". Use one of: ${UPDATE_ON.join(', ')}.`);
    }
    this.node.configure({ updateOn: updateOn || undefined });
  }

  get debounce(): number {
    return this.node.setting('debounce') ?? 0;
  }
  set debounce(debounce: number | undefined) {
    if (debounce != null && !(debounce >= 0)) throw new RangeError('debounce must be a number of milliseconds.');
    this.node.configure({ debounce });
  }

  /** This control's own errors, by key. */
  get errors(): Errors {
    return this.node.errorStore.errors;
  }
  get warnings(): Errors {
    return this.node.errorStore.warnings;
  }
  get pendingKeys(): readonly string[] {
    return this.node.errorStore.pendingKeys;
  }
  get status(): Status {
    return this.disabled ? 'disabled' : this.#has(INVALID) ? 'invalid' : this.pending ? 'pending' : 'valid';
  }
  get valid(): boolean {
    return this.status === 'valid';
  }
  get invalid(): boolean {
    return this.status === 'invalid';
  }
  /** Whether an async validator is outstanding, even if another has already failed. */
  get pending(): boolean {
    return this.#has(PENDING);
  }
  get disabled(): boolean {
    return this.#has(DISABLED);
  }
  set disabled(disabled: boolean) {
    this.#mark(DISABLED, disabled);
  }
  get dirty(): boolean {
    return this.#has(DIRTY);
  }
  get pristine(): boolean {
    return !this.dirty;
  }
  get touched(): boolean {
    return this.#has(TOUCHED);
  }
  get untouched(): boolean {
    return !this.touched;
  }
  /** Whether there is something unsaved: a value other than the initial one, or an uncommitted edit. */
  get changed(): boolean {
    return this.#has(CHANGED);
  }

  /** An immutable snapshot. It is the same object until something in it changes. */
  get state(): ControlState<Value> {
    const { node } = this;
    const [value, viewValue] = [node.capture('value'), node.capture('viewValue')];
    const flags = node.flags & ~(DEBOUNCING | UNCOMMITTED);
    const parts = [value, viewValue, this.errors, this.warnings, this.pendingKeys, flags];
    if (!this.#snapshot?.parts.every((part, index) => Object.is(part, parts[index]))) {
      const state = this.stateWith(value, viewValue);
      for (const name of STATE_MEMBERS.split(' ')) state[name] = this[name as keyof this];
      this.#snapshot = { parts, state: Object.freeze(state) as unknown as ControlState<Value> };
    }
    return this.#snapshot.state;
  }

  get state$(): Observable<ControlState<Value>> {
    return (this.#state$ ??= new Stream(this.node, () => this.state));
  }
  get value$(): Observable<Value> {
    const open = (captured: unknown): Value => this.stateWith(captured).value as Value;
    return (this.#value$ ??= new Stream(this.node, () => this.node.capture('value'), open));
  }

  // Vue does not proxy an object with a tag of its own, and a proxy could not reach the private members.
  get [Symbol.toStringTag](): string {
    return 'FormControl';
  }

  setPristine(): void {
    this.#mark(DIRTY, false);
  }
  setDirty(): void {
    this.#mark(DIRTY, true);
  }
  setTouched(): void {
    this.#mark(TOUCHED, true);
  }
  setUntouched(): void {
    this.#mark(TOUCHED, false);
  }

  /** Sets or clears an error from outside. The next committed edit clears it. */
  setValidity(key: string, ok: boolean, message?: string): void {
    const { errorStore } = this.node;
    batch(() => {
      if (ok) errorStore.clearOutside((_, other) => other === key);
      else errorStore.addOutside(key, { error: toError('invalid', { message }) });
    });
  }

  /** Runs the pipeline on each uncommitted edit now. */
  commitViewValue(): void {
    batch(() => {
      this.node.walk((node) => node.commit());
      endTyping(this.node);
    });
  }

  /** Commits, runs every validator again, and resolves to whether all is well. */
  validate(): Promise<boolean> {
    this.node.prepare((node) => {
      node.retry();
      node.runner.restart();
    });
    return this.settled();
  }

  /** Waits for what is outstanding and starts nothing. Resolves to whether all is well. */
  settled(): Promise<boolean> {
    return this.node.settled();
  }

  /** @internal Gives the control its node, and applies the options that all controls share. */
  protected start(
    node: Node,
    options: CommitOptions & { [Name in keyof RuleSet]?: RuleSet[Name] | readonly unknown[] },
  ): void {
    const { updateOn, debounce, validators, asyncValidators } = options;
    (this as { node: Node }).node = node;
    // Each option but `codec` is also a member.
    for (const name in options) {
      if (name in this || name === 'codec') continue;
      report(options, `A control has no option "${name}". A rule goes in a list, as in validators: [required()].`);
    }
    if (updateOn) this.updateOn = updateOn;
    if (debounce != null) this.debounce = debounce;
    if (validators) node.runner.own.validators = byKey(validators);
    if (asyncValidators) node.runner.own.asyncValidators = byKey(asyncValidators);
  }

  /** @internal The part of `state` that holds what the node captured. */
  protected stateWith(value: unknown, viewValue?: unknown): Record<string, unknown> {
    return { value, viewValue };
  }

  #has(flag: number): boolean {
    return !!(this.node.flags & flag);
  }

  #mark(flag: number, on: boolean): void {
    batch(() => this.node.mark(flag, on));
  }

  #rules(collection: keyof RuleSet): object {
    return watched((this.node.runner.own[collection] ??= {}), () => this.#rulesChanged());
  }

  #rulesChanged(): void {
    catchUpLater(() => this.node.runner.revalidate());
  }
}
