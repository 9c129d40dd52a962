import type { AbstractControl as AngularControl, NgControl, ValidationErrors } from '@angular/forms';
import { filter, map, take, type Observable } from 'rxjs';
import type { Node } from '../model/nodes/node.js';
import type { AbstractControl } from '../model/types.js';
import { equal } from '../shared/values.js';
import { ControlLink } from './link.js';

interface FlagSetters {
  setOurs(control: AbstractControl, on: boolean): void;
  setAngulars(control: AngularControl, on: boolean): void;
}

const FLAG_SETTERS: Record<'disabled' | 'dirty' | 'touched', FlagSetters> = {
  disabled: {
    setOurs: (control, on) => (control.disabled = on),
    setAngulars: (control, on) => (on ? control.disable() : control.enable()),
  },
  dirty: {
    setOurs: (control, on) => (on ? control.setDirty() : control.setPristine()),
    setAngulars: (control, on) => (on ? control.markAsDirty() : control.markAsPristine()),
  },
  touched: {
    setOurs: (control, on) => (on ? control.setTouched() : control.setUntouched()),
    setAngulars: (control, on) => (on ? control.markAsTouched() : control.markAsUntouched()),
  },
};

const errorsOrNull = (errors: ValidationErrors): ValidationErrors | null =>
  Object.keys(errors).length ? errors : null;

/** Keeps a field and an Angular control in step: their value, errors, pending checks and flags. */
export class FieldLink extends ControlLink {
  readonly #ngControl: NgControl;
  /** The field's value when it was last copied to or from Angular. */
  #lastSyncedValue: unknown;
  /** The flags as they were when both sides last matched. If a side's flag now differs, that side has changed it. */
  readonly #lastSharedFlags = { disabled: false, dirty: false, touched: false };
  /** The field's errors that Angular has been given. */
  readonly #errorsGivenToAngular = new WeakSet<object>();

  constructor(angular: AngularControl, node: Node, directive: NgControl, keepsEdit: boolean) {
    super(angular, node);
    this.#ngControl = directive;
    if (keepsEdit) this.#lastSyncedValue = angular.value;
    else this.onAngularReset();
  }

  /** Also takes our validators off Angular's control. */
  override close(): void {
    super.close();
    this.angular.removeValidators(this.#validator);
    this.angular.removeAsyncValidators(this.#asyncValidator);
    if (this.angular.pending || this.#errorsFromSide('field').length) this.angular.updateValueAndValidity();
  }

  /**
   * Takes a value from Angular. While Angular's control is pristine and untouched, the value also becomes the initial
   * one.
   */
  write(value: unknown): void {
    const { angular } = this;
    const { control } = this.node;
    // An app may echo the value back, which must not erase text that is half typed or did not parse.
    const isEcho = equal(value, control.value);
    const wasUsed = control.dirty || control.touched;
    // Do not update yet: Angular's errors still belong to the old value. Angular validates next, and then notifies.
    this.hold(() => {
      if (angular.pristine && angular.untouched && (wasUsed || !isEcho)) control.reset(value ?? null);
      else if (!isEcho) control.value = value ?? null;
      this.#lastSyncedValue = control.value;
    });
  }

  protected onAngularReset(): void {
    this.node.control.reset(this.angular.value ?? null);
    this.#lastSyncedValue = this.node.value;
  }

  /** Copies the value, the flags and the errors between the field and Angular's control. */
  protected step(): void {
    this.#addValidators();
    this.#syncFlag('dirty');
    this.#giveValueToAngular();
    this.#syncFlag('touched');
    this.#syncFlag('disabled');
    if (this.angular.enabled) this.#giveErrorsToAngular();
    this.show(Object.fromEntries(this.#errorsFromSide('angular')), this.angular.pending);
  }

  readonly #validator = (): ValidationErrors | null => {
    const errors = this.ownErrors;
    for (const error of Object.values(errors)) this.#errorsGivenToAngular.add(error);
    return errorsOrNull(errors);
  };

  readonly #asyncValidator = (): Observable<ValidationErrors | null> =>
    this.node.control.state$.pipe(
      filter(() => !this.hasOwnChecks),
      take(1),
      map(this.#validator),
    );

  /** Adds our two validators to Angular's control, again if the app's `setValidators` has removed them. */
  #addValidators(): void {
    const { angular } = this;
    if (!angular.hasValidator(this.#validator)) angular.addValidators(this.#validator);
    if (!angular.hasAsyncValidator(this.#asyncValidator)) angular.addAsyncValidators(this.#asyncValidator);
  }

  #syncFlag(name: keyof typeof FLAG_SETTERS): void {
    const { angular } = this;
    const { control } = this.node;
    if (angular[name] !== this.#lastSharedFlags[name]) FLAG_SETTERS[name].setOurs(control, angular[name]);
    // The field may have refused the change: in a disabled fieldset, for example, it cannot be enabled.
    this.#lastSharedFlags[name] = control[name];
    if (angular[name] !== control[name]) FLAG_SETTERS[name].setAngulars(angular, control[name]);
  }

  /**
   * Sets the value of Angular's control at once. The field has already waited for `updateOn`, so Angular must not wait
   * again.
   */
  #giveValueToAngular(): void {
    const { value } = this.node;
    if (equal(value, this.#lastSyncedValue)) return;
    this.#lastSyncedValue = value;
    this.angular.setValue(value, { emitModelToViewChange: false });
    this.#ngControl.viewToModelUpdate(this.angular.value);
  }

  /** Tells Angular of errors and checks that came or went without an edit, such as a server's errors. */
  #giveErrorsToAngular(): void {
    const { angular } = this;
    const errors = { ...this.#validator(), ...Object.fromEntries(this.#errorsFromSide('angular')) };
    const differs = !equal(errors, { ...angular.errors });
    // Prefer `setErrors`: validating again would drop the errors that the app has set, and repeat Angular's checks.
    if (differs && errorsOrNull(errors)) angular.setErrors(errors);
    else if (differs || (this.hasOwnChecks && angular.valid)) angular.updateValueAndValidity();
  }

  /** The entries of Angular's `errors` that come from one side. */
  #errorsFromSide(side: 'field' | 'angular'): [string, unknown][] {
    const entries = Object.entries(this.angular.errors ?? {});
    return entries.filter(([, detail]) => this.#errorsGivenToAngular.has(detail) === (side === 'field'));
  }
}
