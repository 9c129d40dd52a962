import { isContainer, type Node } from '../model/nodes/node.js';
import type { AsyncRun, RunEvent } from '../model/validation/async-run.js';
import { listenToRuns } from './trace.js';
import { outcomeOfCheck, type Outcome } from './outcome.js';

const MAX_RUNS = 12;
/** A check that is queued within this many milliseconds of an aborted wait continues that wait's bar. */
const MERGE_WAITS_WITHIN_MS = 50;

/** One check on the timeline. Times are those of `performance.now()`. */
export interface Run {
  node: Node;
  key: string;
  /** The value that was checked. It is `undefined` for a group. */
  value: unknown;
  /** `value` as it was last drawn. Once masked it stays masked, even after the password has changed. */
  valueText?: string;
  outcome: Outcome;
  queued: number;
  started?: number;
  ended?: number;
  /** The check began before the inspector was attached, so it took at least the time that is drawn. */
  partial: boolean;
}

/** Records the latest async checks of a control and of the controls below it. */
export class CheckLog {
  runs: Run[] = [];
  readonly #onChange: () => void;
  readonly #stopListeningByNode = new Map<Node, () => void>();
  readonly #unfinishedRuns = new Map<AsyncRun, Run>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /**
   * Listens to `root` and the controls now below it, and to no others. Also records each check that is waiting out its
   * debounce, since the model reports a check only once it starts.
   */
  listen(root?: Node): void {
    const gone = new Map(this.#stopListeningByNode);
    root?.walk((node) => {
      const known = gone.delete(node);
      if (!known) this.#stopListeningByNode.set(node, this.#listenTo(node));
      node.runner.runs?.forEach((check) => {
        if (check.findings || this.#unfinishedRuns.has(check)) return;
        const run = this.#addRun(node, check, !known);
        if (check.started) this.#markRunning(run);
      });
    });
    for (const [node, stop] of gone) {
      stop();
      this.#stopListeningByNode.delete(node);
    }
    for (const [check, { node }] of this.#unfinishedRuns) if (gone.has(node)) this.#recordOutcome(check, 'aborted');
    this.#dropOldRuns();
  }

  /** Stops listening, and empties the log. */
  clear(): void {
    this.listen();
    this.runs = [];
  }

  #listenTo(node: Node): () => void {
    return listenToRuns(node, (check: AsyncRun, event: RunEvent): void => {
      const run = this.#unfinishedRuns.get(check);
      if (event === 'started') this.#markRunning(run ?? this.#addRun(node, check, false));
      else if (run) this.#recordOutcome(check, event === 'aborted' ? event : outcomeOfCheck(check));
      this.#onChange();
    });
  }

  #addRun(node: Node, check: AsyncRun, partial: boolean): Run {
    const { key } = check;
    const now = performance.now();
    // Each keystroke restarts the debounce. Draw those waits as one bar, or they would crowd out the checks that ran.
    const wait = this.runs.find(
      (run) =>
        run.node === node && run.key === key && !run.started && run.ended && now - run.ended < MERGE_WAITS_WITHIN_MS,
    );
    const value = isContainer(node) ? undefined : node.value;
    const run: Run = { node, key, value, outcome: 'waiting', queued: wait?.queued ?? now, partial };
    if (wait) this.runs[this.runs.indexOf(wait)] = run;
    else this.runs.push(run);
    this.#unfinishedRuns.set(check, run);
    return run;
  }

  #markRunning(run: Run): void {
    run.outcome = 'running';
    run.started = performance.now();
  }

  #recordOutcome(check: AsyncRun, outcome: Outcome): void {
    Object.assign(this.#unfinishedRuns.get(check)!, { outcome, ended: performance.now() });
    this.#unfinishedRuns.delete(check);
  }

  /** Keeps `MAX_RUNS` runs. It drops finished runs before unfinished ones. */
  #dropOldRuns(): void {
    let excess = this.runs.length - MAX_RUNS;
    this.runs = this.runs.filter(({ ended }) => !ended || excess-- <= 0).slice(-MAX_RUNS);
  }
}
