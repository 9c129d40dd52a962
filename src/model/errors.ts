import type { Errors, ValidationError } from '../shared/types.js';
import { equal, asPropertyBag, setOwnProperty } from '../shared/values.js';
import type { Node } from './nodes/node.js';

/** An error or a warning that a validator found. */
export interface ValidatorFinding {
  key: string;
  error: ValidationError;
  warning?: boolean;
  /** Set when a group's schema found an error in one of the group's descendants: the control that shows the error. */
  on?: Node;
}

/** An error that was set by `setValidity` or by a server, and not found by a validator. */
export interface ExternallySetError {
  error: ValidationError;
  /** True if the next submit clears the error, as it does for "We could not send the form". */
  transient?: boolean;
  /**
   * The form's `formChangeCountOf` when the server checked it. If the form has changed since, the next submit clears
   * the error.
   */
  version?: number;
}

const NO_ERRORS: Errors = Object.freeze({});
const NO_PENDING_KEYS: readonly string[] = Object.freeze([]);

const isForDescendant = ({ on }: ValidatorFinding): boolean => !!on;

const isSameError = (a: ValidationError, b: ValidationError): boolean =>
  a.kind === b.kind &&
  a.message === b.message &&
  a.entry === b.entry &&
  equal(a.params, b.params) &&
  // The console reports the cause, such as "Unknown codec" with the codecs that are defined, so that must not go stale.
  asPropertyBag(a.cause).message === asPropertyBag(b.cause).message;

/** Returns the `last` errors object if `next` has equal content, so that subscribers are not told of a change. */
function reuseErrorsIfEqual(last: Errors, next?: Errors): Errors {
  if (!next) return NO_ERRORS;
  const keys = Object.keys(next);
  const same =
    last !== NO_ERRORS && equal(keys, Object.keys(last)) && keys.every((key) => isSameError(last[key], next[key]));
  return same ? last : Object.freeze(next);
}

/**
 * Holds one control's errors from four sources: parsing, its own validators, the schemas of its groups, and outside
 * (`setValidity` or a server). Merges them into `errors` and `warnings`.
 */
export class ErrorStore {
  readonly #node: Node;
  #errors = NO_ERRORS;
  #warnings = NO_ERRORS;
  #pendingKeys = NO_PENDING_KEYS;
  #parseError?: ValidationError;
  #ownFindings?: ValidatorFinding[];
  #externallySetErrors?: Map<string, ExternallySetError>;
  /** The errors that ancestors' schemas found in this control, keyed by each ancestor's error store. */
  #ancestorFindings?: Map<ErrorStore, ValidatorFinding[]>;

  constructor(node: Node) {
    this.#node = node;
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
    return this.#errors !== NO_ERRORS;
  }
  get parseError(): ValidationError | undefined {
    return this.#parseError;
  }

  /** Stores the parse error. It appears in `errors` at the next `setFindings`, which runs when this batch ends. */
  setParseError(error?: ValidationError): void {
    this.#parseError = error;
  }

  /** Stores what this control's own validators found, and the keys of those that are still running. */
  setFindings(findings: ValidatorFinding[] | undefined, pendingKeys = NO_PENDING_KEYS): void {
    const before = this.#ownFindings;
    this.#ownFindings = findings;
    if (pendingKeys !== this.#pendingKeys && !equal(pendingKeys, this.#pendingKeys)) {
      this.#pendingKeys = Object.freeze(pendingKeys);
    }
    this.#rebuildErrorsAndWarnings();
    if (before?.some(isForDescendant) || findings?.some(isForDescendant))
      this.#passErrorsToDescendants(before ?? [], findings ?? []);
  }

  /** Adds an error that none of the control's validators gave, such as a server's. */
  addOutside(key: string, outside: ExternallySetError): void {
    (this.#externallySetErrors ??= new Map()).set(key, outside);
    this.#rebuildErrorsAndWarnings();
  }

  /** Clears the errors that were set from outside: all of them, or those that `shouldClear` picks. */
  clearOutside(shouldClear?: (outside: ExternallySetError, key: string) => unknown): void {
    if (!this.#externallySetErrors?.size) return;
    for (const [key, outside] of this.#externallySetErrors)
      if (!shouldClear || shouldClear(outside, key)) this.#externallySetErrors.delete(key);
    this.#rebuildErrorsAndWarnings();
  }

  /** Hands each error from this group's schemas to the descendant that it is about, and clears the previous errors. */
  #passErrorsToDescendants(before: ValidatorFinding[], findings: ValidatorFinding[]): void {
    const stores = new Set([...before, ...findings].flatMap(({ on }) => on?.errorStore ?? []));
    for (const store of stores) (store.#ancestorFindings ??= new Map()).set(this, []);
    for (const { on, ...finding } of findings) if (on) on.errorStore.#ancestorFindings!.get(this)!.push(finding);
    for (const store of stores) store.#rebuildErrorsAndWarnings();
  }

  #rebuildErrorsAndWarnings(): void {
    const { disabled, readOnly, parent } = this.#node;
    let errors: Errors | undefined;
    let warnings: Errors | undefined;
    const add = ({ key, error, warning, on }: ValidatorFinding): void => {
      if (on) return;
      const target = warning ? (warnings ??= {}) : (errors ??= {});
      if (!Object.hasOwn(target, key)) setOwnProperty(target, key, error);
    };
    if (!disabled && !readOnly && this.#parseError) errors = { parse: this.#parseError };
    else if (!disabled) {
      this.#externallySetErrors?.forEach(({ error }, key) => add({ key, error }));
      this.#ownFindings?.forEach(add);
      if (!readOnly) this.#ancestorFindings?.forEach((findings) => findings.forEach(add));
    } else if (!parent) {
      // A form whose fields are all disabled is itself disabled, but must still show "We could not send the form".
      this.#externallySetErrors?.forEach(({ error, transient }, key) => transient && add({ key, error }));
    }
    this.#errors = reuseErrorsIfEqual(this.#errors, errors);
    this.#warnings = reuseErrorsIfEqual(this.#warnings, warnings);
    this.#node.refresh();
  }
}
