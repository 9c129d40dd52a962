/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- lit defines the properties */
import type { PropertyDeclarations } from '@lit/reactive-element';
import { FIELD_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { assignControl, boundControl } from '../dom/bind/writes.js';
import { PIPELINE_PROPERTIES, AssignedPipelineProperties } from '../dom/input/collections.js';
import { FieldBehaviour } from '../dom/input/field.js';
import { vueModelKey } from '../dom/input/vue-model.js';
import type { FormControl } from '../model/controls/form-control.js';
import type { AsyncValidator, AsyncValidators, Formatter, Parser, Validator, Validators } from '../model/types.js';
import type { Untyped } from '../shared/types.js';
import { ControlElement } from './control-element.js';

export interface FieldElement<T = Untyped> extends PropertiesOf<typeof FIELD_ATTRIBUTES> {
  /**
   * Your own sync validators, by error key.
   *
   * Change the object in place, or assign an object or a list. The rules that come from attributes are not listed here.
   * A rule here replaces the one with the same key.
   */
  get validators(): Validators<T>;
  set validators(validators: Validators<T> | readonly Validator<T>[]);
  /**
   * Your own async validators, by error key.
   *
   * They start together, once every sync validator passes. Change them as you would `validators`. Replacing the
   * function under a key starts no new check.
   */
  get asyncValidators(): AsyncValidators<T>;
  set asyncValidators(validators: AsyncValidators<T> | readonly AsyncValidator<T>[]);
}

/**
 * Parses and validates the input inside it.
 *
 * **The value**
 *
 * - A number or range input gives a number, and a date input a `Date` at the start of that local day.
 * - One checkbox gives a boolean. Several checkboxes, one named `tags[]`, or a multiple select give a `string[]`.
 * - Several other inputs named `phone[]`, each in its own field, together give a list.
 * - A file input gives a `File[]`.
 * - Another library's element gives its `value` or `checked`.
 * - Anything else gives a string, or what `as` reads. It is `null` when empty, and `undefined` for text that does not
 *   parse. A checked radio with `value=""` satisfies `required`, and gives `null`.
 *
 * A disabled field is not validated, and is not in the form's value. When a script sets an input's `value`, `checked`
 * or an option's `selected`, the field follows at once. Text that was typed before the script loaded is taken in as an
 * edit.
 *
 * **The rules**
 *
 * The input's own `required`, `minlength`, `maxlength`, `pattern`, `min`, `max`, `step`, `accept` and `type` become
 * validators, and are followed as they change.
 *
 * The console names each mistake in the markup, with its mend: an attribute on the wrong element, a misspelt field
 * name, a field with no input, and a missing validator, codec or feature. Some can only be told at the first submit.
 *
 * **Which input**
 *
 * Of several inputs, the field binds a named one first, even if it is hidden. It binds a file input before a checkbox.
 * If the bound input is hidden, the first element in the field that can be tabbed to gets focus and ARIA.
 * `connectWidget` says more about widgets.
 *
 * Another library's element is bound if it has a `value`, and is form-associated, has `checkValidity()`, or has a
 * `name` and a `required` property. Its own `validity` gives the error `invalid`. The error describes the input in its
 * shadow root, and its `label` names that input. Such an element in no field still blocks the submit, if it has a
 * `validity`.
 *
 * **Without `<fp-form>`**
 *
 * A lone field blocks its form through `setCustomValidity`. A submit during a check is then refused, not held. The
 * browser's own rules apply as well: for one, it wants every `required` checkbox of a set ticked.
 *
 * @tag fp-field
 * @fires {FieldChangeEvent} fp-change - A person's edit changed the value. It bubbles.
 */
export class FieldElement<T = Untyped> extends ControlElement<FormControl<T>> {
  static override properties = FIELD_ATTRIBUTES as PropertyDeclarations;

  static {
    for (const name of PIPELINE_PROPERTIES) {
      Object.defineProperty(this.prototype, name, {
        get(this: FieldElement): unknown {
          return this.control[name];
        },
        set(this: FieldElement, collection: unknown): void {
          this.member.early.given = true;
          (this.member.asField!.given ??= new AssignedPipelineProperties()).set(name, collection, this.control);
        },
      });
    }
  }

  /**
   * The steps from text to value, first to last.
   *
   * Change the list in place, or assign one. Assigning here keeps the codec, as the first step.
   */
  declare parsers: Parser[];
  /**
   * The steps from value to text, last to first.
   *
   * Change the list in place, or assign one. Assigning here keeps the codec.
   */
  declare formatters: Formatter[];

  #listenerCountSinceVModel = 0;

  /** The field's `FormControl`, which you may replace. Assigning another kind of control throws a `TypeError`. */
  get control(): FormControl<T> {
    return boundControl(this.member);
  }
  set control(control: FormControl<T>) {
    assignControl(this.member, control);
  }

  /**
   * @internal Vue's `v-model` treats a field as a text input, and offers no hook to change that. So this method
   * recognizes the listeners that `v-model` adds, and wraps them.
   */
  override addEventListener(type: string, listener: Untyped, options?: boolean | AddEventListenerOptions): void {
    const key = vueModelKey(this);
    const count = key && this.#listenerCountSinceVModel++;
    // Vue's first listener assigns the model. Under `v-model.trim`, its second writes the trimmed value back.
    const isFromVModel = count === 0 || (count === 1 && type === 'change' && !listener.length);
    if (!isFromVModel) return super.addEventListener(type, listener, options);
    const listenerWithModelFallback = (event: Event): void => {
      try {
        listener(event);
      } catch {
        // Vue's listener called `trim()` on a value such as `null` or a `Date`. Assign the model in its place.
        (this as Untyped)[key!](this.value);
      }
    };
    super.addEventListener(type, listenerWithModelFallback);
    // Vue ignores `input` events while an IME composes text, and no `input` event follows a debounced edit.
    if (type === 'input') super.addEventListener('fp-change', listenerWithModelFallback);
  }

  /** @internal */
  protected createBehaviour(member: Member): MainBehaviour {
    return new FieldBehaviour(member);
  }
}
