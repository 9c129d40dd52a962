/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- lit defines the properties */
import type { PropertyDeclaration, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { ATTRIBUTES, COMMON_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import { observedAttributesFor } from '../dom/bind/early-properties.js';
import { Member, type MainBehaviour } from '../dom/bind/member.js';
import { boundControl, setElementValue } from '../dom/bind/writes.js';
import { validateAndShowErrors, syncAndValidate } from '../dom/submit/validate.js';
import { isAttributeOn } from '../dom/util.js';
import type { AbstractControl, Status } from '../model/types.js';
import type { Errors, Untyped } from '../shared/types.js';
import { asPropertyBag } from '../shared/values.js';
import { LightElement } from './light-element.js';
import { createMessages } from './messages-element.js';

/** The control's properties that can also be read on the element. */
const PROPERTIES_READ_FROM_CONTROL = 'errors status valid invalid pending pristine dirty untouched touched changed';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to repeat the class's type parameter
export interface ControlElement<Control extends { value: unknown }> extends PropertiesOf<typeof COMMON_ATTRIBUTES> {}

/**
 * What a field, a group, an array and a form have in common. Each has one control.
 *
 * Each attribute is also a property, in camel case: `update-on` is `updateOn`. A boolean property takes `''` as true.
 * After `await element.updateComplete`, the page has caught up with a change.
 *
 * @fires {StateEvent} fp-state - The element was bound, or its state changed. It does not bubble.
 * @cssstate pristine - No edit has been committed.
 * @cssstate dirty - An edit has been committed.
 * @cssstate untouched - Focus has not left yet.
 * @cssstate touched - Focus has left.
 * @cssstate valid - Every rule has passed.
 * @cssstate invalid - There is an error, shown or not.
 * @cssstate pending - A check is running, with no error yet.
 * @cssstate disabled - The control is disabled.
 * @cssstate user-invalid - An error is shown, here or inside.
 */
export abstract class ControlElement<Control extends { value: unknown }> extends LightElement {
  // The rows are not lit's options. `createProperty` below recognizes them, and defines their properties itself.
  static override properties = COMMON_ATTRIBUTES as PropertyDeclarations;

  static override get observedAttributes(): string[] {
    return observedAttributesFor(super.observedAttributes, this.prototype);
  }

  /**
   * @internal Gives an attribute from dom/attributes.ts a plain accessor, in place of a lit property. Lit looks at each
   * lit property twice for every new element, which was much of the time that a large form took to mount.
   */
  static override createProperty(name: string, options?: PropertyDeclaration): void {
    if (!options || options !== (ATTRIBUTES[name] as object)) return super.createProperty(name, options);
    Object.defineProperty(this.prototype, name, {
      configurable: true,
      get(this: ControlElement<AbstractControl>): unknown {
        return this.#attributePropertyValues?.[name];
      },
      set(this: ControlElement<AbstractControl>, value: unknown): void {
        const old = this.#attributePropertyValues?.[name];
        (this.#attributePropertyValues ??= {})[name] = value;
        this.requestUpdate(name, old);
      },
    });
  }

  static {
    for (const name of PROPERTIES_READ_FROM_CONTROL.split(' ')) {
      Object.defineProperty(this.prototype, name, {
        get(this: ControlElement<AbstractControl>): unknown {
          return boundControl(this.member)[name as keyof AbstractControl];
        },
      });
    }
  }

  /** The control's own errors, by key. A group's do not include those of its fields. */
  declare readonly errors: Errors;
  /** The first that applies of `disabled`, `invalid`, `pending` and `valid`. */
  declare readonly status: Status;
  /** Whether `status` is `valid`. A pending or a disabled control is neither valid nor invalid. */
  declare readonly valid: boolean;
  /** Whether there is an error, here or inside. It may not be shown yet. */
  declare readonly invalid: boolean;
  /** Whether a check has yet to answer. This can be true beside an error. */
  declare readonly pending: boolean;
  /** Whether no edit has been committed. */
  declare readonly pristine: boolean;
  /** Whether a person's edit has been committed. Setting `value` does not count. */
  declare readonly dirty: boolean;
  /** Whether focus has not left yet. */
  declare readonly untouched: boolean;
  /** Whether focus has left. */
  declare readonly touched: boolean;
  /** Whether something is unsaved. That is a value other than the initial one, or an uncommitted edit. */
  declare readonly changed: boolean;

  /** The values behind the accessors that `createProperty` defines. */
  #attributePropertyValues?: Record<string, unknown>;

  /** @internal The reactive controller that does the element's work. */
  readonly member: Member = new Member(this, (member) => this.createBehaviour(member), createMessages);

  /** @internal */
  protected abstract createBehaviour(member: Member): MainBehaviour;

  /**
   * The parsed value, which you may set.
   *
   * A field's is `null` when empty, and `undefined` for text that does not parse. A group's holds its enabled children.
   *
   * Setting it writes the inputs' text and validates, but fires no `fp-change`. A value that is given before the
   * element is in the page is its initial value too.
   */
  get value(): Control['value'] {
    return boundControl(this.member).value;
  }
  set value(value: Untyped) {
    setElementValue(this.member, value);
  }

  /**
   * Leaves the control out of validation and the value.
   *
   * Do not set it from `pending`: disabling would end the check, and enabling would start it again. To lock a field
   * while a submit is held, make its input `readonly`.
   */
  get disabled(): boolean {
    return boundControl(this.member).disabled;
  }
  set disabled(disabled: boolean) {
    const { member } = this;
    boundControl(member).disabled = isAttributeOn(disabled);
    if (!member.everBound) member.whenBound(() => (member.node.control.disabled ||= isAttributeOn(disabled)));
  }

  /**
   * Runs every validator again, and resolves to whether all passed.
   *
   * It first reads what the inputs really hold, and commits every edit. Async validators run again too. To show the
   * errors as well, call `report()`.
   *
   * @example
   * ```ts
   * const form = document.querySelector('fp-form')!;
   * if (await form.validate()) console.log(form.value);
   * ```
   */
  validate(): Promise<boolean> {
    void syncAndValidate(this.member, ({ control }) => control.validate());
    return this.member.node.settled();
  }

  /**
   * Shows the errors inside, and resolves to whether there are none.
   *
   * It waits for running checks, and focuses the first error. Use it for one step of a longer form. A step with
   * `hidden` keeps its text, and is still validated and sent.
   *
   * @example
   * ```ts
   * const [first, second] = document.querySelectorAll('fp-group');
   * if (await first.report()) {
   *   first.hidden = true;
   *   second.hidden = false;
   * }
   * ```
   */
  report(): Promise<boolean> {
    return validateAndShowErrors(this.member);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (!this.member.early.takeAttribute(name, text)) super.attributeChangedCallback(name, old, text);
  }

  protected override update(changes: PropertyValues): void {
    this.member.early.applyAttributes();
    super.update(changes);
    const attributes = asPropertyBag(this.member.attributes);
    for (const name of changes.keys() as Iterable<keyof this & string>) {
      const value = this[name];
      if (value != null && value !== false) attributes[name] = value;
      else if (name in attributes) delete attributes[name];
    }
  }
}
