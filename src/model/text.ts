import { equal } from '../shared/values.js';

/** A read-only view of a field's text. */
export interface TextState {
  /** What the input holds. */
  readonly view: unknown;
  /** What the input held at the last commit. */
  readonly committed: unknown;
  /** The text that the value was parsed from. Unset when code has set the value. */
  readonly source: unknown;
  /** Whether `view` holds an edit that has not been committed. */
  readonly uncommitted: boolean;
}

/** Holds a field's typed text, its committed text, and the debounce timer that commits the typed text. */
export class FieldText implements TextState {
  view: unknown = '';
  committed: unknown = '';
  source: unknown;
  uncommitted = false;
  #timer?: ReturnType<typeof setTimeout>;

  get debouncing(): boolean {
    return !!this.#timer;
  }

  /** Stores the input's text, and cancels any debounce. Returns whether the text has changed. */
  show(view: unknown, uncommitted = false): boolean {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = undefined;
    this.uncommitted = uncommitted;
    if (!uncommitted) this.committed = view;
    if (equal(view, this.view)) return false;
    this.view = view;
    return true;
  }

  debounce(commit: () => void, delay: number): void {
    this.#timer = setTimeout(commit, delay);
  }
}
