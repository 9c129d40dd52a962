import { logErrorOnce } from '../../shared/faults.js';
import { isFailure, unavailable, type Invalid } from '../../shared/results.js';
import type { Path } from '../../shared/types.js';
import { equal } from '../../shared/values.js';
import { withNewControlsValidatedAtOnce, trackControlMadeInValidator, queueValidation } from '../batch.js';
import type { ValidatorFinding } from '../errors.js';
import type { Dependencies } from '../nodes/dependencies.js';
import type { Node } from '../nodes/node.js';
import type { ValidatorContext } from '../types.js';
import type { AsyncRun, DependencyReads } from './async-run.js';
import { ValidationPass } from './pass.js';
import { LazyValidatorContext } from './context.js';
import type { RuleSet } from './rule.js';

// The kinds of work that can be requested of a runner, as bits. See the method that sets each bit.
const REVALIDATE = 1;
const RESTART = 2;
const RETRY_UNAVAILABLE = 4;
const REVALIDATE_IF_READS_CHANGED = 8;
const SKIP_DEBOUNCE = 16;
const ABORT_RUNS = 32;

/**
 * If disabling a control aborts more checks in a row than this, the author is probably setting `disabled` from
 * `pending`.
 */
const MAX_ABORTS_BY_DISABLING = 4;

/**
 * Runs one control's validators when the batch ends: all the sync validators, and then all the async validators at
 * once.
 */
export class Runner {
  /** True while this runner waits in the batch's queue. */
  queued = false;
  /** True if a `required()` applied when the validators last ran. */
  isRequired = false;
  /** The validators that the author has given the control in code. */
  readonly own: RuleSet = {};
  readonly #node: Node;
  /**
   * The validators from the element's attributes. They are kept apart, so that assigning `validators` does not remove
   * them.
   */
  #markupRules?: RuleSet;
  #asyncRunsByKey?: Map<string, AsyncRun>;
  #queuedWorkFlags = 0;
  #debounceSkipped = false;
  #syncFindings?: ValidatorFinding[];
  #valuesReadByGet?: DependencyReads;
  #dependencies?: Dependencies;
  #abortCountFromDisabling = 0;
  /** The value that the last async run was given. */
  #lastCheckedValue: unknown;

  constructor(node: Node) {
    this.#node = node;
    trackControlMadeInValidator(this);
  }

  /**
   * The async runs, by error key. An async schema in `validators` has the id `'key '`, with a space, so that it cannot
   * clash with an async validator of the same key.
   */
  get runs(): ReadonlyMap<string, AsyncRun> | undefined {
    return this.#asyncRunsByKey;
  }

