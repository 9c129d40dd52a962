import type { Errors, ValidationError } from '../shared/types.js';
import { equal, put } from '../shared/values.js';

/** An error or a warning that a validator found. */
export interface Finding {
  key: string;
  error: ValidationError;
  warning?: boolean;
  /** Set when a group's schema found an error in one of the group's descendants: the control that shows the error. */
  on?: { readonly name?: PropertyKey; readonly errorStore: ErrorStore };
}

/** An error that was set by `setValidity` or by a server, and not found by a validator. */
export interface OutsideError {
  error: ValidationError;
  /** True if the next submit clears the error, as it does for "We could not send the form". */
  transient?: boolean;
  /**
   * The form's `versionOf` when the server checked it. If the form has changed since, the next submit clears the error.
   */
  version?: number;
}

/** What decides which of a control's errors count. */
export interface ErrorHost {
  readonly disabled: boolean;
  readonly readOnly: boolean;
  readonly parent?: unknown;
  /** Called when the errors may have changed. */
  refresh(): void;
}

const NONE: Errors = Object.freeze({});
const NO_KEYS: readonly string[] = Object.freeze([]);

const isBelow = ({ on }: Finding): boolean => !!on;

const isSame = (a: ValidationError, b: ValidationError): boolean =>
  a.kind === b.kind && a.message === b.message && a.entry === b.entry && equal(a.params, b.params);

/** Returns the `last` errors object if `next` has equal content, so that subscribers are not told of a change. */
function keepIfSame(last: Errors, next?: Errors): Errors {
  if (!next) return NONE;
  const keys = Object.keys(next);
  const same = last !== NONE && equal(keys, Object.keys(last)) && keys.every((key) => isSame(last[key], next[key]));
  return same ? last : Object.freeze(next);
}

/**
 * Holds one control's errors from four sources: parsing, its own validators, the schemas of its groups, and outside
 * (`setValidity` or a server). Merges them into `errors` and `warnings`.
 */
export class ErrorStore {
  readonly #host: ErrorHost;
  #errors = NONE;
  #warnings = NONE;
  #pendingKeys = NO_KEYS;
  #parseError?: ValidationError;
  #own?: Finding[];
  #outside?: Map<string, OutsideError>;
  /** The errors that ancestors' schemas found in this control, keyed by each ancestor's error store. */
  #fromAbove?: Map<ErrorStore, Finding[]>;

  constructor(host: ErrorHost) {
    this.#host = host;
  }

  get errors(): Errors {
    return this.#errors;
  }
  get warnings(): Errors {
    return this.#warnings;
  }
  get pendingKeys(): readonly string[] {
    return this.#pendingKeys;
  }
  get hasErrors(): boolean {
    return this.#errors !== NONE;
  }
  get parseError(): ValidationError | undefined {
    return this.#parseError;
  }

  /** Stores the parse error. It appears in `errors` at the next `setFindings`, which runs when this batch ends. */
  setParseError(error?: ValidationError): void {
    this.#parseError = error;
  }

  /** Stores what this control's own validators found, and the keys of those that are still running. */
  setFindings(findings: Finding[] | undefined, pendingKeys = NO_KEYS): void {
    const before = this.#own;
    this.#own = findings;
    if (pendingKeys !== this.#pendingKeys && !equal(pendingKeys, this.#pendingKeys)) {
      this.#pendingKeys = Object.freeze(pendingKeys);
    }
    this.#merge();
    if (before?.some(isBelow) || findings?.some(isBelow)) this.#passDown(before ?? [], findings ?? []);
  }

  addOutside(key: string, outside: OutsideError): void {
    (this.#outside ??= new Map()).set(key, outside);
    this.#merge();
  }

  /** Clears the errors that were set from outside: all of them, or those that `shouldClear` picks. */
  clearOutside(which?: (outside: OutsideError, key: string) => unknown): void {
    if (!this.#outside?.size) return;
    for (const [key, outside] of this.#outside) if (!which || which(outside, key)) this.#outside.delete(key);
    this.#merge();
  }

  /** Hands each error from this group's schemas to the descendant that it is about, and clears the previous errors. */
  #passDown(before: Finding[], findings: Finding[]): void {
    const stores = new Set([...before, ...findings].flatMap(({ on }) => on?.errorStore ?? []));
    for (const store of stores) (store.#fromAbove ??= new Map()).set(this, []);
    for (const { on, ...finding } of findings) if (on) on.errorStore.#fromAbove!.get(this)!.push(finding);
    for (const store of stores) store.#merge();
  }

  #merge(): void {
    const { disabled, readOnly, parent } = this.#host;
    let errors: Errors | undefined;
    let warnings: Errors | undefined;
    const add = ({ key, error, warning, on }: Finding): void => {
      if (on) return;
      const target = warning ? (warnings ??= {}) : (errors ??= {});
      if (!Object.hasOwn(target, key)) put(target, key, error);
    };
    if (!disabled && !readOnly && this.#parseError) errors = { parse: this.#parseError };
    else if (!disabled) {
      this.#outside?.forEach(({ error }, key) => add({ key, error }));
      this.#own?.forEach(add);
      if (!readOnly) this.#fromAbove?.forEach((findings) => findings.forEach(add));
    } else if (!parent) {
      // A form whose fields are all disabled is itself disabled, but must still show "We could not send the form".
      this.#outside?.forEach(({ error, transient }, key) => transient && add({ key, error }));
    }
    this.#errors = keepIfSame(this.#errors, errors);
    this.#warnings = keepIfSame(this.#warnings, warnings);
    this.#host.refresh();
  }
}
