import { report } from '../../shared/faults.js';
import { isFailure, unavailable, type Invalid } from '../../shared/results.js';
import type { Path } from '../../shared/types.js';
import { equal } from '../../shared/values.js';
import { asAuthor, noteNewControl, queueValidation } from '../batch.js';
import type { Finding } from '../errors.js';
import type { ValidatorContext } from '../types.js';
import type { AsyncRun, Reads, RunEvent, RunHost } from './async-run.js';
import { Evaluation } from './evaluation.js';
import { Context, type Lookup, type RunnerHost } from './host.js';
import type { RuleSet } from './rule.js';

// The kinds of work that can be requested of a runner, as bits. See the method that sets each bit.
const REVALIDATE = 1;
const RESTART = 2;
const RETRY = 4;
const VERIFY = 8;
const SKIP_DEBOUNCE = 16;
const HALT = 32;

/**
 * If disabling a control aborts more checks in a row than this, the author is probably setting `disabled` from
 * `pending`.
 */
const MAX_INTERRUPTIONS = 4;

/**
 * Runs one control's validators when the batch ends: all the sync validators, and then all the async validators at
 * once.
 */
export class Runner implements RunHost {
  queued = false;
  /** True if a `required()` applied when the validators last ran. */
  isRequired = false;
  /** The validators that the author has given the control in code. */
  readonly own: RuleSet = {};
  readonly #host: RunnerHost;
  /**
   * The validators from the element's attributes. They are kept apart, so that assigning `validators` does not remove
   * them.
   */
  #markup?: RuleSet;
  #runs?: Map<string, AsyncRun>;
  #requests = 0;
  #debounceSkipped = false;
  #findings?: Finding[];
  #reads?: Reads;
  #lookup?: Lookup;
  #interruptions = 0;
  /** The value that the last async run was given. */
  #checked: unknown;

  constructor(host: RunnerHost) {
    this.#host = host;
    noteNewControl(this);
  }

  /**
   * The async runs, by error key. An async schema in `validators` has the id `'key '`, with a space, so that it cannot
   * clash with an async validator of the same key.
   */
  get runs(): ReadonlyMap<string, AsyncRun> | undefined {
    return this.#runs;
  }