  get hasRules(): boolean {
    return !!(this.#markupRules ?? this.own.validators ?? this.own.asyncValidators);
  }

  /** The sync or the async validators: those from the markup, and then the author's, which win if a key is in both. */
  rules(collection: keyof RuleSet): RuleSet[typeof collection] {
    const fromMarkup = this.#markupRules?.[collection];
    const fromAuthor = this.own[collection];
    return fromMarkup && fromAuthor ? { ...fromMarkup, ...fromAuthor } : (fromMarkup ?? fromAuthor);
  }

  setMarkupRules(rules?: RuleSet): void {
    this.#markupRules = rules;
    this.revalidate();
  }

  /** Runs the sync validators again. Async runs go on, or keep their answers. */
  revalidate(): void {
    this.#queueWork(REVALIDATE);
  }

  /** Cancels every async run, forgets its answer, and validates from the start. */
  restart(): void {
    this.#queueWork(RESTART);
  }

  /** Repeats the checks that could not run. */
  retryUnavailable(): void {
    this.#queueWork(RETRY_UNAVAILABLE);
  }

  /** Validates again if a value that a validator read has changed. */
  checkReads(): void {
    this.#queueWork(REVALIDATE_IF_READS_CHANGED);
  }

  /** Starts the async runs that are waiting for a debounce or a blur. */
  skipDebounce(): void {
    this.#queueWork(SKIP_DEBOUNCE);
  }

  /** Called when the control is added to a group or a page, or is removed. Removal aborts the async runs. */
  setAttached(attached: boolean): void {
    this.#dependencies?.unsubscribe();
    this.#queuedWorkFlags &= ~ABORT_RUNS;
    if (this.#queuedWorkFlags || this.#asyncRunsByKey?.size || this.#valuesReadByGet)
      this.#queueWork(REVALIDATE_IF_READS_CHANGED | (attached ? RETRY_UNAVAILABLE : ABORT_RUNS));
  }

  reportMissingNames(): void {
    this.#dependencies?.reportMissingNames();
  }

  /** Does the work that was requested during the batch. The batch calls this when it ends. */
  run(): void {
    const requests = this.#queuedWorkFlags;
    this.#queuedWorkFlags = 0;
    if (this.#asyncRunsByKey?.size && this.#isInDisableLoop() && !(requests & ABORT_RUNS)) {
      if (!this.#node.disabled) this.#runValidationPass();
      return this.#updateErrorStore();
    }
    if (requests & (RESTART | SKIP_DEBOUNCE)) this.#debounceSkipped = !!(requests & SKIP_DEBOUNCE);
    const checksReads = requests & REVALIDATE_IF_READS_CHANGED;
    const dropped =
      this.#asyncRunsByKey &&
      this.#cancelRuns(
        (run) =>
          requests & RESTART ||
          (checksReads && this.#haveReadsChanged(run.reads)) ||
          (requests & RETRY_UNAVAILABLE && run.worthRetrying),
      );
    if (dropped || requests & (REVALIDATE | RESTART) || (checksReads && this.#haveReadsChanged(this.#valuesReadByGet)))
      this.#runValidationPass();
    this.#asyncRunsByKey?.forEach((run) => {
      const untilBlur = run.rule.updateOn === 'blur' && this.#node.setting('untilBlur');
      if (requests & ABORT_RUNS) run.detach();
      else if (untilBlur && !(requests & SKIP_DEBOUNCE)) untilBlur.add(this);
      else run.start(!!(requests & SKIP_DEBOUNCE));
    });
    this.#updateErrorStore();
  }

  /** Calls a run's async validator. Returns its result, and the value that it was given. */
  call({ rule, reads }: AsyncRun, signal: AbortSignal): [unknown, unknown] {
    const value = this.#node.argument('value', true);
    const viewValue = this.#node.argument('viewValue', true);
    return [
      withNewControlsValidatedAtOnce(() => rule.validate(value, viewValue, this.#createContext(reads, signal))),
      value,
    ];
  }

  /** Turns a validator's exception into a failure: a thrown `invalid()` as it is, anything else as `unavailable`. */
  toFailure(key: string, cause: unknown, reads: DependencyReads): Invalid {
    if (isFailure(cause)) return cause;
    const { errorStore } = this.#node;
    const logFault = (): void => logErrorOnce(this, `The validator "${key}" could not run.`, cause);
    // A control is first validated before its siblings exist, so `get('start').getTime()` may throw. If a `get` found
    // nothing, log the exception only if the error is still there a microtask later.
    if (reads.every(([, value]) => value !== undefined)) logFault();
    else
      queueMicrotask(() => (errorStore.errors[key] ?? errorStore.warnings[key])?.kind === 'unavailable' && logFault());
    return unavailable(cause);
  }

  /** Called by a run that has ended, with an answer or as unavailable. */
  runEnded(run: AsyncRun): void {
    // If this run was an async schema in `validators`, the async validators have been waiting for it, and may start
    // now.
    if (this.#asyncRunsByKey?.get(run.key) !== run)
      this.#queueWork(REVALIDATE | (this.#debounceSkipped ? SKIP_DEBOUNCE : 0));
    if (!this.#node.disabled) this.#abortCountFromDisabling = 0;
    this.#updateErrorStore();
  }

  /** Cancels `run`, and validates again without waiting for the debounce. */
  retry(run: AsyncRun): void {
    this.#cancelRuns((other) => other === run);
    this.#queueWork(REVALIDATE | SKIP_DEBOUNCE);
  }

  #queueWork(requests: number): void {
    this.#queuedWorkFlags |= requests;
    queueValidation(this);
  }

  /**
   * Detects `disabled = pending`: disabling aborts the check, and enabling starts it again, for ever. Once this returns
   * true, the check is left to finish.
   */
  #isInDisableLoop(): boolean {
    const node = this.#node;
    if (!node.disabled && !equal(node.argument('value', true), this.#lastCheckedValue))
      this.#abortCountFromDisabling = 0;
    if (
      node.disabled &&
      node.errorStore.pendingKeys.length &&
      ++this.#abortCountFromDisabling > MAX_ABORTS_BY_DISABLING
    ) {
      logErrorOnce(this, 'Stopped an endless loop: `disabled` follows `pending`. Use `readonly` while a check runs.');
    }
    return this.#abortCountFromDisabling > MAX_ABORTS_BY_DISABLING;
  }

  #haveReadsChanged(reads: DependencyReads = []): boolean {
    // Use `filter` and not `some`: reading a path also subscribes to it, so every path has to be read.
    return reads.filter(([path, value]) => !equal(this.#readOtherControl(path), value)).length > 0;
  }

  #readOtherControl(path: Path): unknown {
    return (this.#dependencies ??= this.#node.createLookup())?.read(path);
  }

  #createContext(reads: DependencyReads, signal?: AbortSignal): ValidatorContext {
    const get: ValidatorContext['get'] = (...path) => {
      const value = this.#readOtherControl(path);
      reads.push([path, value]);
      return value;
    };
    return new LazyValidatorContext(this.#node.control, get, signal);
  }

  /** Runs the sync validators. Then cancels the async runs that are no longer needed, and adds the new runs. */
  #runValidationPass(): void {
    const node = this.#node;
    const reads: DependencyReads = [];
    const pass = new ValidationPass(node, this.#createContext(reads), reads);
    if (node.validates) {
      withNewControlsValidatedAtOnce(() => pass.run());
      this.isRequired = pass.isRequired;
    }
    const { findings, needed } = pass;
    if (needed || this.#asyncRunsByKey?.size) {
      this.#cancelRuns((run, id) => needed?.get(id) !== run);
      needed?.forEach((run, id) => (this.#asyncRunsByKey ??= new Map()).set(id, run));
      this.#lastCheckedValue = needed && node.argument('value', true);
    }
    this.#syncFindings = findings;
    this.#valuesReadByGet = reads.length ? reads : undefined;
  }

  #cancelRuns(unwanted: (run: AsyncRun, id: string) => unknown): boolean {
    let dropped = false;
    this.#asyncRunsByKey?.forEach((run, id, runs) => {
      if (!unwanted(run, id)) return;
      dropped = runs.delete(id);
      run.cancel();
    });
    return dropped;
  }

  /** Gives the error store the errors found so far, and the keys of the async runs that are outstanding. */
  #updateErrorStore(): void {
    let findings = this.#syncFindings;
    let pendingKeys: string[] | undefined;
    this.#asyncRunsByKey?.forEach((run) => {
      if (run.findings) findings = run.findings.length ? [...(findings ?? []), ...run.findings] : findings;
      else (pendingKeys ??= []).push(run.key);
    });
    this.#node.errorStore.setFindings(findings, pendingKeys);
  }
}
