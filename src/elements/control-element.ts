import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ShowErrors } from '../dom/attributes.js';
import { withFrameworkSpellings } from '../dom/bind/early-properties.js';
import { MemberController } from '../dom/bind/member.js';
import { boundControl, writeValue } from '../dom/bind/writes.js';
import type { Member, Role } from '../dom/contracts.js';
import { reportErrors, takeInAndJudge } from '../dom/submit/verdict.js';
import { isOn } from '../dom/util.js';
import type { AbstractControl, Status, UpdateOn } from '../model/types.js';
import type { Errors, Untyped } from '../shared/types.js';
import { membersOf } from '../shared/values.js';
import { LightElement } from './light-element.js';
import { createMessages } from './messages-element.js';
import { declareProperties } from './properties.js';

const READ_THROUGH = 'errors status valid invalid pending pristine dirty untouched touched changed';

/**
 * An element that stands for one control: a field, a group, an array or a form.
 *
 * @attr {string} name - Its control's key in the enclosing group. A field's default is its input's name.
 * @attr {string} use - The names of defined validators, separated by spaces.
 * @attr {'input' | 'blur' | 'submit'} update-on - When an edit is validated. Inherited.
 * @attr {number} debounce - Milliseconds by which validation is delayed while typing. Inherited.
 * @attr {'touched' | 'dirty' | 'submit' | 'always'} show-errors - When an error is shown. Inherited.
 * @attr {string} show-when - A condition over other fields. While it is false, the element is hidden and left out.
 * @attr {boolean} no-draft - Keeps what is typed here out of a draft.
 * @attr {boolean} check-readonly - Validates a read-only input, as one that a picker fills. Inherited.
 * @attr {string} invalid-class - Classes for the visible control, while its error is shown. Inherited.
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
export abstract class ControlElement<Control extends { value: unknown }> extends LightElement {
  static override properties: PropertyDeclarations = declareProperties(
    ['name', 'use', 'updateOn', 'debounce', 'showErrors', 'showWhen', 'invalidClass'],
    ['noDraft', 'checkReadonly'],
  );

  static override get observedAttributes(): string[] {
    return withFrameworkSpellings(super.observedAttributes);
  }

  static {
    for (const name of READ_THROUGH.split(' ')) {
      Object.defineProperty(this.prototype, name, {
        get(this: ControlElement<AbstractControl>): unknown {
          return boundControl(this.member)[name as keyof AbstractControl];
        },
      });
    }
  }

  /** Its control's key in the enclosing group. */
  declare name?: string;
  /** The names of defined validators, separated by spaces. */
  declare use?: string;
  /** When an edit is validated. Inherited. */
  declare updateOn?: UpdateOn;
  /** Milliseconds by which validation is delayed under `update-on="input"`. Inherited. */
  declare debounce?: number | string;
  /** When an error is shown. A submit shows all. Inherited. */
  declare showErrors?: ShowErrors;
  /** A condition over other fields. While it is false, the element is hidden and left out. */
  declare showWhen?: string;
  /** Keeps what is typed here out of a draft. */
  declare noDraft?: boolean;
  /** Validates a read-only input, as one that a picker fills. Inherited. */
  declare checkReadonly?: boolean;
  /** Classes for the visible control, while its error is shown. Inherited. */
  declare invalidClass?: string;

  declare readonly errors: Errors;
  declare readonly status: Status;
  declare readonly valid: boolean;
  declare readonly invalid: boolean;
  declare readonly pending: boolean;
  declare readonly pristine: boolean;
  declare readonly dirty: boolean;
  declare readonly untouched: boolean;
  declare readonly touched: boolean;
  declare readonly changed: boolean;

  /** @internal The reactive controller that does the element's work. */
  readonly member: MemberController = new MemberController(this, (member) => this.createRole(member), createMessages);

  /** @internal */
  protected abstract createRole(member: Member): Role;

  get value(): Control['value'] {
    return boundControl(this.member).value;
  }
  set value(value: Untyped) {
    writeValue(this.member, value);
  }

  get disabled(): boolean {
    return boundControl(this.member).disabled;
  }
  set disabled(disabled: boolean) {
    const { member } = this;
    boundControl(member).disabled = isOn(disabled);
    if (!member.everBound) member.whenBound(() => (member.node.control.disabled ||= isOn(disabled)));
  }

  /** Takes in the inputs' text, runs every validator again, and resolves to whether all is well. */
  validate(): Promise<boolean> {
    void takeInAndJudge(this.member, ({ control }) => control.validate());
    return this.member.node.settled();
  }

  /** Waits for checks, shows the errors inside, focuses the first, and resolves to whether all is well. */
  report(): Promise<boolean> {
    return reportErrors(this.member);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    const known = this.member.early.takeAttribute(name, text);
    if (known) super.attributeChangedCallback(known, old, text);
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const attributes = membersOf(this.member.attributes);
    for (const name of changes.keys() as Iterable<keyof this & string>) {
      const value = this[name];
      if (value != null && value !== false) attributes[name] = value;
      else if (name in attributes) delete attributes[name];
    }
  }
}