  get hasRules(): boolean {
    return !!(this.#markup ?? this.own.validators ?? this.own.asyncValidators);
  }

  /** The sync or the async validators: those from the markup, and then the author's, which win if a key is in both. */
  rules(collection: keyof RuleSet): RuleSet[typeof collection] {
    const fromMarkup = this.#markup?.[collection];
    const own = this.own[collection];
    return fromMarkup && own ? { ...fromMarkup, ...own } : (fromMarkup ?? own);
  }

  setMarkupRules(rules?: RuleSet): void {
    this.#markup = rules;
    this.revalidate();
  }

  /** Runs the sync validators again. Async runs go on, or keep their answers. */
  revalidate(): void {
    this.#request(REVALIDATE);
  }

  /** Cancels every async run, forgets its answer, and validates from the start. */
  restart(): void {
    this.#request(RESTART);
  }

  /** Repeats the checks that could not run. */
  retryUnavailable(): void {
    this.#request(RETRY);
  }

  /** Validates again if a value that a validator read has changed. */
  verifyReads(): void {
    this.#request(VERIFY);
  }

  /** Starts the async runs that are waiting for a debounce or a blur. */
  skipDebounce(): void {
    this.#request(SKIP_DEBOUNCE);
  }

  /** Called when the control is added to a group or a page, or is removed. Removal aborts the async runs. */
  setAttached(attached: boolean): void {
    this.#lookup?.release();
    this.#requests &= ~HALT;
    if (this.#requests || this.#runs?.size || this.#reads) this.#request(VERIFY | (attached ? RETRY : HALT));
  }

  reportMissingControls(): void {
    this.#lookup?.reportMissing();
  }

  /** Does the work that was requested during the batch. The batch calls this when it ends. */
  run(): void {
    const requests = this.#requests;
    this.#requests = 0;
    if (this.#runs?.size && this.#isLooping() && !(requests & HALT)) {
      if (!this.#host.disabled) this.#evaluate();
      return this.#publish();
    }
    if (requests & (RESTART | SKIP_DEBOUNCE)) this.#debounceSkipped = !!(requests & SKIP_DEBOUNCE);
    const verify = requests & VERIFY;
    const dropped =
      this.#runs &&
      this.#dropRuns(
        (run) =>
          requests & RESTART || (verify && this.#haveChanged(run.reads)) || (requests & RETRY && run.worthRetrying),
      );
    if (dropped || requests & (REVALIDATE | RESTART) || (verify && this.#haveChanged(this.#reads))) this.#evaluate();
    this.#runs?.forEach((run) => {
      const untilBlur = run.rule.updateOn === 'blur' && this.#host.setting('untilBlur');
      if (requests & HALT) run.halt();
      else if (untilBlur && !(requests & SKIP_DEBOUNCE)) untilBlur.add(this);
      else run.start(!!(requests & SKIP_DEBOUNCE));
    });
    this.#publish();
  }

  /** Calls a run's async validator. Returns its result, and the value that it was given. */
  call({ rule, reads }: AsyncRun, signal: AbortSignal): [unknown, unknown] {
    const value = this.#host.argument('value', true);
    const viewValue = this.#host.argument('viewValue', true);
    return [asAuthor(() => rule.validate(value, viewValue, this.#context(reads, signal))), value];
  }

  /** Turns a validator's exception into a failure: a thrown `invalid()` as it is, anything else as `unavailable`. */
  fault(key: string, cause: unknown, reads: Reads): Invalid {
    if (isFailure(cause)) return cause;
    const { errorStore } = this.#host;
    const tell = (): void => report(this, `The validator "${key}" could not run.`, cause);
    // A control is first validated before its siblings exist, so `get('start').getTime()` may throw. If a `get` found
    // nothing, log the exception only if the error is still there a microtask later.
    if (reads.every(([, value]) => value !== undefined)) tell();
    else queueMicrotask(() => (errorStore.errors[key] ?? errorStore.warnings[key])?.kind === 'unavailable' && tell());
    return unavailable(cause);
  }

  /** Tells the inspector, if one is watching, that a run has started, ended or been aborted. */
  tell(run: AsyncRun, event: RunEvent): void {
    this.#host.trace?.onRun(run, event);
  }

  done(run: AsyncRun): void {
    // If this run was an async schema in `validators`, the async validators have been waiting for it, and may start
    // now.
    if (this.#runs?.get(run.key) !== run) this.#request(REVALIDATE | (this.#debounceSkipped ? SKIP_DEBOUNCE : 0));
    if (!this.#host.disabled) this.#interruptions = 0;
    this.#publish();
  }

  retry(run: AsyncRun): void {
    this.#dropRuns((other) => other === run);
    this.#request(REVALIDATE | SKIP_DEBOUNCE);
  }

  #request(requests: number): void {
    this.#requests |= requests;
    queueValidation(this);
  }

  /**
   * Detects `disabled = pending`: disabling aborts the check, and enabling starts it again, for ever. Once this returns
   * true, the check is left to finish.
   */
  #isLooping(): boolean {
    const host = this.#host;
    if (!host.disabled && !equal(host.argument('value', true), this.#checked)) this.#interruptions = 0;
    if (host.disabled && host.errorStore.pendingKeys.length && ++this.#interruptions > MAX_INTERRUPTIONS) {
      report(this, 'Stopped an endless loop: `disabled` follows `pending`. Use `readonly` while a check runs.');
    }
    return this.#interruptions > MAX_INTERRUPTIONS;
  }

  #haveChanged(reads: Reads = []): boolean {
    // Use `filter` and not `some`: reading a path also subscribes to it, so every path has to be read.
    return reads.filter(([path, value]) => !equal(this.#read(path), value)).length > 0;
  }

  #read(path: Path): unknown {
    return (this.#lookup ??= this.#host.createLookup())?.read(path);
  }

  #context(reads: Reads, signal?: AbortSignal): ValidatorContext {
    const get: ValidatorContext['get'] = (...path) => {
      const value = this.#read(path);
      reads.push([path, value]);
      return value;
    };
    return new Context(this.#host.control, get, signal);
  }

  /** Runs the sync validators. Then cancels the async runs that are no longer needed, and adds the new runs. */
  #evaluate(): void {
    const host = this.#host;
    const reads: Reads = [];
    const evaluation = new Evaluation(host, this, this.#context(reads), reads);
    if (host.validates) {
      asAuthor(() => evaluation.run());
      this.isRequired = evaluation.isRequired;
    }
    const { findings, needed } = evaluation;
    if (needed || this.#runs?.size) {
      this.#dropRuns((run, id) => needed?.get(id) !== run);
      needed?.forEach((run, id) => (this.#runs ??= new Map()).set(id, run));
      this.#checked = needed && host.argument('value', true);
    }
    this.#findings = findings;
    this.#reads = reads.length ? reads : undefined;
  }

  #dropRuns(unwanted: (run: AsyncRun, id: string) => unknown): boolean {
    let dropped = false;
    this.#runs?.forEach((run, id, runs) => {
      if (!unwanted(run, id)) return;
      dropped = runs.delete(id);
      run.cancel();
    });
    return dropped;
  }

  /** Gives the error store the errors found so far, and the keys of the async runs that are outstanding. */
  #publish(): void {
    let findings = this.#findings;
    let pendingKeys: string[] | undefined;
    this.#runs?.forEach((run) => {
      if (run.findings) findings = run.findings.length ? [...(findings ?? []), ...run.findings] : findings;
      else (pendingKeys ??= []).push(run.key);
    });
    this.#host.errorStore.setFindings(findings, pendingKeys);
  }
}
