/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- lit defines the properties */
import type { PropertyDeclarations } from '@lit/reactive-element';
import { FORM_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import { FormBehaviour } from '../dom/bind/form.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { writeWhenBound } from '../dom/bind/writes.js';
import type { FormSubmitEvent } from '../dom/events.js';
import { catchUp } from '../dom/scheduler.js';
import { formProperty } from '../dom/util.js';
import type { FormGroup } from '../model/controls/form-group.js';
import type { RecordOf, ValidJson, ValidValue } from '../model/controls/infer.js';
import { load } from '../model/records/write.js';
import type { ServerErrors } from '../model/server-errors.js';
import { GroupElement } from './group-element.js';
import { declareProperties } from './properties.js';

export interface FormElement<Group extends FormGroup = FormGroup> extends PropertiesOf<typeof FORM_ATTRIBUTES> {
  addEventListener(
    type: 'fp-submit',
    listener: (event: FormSubmitEvent<ValidValue<Group>, ValidJson<Group>>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

/**
 * Binds the `<form>` inside it to a `FormGroup`, and guards its submit.
 *
 * @tag fp-form
 * @fires {FormSubmitEvent} fp-submit - A valid form is about to be submitted. Cancelable.
 * @fires {FormSentEvent} fp-sent - `send` has sent the form, and the server has saved it.
 * @fires {FormInvalidEvent} fp-invalid - A submit was refused.
 * @cssstate submitted - A submit was tried since the last reset.
 * @cssstate submitting - The form is being sent by `send` or `respondWith`.
 */
export class FormElement<Group extends FormGroup = FormGroup> extends GroupElement<Group> {
  static override properties: PropertyDeclarations = declareProperties(FORM_ATTRIBUTES);

  /** Whether a submit was tried since the last reset. */
  get submitted(): boolean {
    return this.group.submitted;
  }

  /** Whether the form is being sent by `send` or `respondWith`. */
  get submitting(): boolean {
    return this.group.submitting;
  }

  /** The part of `value` that differs from the initial value. An array that differs comes whole. */
  get changes(): Group['changes'] {
    return this.group.changes;
  }

  /** A copy of `value`, with the disabled controls too. */
  get rawValue(): Group['rawValue'] {
    return this.group.rawValue;
  }

  /** Replaces everything: what the record leaves out goes back to its default. The form is then unchanged. */
  load(record: RecordOf<Group>): void {
    writeWhenBound(this.member, (node) => load(node, record));
  }

  /**
   * Makes `saved` the initial value, and keeps each edit that was made since the form was sent.
   * Default: what the last submit sent, else the present value.
   */
  markSaved(saved?: RecordOf<Group>): void {
    this.group.markSaved(saved as object);
  }

  /** Goes back to the initial values, or takes `value` as the new initial ones. */
  reset(value?: Parameters<Group['reset']>[0]): void {
    const { group } = this;
    const { form, observer } = this.member;
    if (value !== undefined || !form || !observer) return group.reset(value);
    formProperty(form, 'reset')();
    catchUp(this.member);
  }

  /** Shows a server's errors. Each clears when its field is edited. */
  setErrors(errors: ServerErrors): void {
    this.group.setErrors(errors);
    this.member.asForm!.guard.render();
  }

  /** @internal */
  protected override createBehaviour(member: Member): MainBehaviour {
    return new FormBehaviour(member);
  }
}
