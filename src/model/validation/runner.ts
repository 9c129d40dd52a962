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

// What was asked for since the last run. The methods that set these say what each means.
const REVALIDATE = 1;
const RESTART = 2;
const RETRY = 4;
const VERIFY = 8;
const SKIP_DEBOUNCE = 16;
const HALT = 32;

/** After disabling has cut off this many checks in a row, `disabled` is taken to follow `pending`. */
const MAX_INTERRUPTIONS = 4;

/** Runs one control's validators when the batch ends: all the sync ones, and then all the async ones at once. */
export class Runner implements RunHost {
  queued = false;
  /** Whether a `required()` applied when the rules last ran. */
  isRequired = false;
  /** The author's validators. */
  readonly own: RuleSet = {};
  readonly #host: RunnerHost;
  /** Kept apart from the author's, so that an assignment to `validators` leaves them. */
  #markup?: RuleSet;
  #runs?: Map<string, AsyncRun>;
  #requests = 0;
  #debounceSkipped = false;
  #findings?: Finding[];
  #reads?: Reads;
  #lookup?: Lookup;
  #interruptions = 0;
  /** The value that the last check was given. */
  #checked: unknown;

  constructor(host: RunnerHost) {
    this.#host = host;
    noteNewControl(this);
  }

  /** By key. A schema among the sync validators has a space added, as an async validator may have the same key. */
  get runs(): ReadonlyMap<string, AsyncRun> | undefined {
    return this.#runs;
  }

  get hasRules(): boolean {
    return !!(this.#markup ?? this.own.validators ?? this.own.asyncValidators);
  }

  /** One collection's validators: those from markup, then the author's. */
  rules(collection: keyof RuleSet): RuleSet[typeof collection] {
    const fromMarkup = this.#markup?.[collection];
    const own = this.own[collection];
    return fromMarkup && own ? { ...fromMarkup, ...own } : (fromMarkup ?? own);
  }

  setMarkupRules(rules?: RuleSet): void {
    this.#markup = rules;
    this.revalidate();
  }

  /** Runs the sync validators. Checks keep running, or keep their answers. */
  revalidate(): void {
    this.#request(REVALIDATE);
  }

  /** Drops every check and answer, and validates anew. */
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

  /** Starts the checks that are waiting out their debounce. */
  skipDebounce(): void {
    this.#request(SKIP_DEBOUNCE);
  }

  /** The control was put into a group or a page, or was taken out, which aborts its checks. */
  setAttached(attached: boolean): void {
    this.#lookup?.release();
    this.#requests &= ~HALT;
    if (this.#requests || this.#runs?.size || this.#reads) this.#request(VERIFY | (attached ? RETRY : HALT));
  }

  reportMissingControls(): void {
    this.#lookup?.reportMissing();
  }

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

  call({ rule, reads }: AsyncRun, signal: AbortSignal): [unknown, unknown] {
    const value = this.#host.argument('value', true);
    const viewValue = this.#host.argument('viewValue', true);
    return [asAuthor(() => rule.validate(value, viewValue, this.#context(reads, signal))), value];
  }

  fault(key: string, cause: unknown, reads: Reads): Invalid {
    if (isFailure(cause)) return cause;
    const { errorStore } = this.#host;
    const tell = (): void => report(this, `The validator "${key}" could not run.`, cause);
    // A control is first validated before its form is whole. A fault for want of a sibling counts only if it lasts.
    if (reads.every(([, value]) => value !== undefined)) tell();
    else queueMicrotask(() => (errorStore.errors[key] ?? errorStore.warnings[key])?.kind === 'unavailable' && tell());
    return unavailable(cause);
  }

  tell(run: AsyncRun, event: RunEvent): void {
    this.#host.trace?.onRun(run, event);
  }

  done(run: AsyncRun): void {
    // The async validators have been waiting for a schema among the sync ones.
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

  /** Disabling ends a check, and enabling starts it again. To break that loop, the check is left to finish. */
  #isLooping(): boolean {
    const host = this.#host;
    if (!host.disabled && !equal(host.argument('value', true), this.#checked)) this.#interruptions = 0;
    if (host.disabled && host.errorStore.pendingKeys.length && ++this.#interruptions > MAX_INTERRUPTIONS) {
      report(this, 'Stopped an endless loop: `disabled` follows `pending`. Use `readonly` while a check runs.');
    }
    return this.#interruptions > MAX_INTERRUPTIONS;
  }

  #haveChanged(reads: Reads = []): boolean {
    // Every path is read, with no early exit, because reading it also follows it.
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

  /** Runs the sync validators, and settles which checks this value needs. */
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
