import { FormResetEvent, type AbstractControl as AngularControl, type ValidationErrors } from '@angular/forms';
import { Subscription } from 'rxjs';
import { batch, queueCallback } from '../model/batch.js';
import type { Node } from '../model/nodes/node.js';
import type { AsyncValidatorObject } from '../model/types.js';
import { toError, type Invalid } from '../shared/results.js';
import type { Errors, ValidationError } from '../shared/types.js';
import { equal, asPropertyBag } from '../shared/values.js';
import { fromAngular } from '../validators/from-angular.js';

/** The key under which a control is pending while Angular's async validators run. */
const ANGULAR_PENDING_KEY = 'angularForms';
/**
 * An async validator that never answers. It keeps our control pending, and is removed once Angular's checks have ended.
 */
const KEEP_PENDING_VALIDATOR: AsyncValidatorObject = { onEmpty: true, validate: () => new Promise(() => {}) };

const linkedControls = new WeakSet<AngularControl>();

/** Whether an element shows this control's errors. */
export const isLinked = (angular: AngularControl): boolean => linkedControls.has(angular);

/** Converts an Angular error, such as `{ taken: true }`, `{ taken: 'Pick another' }` or `{ taken: { message } }`. */
function toOurError(key: string, detail: unknown): ValidationError {
  const message = typeof detail === 'string' ? detail : asPropertyBag(detail).message;
  if (message && typeof message === 'string') return toError('invalid', { message });
  const { validate } = fromAngular(() => ({ [key]: detail }));
  return toError('invalid', validate(undefined, undefined, {} as never) as Invalid);
}

/**
 * Copies an Angular control's errors and pending state to a fieldpipe control. Angular's errors then block a submit,
 * and its async validators hold one.
 */
export abstract class ControlLink {
  /** The subscriptions to end when the link is closed. */
  readonly subscriptions = new Subscription();
  /** The errors that came from Angular. They are never handed back, or each side would keep the other invalid. */
  readonly #errorsFromAngular = new WeakSet<ValidationError>();
  #lastCopiedErrors: ValidationErrors = {};
  #isKeptPending = false;
  #isUpdateHeld = false;
  #needsAnotherSync = false;

  constructor(
    readonly angular: AngularControl,
    readonly node: Node,
  ) {}

  /** Copies what differs between the two controls. If that changes either control, `update` calls it again. */
  protected abstract step(): void;
  protected abstract onAngularReset(): void;

  /** Starts to keep the two controls the same. */
  open(): void {
    linkedControls.add(this.angular);
    this.subscriptions.add(
      this.angular.events.subscribe((event) => {
        if (event instanceof FormResetEvent) this.hold(() => this.onAngularReset());
        this.update();
      }),
    );
    this.subscriptions.add(this.node.watch(() => queueCallback(() => this.update())));
  }

  /** Stops following both controls, and removes the errors that came from Angular. */
  close(): void {
    linkedControls.delete(this.angular);
    this.subscriptions.unsubscribe();
    this.show({}, false);
  }

  /** Repeats `step` until the two controls match. It is synchronous, because a submit reads the result at once. */
  update(): void {
    this.#needsAnotherSync = true;
    while (this.#needsAnotherSync && !this.#isUpdateHeld && !this.subscriptions.closed) {
      this.#needsAnotherSync = false;
      this.hold(() => this.step());
    }
  }

  /** Runs `change`, and keeps `update` from running in the middle of it. */
  protected hold(change: () => void): void {
    const wasHeld = this.#isUpdateHeld;
    this.#isUpdateHeld = true;
    try {
      change();
    } finally {
      this.#isUpdateHeld = wasHeld;
    }
  }

  protected get ownErrors(): Errors {
    const entries = Object.entries(this.node.errorStore.errors);
    return Object.fromEntries(
      entries.filter(([key, error]) => key !== ANGULAR_PENDING_KEY && !this.#errorsFromAngular.has(error)),
    );
  }

  protected get hasOwnChecks(): boolean {
    return this.node.errorStore.pendingKeys.some((key) => key !== ANGULAR_PENDING_KEY);
  }

  /** Puts Angular's errors and pending state on our control. */
  protected show(errors: ValidationErrors, pending: boolean): void {
    const { control, errorStore } = this.node;
    // An edit, a reset or a submit may have cleared errors that Angular still has.
    const isMissing = Object.keys(errors).some((key) => !errorStore.errors[key]);
    const errorsDiffer =
      !equal(errors, this.#lastCopiedErrors) || (isMissing && !control.disabled && !errorStore.parseError);
    // Look for `KEEP_PENDING_VALIDATOR` itself, since the app removes it by assigning `asyncValidators`.
    const pendingMatches = pending ? ANGULAR_PENDING_KEY in control.asyncValidators : !this.#isKeptPending;
    if (!errorsDiffer && pendingMatches) return;
    if (pending) control.asyncValidators[ANGULAR_PENDING_KEY] = KEEP_PENDING_VALIDATOR;
    else if (this.#isKeptPending) delete control.asyncValidators[ANGULAR_PENDING_KEY];
    this.#lastCopiedErrors = errors;
    this.#isKeptPending = pending;
    // Use one batch, or a held submit could go ahead after the check has ended but before its error is added.
    batch(() => {
      errorStore.clearOutside(({ error }) => this.#errorsFromAngular.has(error));
      for (const [key, detail] of Object.entries(errors)) {
        const error = toOurError(key, detail);
        this.#errorsFromAngular.add(error);
        errorStore.addOutside(key, { error });
      }
    });
  }
}
