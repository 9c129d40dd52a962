/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- lit defines the properties */
import type { PropertyDeclarations } from '@lit/reactive-element';
import { FORM_ATTRIBUTES, type PropertiesOf } from '../dom/attributes.js';
import { FormBehaviour } from '../dom/bind/form.js';
import type { MainBehaviour, Member } from '../dom/bind/member.js';
import { writeNowAndWhenBound } from '../dom/bind/writes.js';
import type { FormSubmitEvent } from '../dom/events.js';
import { catchUp } from '../dom/scheduler.js';
import { formProperty } from '../dom/util.js';
import type { FormGroup } from '../model/controls/form-group.js';
import type { RecordOf, ValidJson, ValidValue } from '../model/controls/infer.js';
import { load } from '../model/records/write.js';
import type { ServerErrors } from '../model/server-errors.js';
import { GroupElement } from './group-element.js';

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
 * Guards the submit of the `<form>` inside it.
 *
 * It sets `novalidate` on the form. At a submit, it reads what the inputs really hold, commits every edit, and runs the
 * validators again. It repeats an async check only if that could not run before.
 *
 * - If the form is invalid, the submit stops, all errors show, and `fp-invalid` fires. Focus goes to the
 *   `<fp-summary>`, or else to the first invalid input. A closed `<details>` opens. An invalid field that is hidden is
 *   named at the end of the form.
 * - If a check is running, the submit is held. When the checks pass, it goes on once, with the same button. It is
 *   dropped by an edit, by a reset, by closing the form's `<dialog>`, or by replacing the `<form>` or the `group`.
 * - If the form is valid, `fp-submit` fires, and then the browser submits. Pressing the same button again within a
 *   second, with nothing edited, does nothing.
 *
 * **What is posted**
 *
 * Text that nobody has changed is posted as it came. Edited text is posted trimmed. An edited number has no grouping or
 * currency sign: `1234,5` in German. `new FormData(form)` gives what is posted, at any time. The inputs themselves hold
 * that text only while your `submit` and `fp-submit` listeners run, so call jQuery's `serialize()` there, before any
 * `await`.
 *
 * **With your own scripts**
 *
 * - Your `submit` listeners see only the one valid submit. A listener may cancel it, fetch a token, and call
 *   `requestSubmit()` again.
 * - `form.submit()` and a button with `formnovalidate` skip validation. So does `hx-post` on a button: put it on the
 *   form.
 * - A control outside any field still blocks the submit, with the browser's own message. Your own `novalidate` on the
 *   `<form>` waives that, but not the fields' rules.
 * - To lock the fields while a submit is held, make them `readonly`, not `disabled`.
 *
 * **In the page**
 *
 * - `<fp-form>` becomes the form's parent. If a script or a style relies on that parent, put the tag further out.
 * - Of several forms inside it, it guards the first that has a field. An input with `form="id"` may stand outside. A
 *   field in another shadow root is not the form's.
 * - A form or an input that htmx or Turbo swaps, morphs or restores is bound again. After Back, the form can be sent
 *   again.
 * - When the form is removed, its requests are aborted, its listeners and timers end, and a held submit is dropped. The
 *   element is garbage-collected, even if you keep its `group`.
 *
 * @tag fp-form
 * @fires {FormSubmitEvent} fp-submit - A valid form is about to be sent. It bubbles, and can be cancelled.
 * @fires {FormInvalidEvent} fp-invalid - An invalid form's submit was refused. It bubbles.
 * @fires {FormSentEvent} fp-sent - The server has saved what `send` sent. It bubbles.
 * @cssstate submitted - A submit was tried since the last reset.
 * @cssstate submitting - The form is waiting for the server's reply.
 */
export class FormElement<Group extends FormGroup = FormGroup> extends GroupElement<Group> {
  static override properties = FORM_ATTRIBUTES as PropertyDeclarations;

  /** Whether a submit was tried since the last reset. */
  get submitted(): boolean {
    return this.group.submitted;
  }

