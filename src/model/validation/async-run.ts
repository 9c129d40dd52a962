import { Observable, Subscription, type Subscribable } from 'rxjs';
import { attempt } from '../../shared/faults.js';
import { unavailable, type Invalid, type Verdict } from '../../shared/results.js';
import type { Path } from '../../shared/types.js';
import { batch } from '../batch.js';
import type { Finding } from '../errors.js';
import { judgeRejected, judgeResolved, reportAngularStyle, type LateVerdict } from './judge.js';
import { toFindings, type Rule } from './rule.js';

const DEFAULT_TIMEOUT = 10_000;
// The longest delay that `setTimeout` takes. With a longer delay, such as `Infinity`, the timer fires at once.
const MAX_DELAY = 2 ** 31 - 1;

/** Each path that a validator has passed to `context.get`, with the value that it got. */
export type Reads = [path: Path, value: unknown][];

export type RunEvent = 'started' | 'ended' | 'aborted';

/** All that one async run sees of its control. */
export interface RunHost {
  /** Calls the run's validator, and gives its result with the value that it checked. */
  call(run: AsyncRun, signal: AbortSignal): [result: unknown, value: unknown];
  /** What it means that a validator threw. */
  fault(key: string, cause: unknown, reads: Reads): Invalid;
  tell(run: AsyncRun, event: RunEvent): void;
  done(run: AsyncRun): void;
  retry(run: AsyncRun): void;
}

/**
 * Wraps an async validator's result in an Observable, whether the result is a promise, an Observable or a plain value.
 */
function observe(result: Partial<PromiseLike<unknown> & Subscribable<unknown>>): Observable<unknown> {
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
  findings?: Finding[];
  /** False while the run waits for its debounce or for a blur. */
  started = false;
  readonly reads: Reads = [];
  readonly #host: RunHost;
  readonly #abort = new AbortController();
  /** Holds the timer and the subscription to the validator's result. Once it is closed, any late result is ignored. */
  readonly #work = new Subscription(() => clearTimeout(this.#timer));
  #timer?: ReturnType<typeof setTimeout>;
  #halted = false;
  #stopListening?: () => void;

  constructor(
    host: RunHost,
    readonly key: string,
    public rule: Rule,
  ) {
    this.#host = host;
  }

  /**
   * Whether to repeat this check at the next submit. True if the check could not run and blocks the form, or if it was
   * aborted because its control was removed.
   */
  get worthRetrying(): boolean {
    return !!this.findings?.some(({ error, warning }) => error.kind === 'unavailable' && (this.#halted || !warning));
  }

  /** Starts the check: at once if `now` is true, and otherwise after the rule's debounce. */
  start(now: boolean): void {
    const { rule, key } = this;
    if (this.started || this.#work.closed) return;
    if (!now && rule.debounce) {
      this.#timer ??= setTimeout(() => batch(() => this.start(true)), rule.debounce);
      return;
    }
    this.started = true;
    clearTimeout(this.#timer);
    const timeout = Math.min(rule.timeout ?? DEFAULT_TIMEOUT, MAX_DELAY);
    this.#timer = setTimeout(() => this.#abandon(new DOMException('The check timed out.', 'TimeoutError')), timeout);

    this.#host.tell(this, 'started');
    try {
      const [result, value] = this.#host.call(this, this.#abort.signal);
      if (result == null) throw new TypeError(`"${key}" returned nothing. Return a promise or an Observable.`);
      this.#await(result, value);
    } catch (cause) {
      this.#land(this.#host.fault(key, cause, this.reads));
    }
  }

  /** Aborts the check because its control was removed. The check is repeated if the control is added again. */
  halt(): void {
    this.#halted = true;
    this.#abandon(new DOMException('The control was removed.', 'AbortError'));
    this.#stopListening?.();
  }

  /** Aborts the check, and ignores any result that still arrives. */
  cancel(): void {
    this.#stopListening?.();
    if (this.#work.closed) return;
    this.#close();
    this.#abort.abort();
    this.#host.tell(this, 'aborted');
  }

  retry(): void {
    batch(() => this.#host.retry(this));
  }

  #close(): void {
    attempt(this.#host, `Unsubscribing from "${this.key}"`, () => this.#work.unsubscribe());
  }

  /** Ends a run that has no answer yet as `unavailable`, and aborts its request. */
  #abandon(cause: DOMException): void {
    if (this.#work.closed) return;
    batch(() => {
      this.#land(unavailable(cause));
      this.#abort.abort(cause);
    });
  }

  #await(result: NonNullable<unknown>, value: unknown): void {
    const { signal } = this.#abort;
    let answered = false;
    const answer = (judge: () => LateVerdict): void => {
      if (answered || this.#work.closed) return;
      answered = true;
      const failed = (cause: unknown): void => this.#land(unavailable(cause));
      try {
        const verdict = judge();
        if (verdict instanceof Promise) verdict.then((read) => this.#land(read), failed);
        else this.#land(verdict);
      } catch (cause) {
        failed(cause);
      }
    };
    this.#work.add(
      observe(result).subscribe({
        next: (resolved) =>
          answer(() => {
            if (resolved && resolved !== value) reportAngularStyle(this.#host, this.key, resolved);
            return judgeResolved(resolved, value, signal);
          }),
        error: (reason) => answer(() => judgeRejected(reason, signal, this.rule.message)),
        complete: () => answer(() => unavailable(new RangeError('The Observable ended with no value.'))),
      }),
    );
  }

  #land(verdict: Verdict): void {
    if (this.#work.closed) return;
    this.#close();
    if (verdict?.kind === 'unavailable') this.#stopListening = retryWhenOnline(new WeakRef(this));
    this.findings = toFindings(this.key, this.rule, verdict);
    this.#host.tell(this, this.#halted ? 'aborted' : 'ended');
    batch(() => this.#host.done(this));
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
