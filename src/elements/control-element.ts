/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- lit defines the properties */
import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { COMMON_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import { withFrameworkSpellings } from '../dom/bind/early-properties.js';
import { Member, type MainBehaviour } from '../dom/bind/member.js';
import { boundControl, writeValue } from '../dom/bind/writes.js';
import { reportErrors, takeInAndJudge } from '../dom/submit/verdict.js';
import { isOn } from '../dom/util.js';
import type { AbstractControl, Status } from '../model/types.js';
import type { Errors, Untyped } from '../shared/types.js';
import { membersOf } from '../shared/values.js';
import { LightElement } from './light-element.js';
import { createMessages } from './messages-element.js';
import { declareProperties } from './properties.js';

const READ_THROUGH = 'errors status valid invalid pending pristine dirty untouched touched changed';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it has to repeat the class's type parameter
export interface ControlElement<Control extends { value: unknown }> extends PropertiesOf<typeof COMMON_ATTRIBUTES> {}

/**
 * An element that stands for one control: a field, a group, an array or a form.
 *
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
  static override properties: PropertyDeclarations = declareProperties(COMMON_ATTRIBUTES);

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
  readonly member: Member = new Member(this, (member) => this.createBehaviour(member), createMessages);

  /** @internal */
  protected abstract createBehaviour(member: Member): MainBehaviour;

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
