import { Observable, Subscription, type Subscribable } from 'rxjs';
import { runAndLogErrors } from '../../shared/faults.js';
import { unavailable, type Verdict } from '../../shared/results.js';
import type { Path } from '../../shared/types.js';
import { batch } from '../batch.js';
import type { ValidatorFinding } from '../errors.js';
import type { Node } from '../nodes/node.js';
import { verdictOfRejected, verdictOfResolved, reportAngularStyle, type VerdictOrPromise } from './judge.js';
import { toFindings, type Rule } from './rule.js';

const DEFAULT_TIMEOUT = 10_000;
// The longest delay that `setTimeout` takes. With a longer delay, such as `Infinity`, the timer fires at once.
const MAX_DELAY = 2 ** 31 - 1;

/** Each path that a validator has passed to `context.get`, with the value that it got. */
export type DependencyReads = [path: Path, value: unknown][];

export type RunEvent = 'started' | 'ended' | 'aborted';

/**
 * Wraps an async validator's result in an Observable, whether the result is a promise, an Observable or a plain value.
 */
function toObservable(result: Partial<PromiseLike<unknown> & Subscribable<unknown>>): Observable<unknown> {
  return new Observable((subscriber) => {
    const next = (value: unknown): void => subscriber.next(value);
    const error = (reason: unknown): void => subscriber.error(reason);
    if (result.then) result.then(next, error);
    else if (result.subscribe) return result.subscribe({ next, error, complete: () => subscriber.complete() });
    else next(result);
  });
}

/** One call of one async validator, for one value. A run ends once: with an answer, as unavailable, or cancelled. */
export class AsyncRun {
  /** The errors that the validator found, or `[]` for a pass. Unset until the run has ended. */
  findings?: ValidatorFinding[];
  /** False while the run waits for its debounce or for a blur. */
  started = false;
  readonly reads: DependencyReads = [];
  readonly #node: Node;
  readonly #abortController = new AbortController();
  /** Holds the timer and the subscription to the validator's result. Once it is closed, any late result is ignored. */
  readonly #subscription = new Subscription(() => clearTimeout(this.#timer));
  #timer?: ReturnType<typeof setTimeout>;
  #wasControlRemoved = false;
  #stopOnlineRetry?: () => void;

  constructor(
    node: Node,
    readonly key: string,
    public rule: Rule,
  ) {
    this.#node = node;
  }

  /**
   * Whether to repeat this check at the next submit. True if the check could not run and blocks the form, or if it was
   * aborted because its control was removed.
   */
  get worthRetrying(): boolean {
    return !!this.findings?.some(
      ({ error, warning }) => error.kind === 'unavailable' && (this.#wasControlRemoved || !warning),
    );
  }

  /** Starts the check: at once if `now` is true, and otherwise after the rule's debounce. */
  start(now: boolean): void {
    const { rule, key } = this;
    if (this.started || this.#subscription.closed) return;
    if (!now && rule.debounce) {
      this.#timer ??= setTimeout(() => batch(() => this.start(true)), rule.debounce);
      return;
    }
    this.started = true;
    clearTimeout(this.#timer);
    const timeout = Math.min(rule.timeout ?? DEFAULT_TIMEOUT, MAX_DELAY);
    this.#timer = setTimeout(
      () => this.#endAsUnavailable(new DOMException('The check timed out.', 'TimeoutError')),
      timeout,
    );

    this.#node.trace?.onRun(this, 'started');
    try {
      const [result, value] = this.#node.runner.call(this, this.#abortController.signal);
      if (result == null) throw new TypeError(`"${key}" returned nothing. Return a promise or an Observable.`);
      this.#subscribeTo(result, value);
    } catch (cause) {
      this.#finishWithVerdict(this.#node.runner.toFailure(key, cause, this.reads));
    }
  }

  /** Aborts the check because its control was removed. The check is repeated if the control is added again. */
  detach(): void {
    this.#wasControlRemoved = true;
    this.#endAsUnavailable(new DOMException('The control was removed.', 'AbortError'));
    this.#stopOnlineRetry?.();
  }

  /** Aborts the check, and ignores any result that still arrives. */
  cancel(): void {
    this.#stopOnlineRetry?.();
    if (this.#subscription.closed) return;
    this.#unsubscribe();
    this.#abortController.abort();
    this.#node.trace?.onRun(this, 'aborted');
  }

  /** Has the runner drop this check, and start it afresh. */
  retry(): void {
    batch(() => this.#node.runner.retry(this));
  }

  #unsubscribe(): void {
    runAndLogErrors(this.#node.runner, `Unsubscribing from "${this.key}"`, () => this.#subscription.unsubscribe());
  }

  /** Ends a run that has no answer yet as `unavailable`, and aborts its request. */
  #endAsUnavailable(cause: DOMException): void {
    if (this.#subscription.closed) return;
    batch(() => {
      this.#finishWithVerdict(unavailable(cause));
      this.#abortController.abort(cause);
    });
  }

  #subscribeTo(result: NonNullable<unknown>, value: unknown): void {
    const { signal } = this.#abortController;
    let answered = false;
    const takeFirstAnswer = (judge: () => VerdictOrPromise): void => {
      if (answered || this.#subscription.closed) return;
      answered = true;
      const finishAsUnavailable = (cause: unknown): void => this.#finishWithVerdict(unavailable(cause));
      try {
        const verdict = judge();
        if (verdict instanceof Promise) verdict.then((read) => this.#finishWithVerdict(read), finishAsUnavailable);
        else this.#finishWithVerdict(verdict);
      } catch (cause) {
        finishAsUnavailable(cause);
      }
    };
    this.#subscription.add(
      toObservable(result).subscribe({
        next: (resolved) =>
          takeFirstAnswer(() => {
            if (resolved && resolved !== value) reportAngularStyle(this.#node.runner, this.key, resolved);
            return verdictOfResolved(resolved, value, signal);
          }),
        error: (reason) => takeFirstAnswer(() => verdictOfRejected(reason, signal, this.rule.message)),
        complete: () => takeFirstAnswer(() => unavailable(new RangeError('The Observable ended with no value.'))),
      }),
    );
  }

  #finishWithVerdict(verdict: Verdict): void {
    if (this.#subscription.closed) return;
    this.#unsubscribe();
    if (verdict?.kind === 'unavailable') this.#stopOnlineRetry = retryWhenOnline(new WeakRef(this));
    this.findings = toFindings(this.key, this.rule, verdict);
    this.#node.trace?.onRun(this, this.#wasControlRemoved ? 'aborted' : 'ended');
    batch(() => this.#node.runner.runEnded(this));
  }
}

/** Repeats a check when the browser comes back online. The `WeakRef` lets a discarded control be garbage collected. */
function retryWhenOnline(run: WeakRef<AsyncRun>): () => void {
  const stop = (): void => globalThis.removeEventListener?.('online', retry);
  const retry = (): void => {
    stop();
    run.deref()?.retry();
  };
  globalThis.addEventListener?.('online', retry);
  return stop;
}
