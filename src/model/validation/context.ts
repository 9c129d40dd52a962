import type { Verdict } from '../../shared/results.js';
import type { AbstractControl, ValidatorContext } from '../types.js';
import type { AsyncRun, RunEvent } from './async-run.js';

/** Which of a control's two contents is meant: its parsed value, or its text. */
export type ValueOrText = 'value' | 'viewValue';

/** Where the model records the intermediate results that `<fp-inspector>` shows. */
export interface Trace {
  /** The result of each parser. */
  parsed?: unknown[];
  /** The result of each sync validator that ran, by error key. */
  verdicts?: Map<string, Verdict>;
  onRun(run: AsyncRun, event: RunEvent): void;
}

/** A validator's third argument. */
export class LazyValidatorContext implements ValidatorContext {
  #signal?: AbortSignal;

  constructor(
    readonly control: AbstractControl,
    readonly get: ValidatorContext['get'],
    signal?: AbortSignal,
  ) {
    this.#signal = signal;
  }

  // Created on first use, since a sync validator has nothing to abort and seldom reads `signal`.
  get signal(): AbortSignal {
    return (this.#signal ??= new AbortController().signal);
  }
}
