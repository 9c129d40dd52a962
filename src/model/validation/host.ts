import type { Verdict } from '../../shared/results.js';
import type { Path } from '../../shared/types.js';
import type { ErrorStore } from '../errors.js';
import type { SettingsSource } from '../settings.js';
import type { AbstractControl, ValidatorContext } from '../types.js';
import type { AsyncRun, RunEvent } from './async-run.js';

/** Which of a control's two contents is meant: its parsed value, or its text. */
export type Facet = 'value' | 'viewValue';

/** Reads other controls for one control's validators, and has those run again when what they read changes. */
export interface Lookup {
  read(path: Path): unknown;
  /** Stops following what was read. */
  release(): void;
  /** Names in the console each control that was asked for and has never been there. */
  reportMissing(): void;
}

/** Where the model records the intermediate results that `<fp-inspector>` shows. */
export interface Trace {
  /** The result of each parser. */
  parsed?: unknown[];
  /** The result of each sync validator that ran, by error key. */
  verdicts?: Map<string, Verdict>;
  onRun(run: AsyncRun, event: RunEvent): void;
}

/** All that a runner sees of its control. */
export interface RunnerHost extends SettingsSource {
  readonly control: AbstractControl;
  readonly errorStore: ErrorStore;
  readonly trace?: Trace;
  readonly disabled: boolean;
  /** Whether validators run. */
  readonly validates: boolean;
  /** Whether only the validators with `onEmpty` run. */
  readonly skipsRules: boolean;
  /** Whether the value differs from the initial one. */
  readonly differs: boolean;
  /** A validator's argument. Unless `whole`, a large group's is filled in only as it is read. */
  argument(facet: Facet, whole?: boolean): unknown;
  /** Gives nothing while there is no other control to read. */
  createLookup(): Lookup | undefined;
}

/** A validator's third argument. */
export class Context implements ValidatorContext {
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