  /** Whether the form is waiting for the server's reply. That is the reply to `send` or to `respondWith`. */
  get submitting(): boolean {
    return this.group.submitting;
  }

  /**
   * The part of `value` that differs from the initial value.
   *
   * An array that differs comes whole. With no changes, it is `{}`. To send a PATCH, pick these keys from the `json` of
   * `fp-submit`.
   */
  get changes(): Group['changes'] {
    return this.group.changes;
  }

  /** A copy of `value`, with the disabled controls too. */
  get rawValue(): Group['rawValue'] {
    return this.group.rawValue;
  }

  /**
   * Replaces the form's contents with a record.
   *
   * The record may hold values or their JSON. The form is then pristine and unchanged. Whatever was typed is lost, so
   * hide the form until the record is there.
   *
   * - What the record leaves out goes back to its default: the control's `value` option, or the input's own `value`. So
   *   `load({})` empties a form that has no defaults.
   * - A value that the codec cannot read is shown as text, with a `parse` error.
   * - An array gets new rows, with new keys. No saved row of Django or Rails is marked as deleted, so there, show
   *   another record by rendering it.
   *
   * @example
   * ```ts
   * const response = await fetch('/api/people/7');
   * document.querySelector('fp-form')!.load(await response.json());
   * ```
   */
  load(record: RecordOf<Group>): void {
    catchUp(this.member);
    writeNowAndWhenBound(this.member, (node) => load(node, record));
  }

  /**
   * Makes the saved values the initial ones, and loses no edit.
   *
   * `saved` defaults to what the last submit sent, or else to the present value. `send` calls this by itself. To
   * add what the server returned, call it again in `fp-sent`, before any `await`.
   *
   * - A field that was not edited since the submit takes the saved value, such as a new `id`.
   * - A field that was edited since keeps its text, and is `changed` if that differs.
   * - A hidden section was not sent. If `saved` leaves it out, its text is `changed` once it shows again.
   * - Rows are matched as they were sent, even if they have moved since, or the server has sorted them. If the server
   *   changed the number of rows, and the person edited the array meanwhile, the person's rows stay.
   * - If you have loaded another record since the submit, do not call this: it would act on that record.
   *
   * @example
   * ```ts
   * const form = document.querySelector('fp-form')!;
   * async function save(json: unknown) {
   *   const headers = { 'Content-Type': 'application/json' };
   *   const response = await fetch('/api/people/7', { method: 'PUT', headers, body: JSON.stringify(json) });
   *   if (response.ok) form.markSaved();
   *   return response;
   * }
   * form.addEventListener('fp-submit', (event) => event.respondWith(save(event.json)));
   * ```
   */
  markSaved(saved?: RecordOf<Group>): void {
    this.group.markSaved(saved as object);
  }

  /**
   * Goes back to the initial values, or takes new ones.
   *
   * With no argument, it resets the `<form>` too, as a reset button does. With a record, it is like `load`, but a
   * top-level control that the record does not name goes back to its last initial value.
   *
   * @example
   * ```ts
   * const form = document.querySelector('fp-form')!;
   * form.reset({ country: 'no' }); // The other fields go back to their initial values.
   * ```
   */
  reset(value?: Parameters<Group['reset']>[0]): void {
    const { group } = this;
    const { form, observer } = this.member;
    if (value !== undefined || !form || !observer) return group.reset(value);
    formProperty(form, 'reset')();
    catchUp(this.member);
  }

  /**
   * Shows a server's errors at their fields.
   *
   * It replaces the server's last errors. An error on a field blocks the submit until something in the form is edited.
   * An error that fits no one field shows for the form, and never blocks. `form.group.setErrors` has the exact rules.
   *
   * @example
   * ```ts
   * document.querySelector('fp-form')!.setErrors({ email: 'That address is taken', 'items.1.qty': ['Too few'] });
   * ```
   */
  setErrors(errors: ServerErrors): void {
    this.group.setErrors(errors);
    this.member.asForm!.guard.render();
  }

  /** @internal */
  protected override createBehaviour(member: Member): MainBehaviour {
    return new FormBehaviour(member);
  }
}
