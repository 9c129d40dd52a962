/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- lit defines the properties */
import type { PropertyDeclarations } from '@lit/reactive-element';
import { FIELD_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import { COLLECTIONS, GivenCollections } from '../dom/input/collections.js';
import { FieldBehaviour } from '../dom/input/field.js';
import { vueModelKey } from '../dom/input/vue-model.js';
import type { FormControl } from '../model/controls/form-control.js';
import type { AsyncValidator, AsyncValidators, Formatter, Parser, Validator, Validators } from '../model/types.js';
import type { Untyped } from '../shared/types.js';
import { ControlElement } from './control-element.js';
import { declareProperties } from './properties.js';

export interface FieldElement<T = Untyped> extends PropertiesOf<typeof FIELD_ATTRIBUTES> {
  get validators(): Validators<T>;
  set validators(validators: Validators<T> | readonly Validator<T>[]);
  get asyncValidators(): AsyncValidators<T>;
  set asyncValidators(validators: AsyncValidators<T> | readonly AsyncValidator<T>[]);
}

/**
 * Binds the native control inside it to a `FormControl`.
 *
 * @tag fp-field
 * @fires {FieldChangeEvent} fp-change - A user's edit changed the value.
 * @fires {StateEvent} fp-state - The state changed.
 * @cssstate pristine
 * @cssstate dirty
 * @cssstate untouched
 * @cssstate touched
 * @cssstate valid
 * @cssstate invalid
 * @cssstate pending
 * @cssstate disabled
 * @cssstate user-invalid - An error is shown.
 */
export class FieldElement<T = Untyped> extends ControlElement<FormControl<T>> {
  static override properties: PropertyDeclarations = declareProperties(FIELD_ATTRIBUTES);

  static {
    for (const name of COLLECTIONS) {
      Object.defineProperty(this.prototype, name, {
        get(this: FieldElement): unknown {
          return this.control[name];
        },
        set(this: FieldElement, collection: unknown): void {
          this.member.early.given = true;
          (this.member.asField!.given ??= new GivenCollections()).set(name, collection, this.control);
        },
      });
    }
  }

  declare parsers: Parser[];
  declare formatters: Formatter[];

  #listenersSinceModel = 0;

  get control(): FormControl<T> {
    return boundControl(this.member);
  }
  set control(control: FormControl<T>) {
    assignControl(this.member, control);
  }

  /** @internal Vue's `v-model` takes a field for a text input, and has no hook for it. So its listeners are adapted. */
  override addEventListener(type: string, listener: Untyped, options?: boolean | AddEventListenerOptions): void {
    const key = vueModelKey(this);
    const count = key && this.#listenersSinceModel++;
    // The first assigns the model. Under `.trim`, a second writes the trimmed value back.
    const isVues = count === 0 || (count === 1 && type === 'change' && !listener.length);
    if (!isVues) return super.addEventListener(type, listener, options);
    const adapted = (event: Event): void => {
      try {
        listener(event);
      } catch {
        // Vue has called `trim()` on a value such as `null` or a `Date`.
        (this as Untyped)[key!](this.value);
      }
    };
    super.addEventListener(type, adapted);
    // Vue passes over `input` while an IME is at work, and a debounced edit has no `input` at its end.
    if (type === 'input') super.addEventListener('fp-change', adapted);
  }

  /** @internal */
  protected createBehaviour(member: Member): MainBehaviour {
    return new FieldBehaviour(member);
  }
}
