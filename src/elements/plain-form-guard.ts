import type { FormControl } from '../model/form-control.js';
import { FormGroup } from '../model/form-group.js';
import type { AbstractControl } from '../model/abstract-control.js';
import type { Input } from './adapters/adapter.js';
import type { ControlElement } from './control-element.js';
import { formMember } from './dom.js';

import { notesOf, pendingNote } from './notes.js';
import type { Guard } from './root.js';
import { elementsBelow, fieldOf } from './tree.js';

/** Makes siblings of the lone fields in one form, so that a rule in one can read another. */
const groups = new WeakMap<HTMLFormElement, FormGroup>();

/** Why an element's own control blocks, if it does. */
function messageOf({ model, feedback }: ControlElement): string {
  const note = notesOf(model, 'error')[0] ?? (model.pendingKeys.length > 0 && pendingNote(model));
  return note ? feedback.slotted(note.slot) || note.text : '';
}

/** Without an `<fp-form>`, a field blocks its form as a native control does: through `setCustomValidity`. */
export class PlainFormGuard implements Guard {
  readonly #element: ControlElement;
  readonly #blocked = new Set<Input>();
  readonly #groupMessages = new WeakMap<ControlElement, string>();
  #joined?: AbstractControl;

  constructor(element: ControlElement) {
    this.#element = element;
  }

  get form(): HTMLFormElement | null {
    return this.#element.inputs[0]?.form ?? this.#element.closest('form');
  }

  apply(): void {
    this.#unblock((input) => !fieldOf(input));
    this.changed(this.#element);
    const { form } = this;
    const { model, key } = this.#element;
    if (form && !groups.has(form)) groups.set(form, new FormGroup());
    const group = form && groups.get(form)!;
    if (this.#joined && (this.#joined.parent !== group || this.#joined.name !== key)) this.#leaveGroup();
    if (model.parent) return;
    model.name = key;
    if (!group || !key || group.child(key)) return;
    group.add(key, (this.#joined = model));
  }

  unlock(): void {
    this.#unblock(() => true);
    this.#leaveGroup();
  }

  changed(element: ControlElement): void {
    if (element.inputs.length) return this.#block(element);
    // A group has no input of its own, so its fields' inputs carry its error.
    const message = messageOf(element);
    if (message === (this.#groupMessages.get(element) ?? '')) return;
    this.#groupMessages.set(element, message);
    for (const member of elementsBelow(element)) this.#block(member);
  }

  beforeSubmit(): void {
    this.#element.prepare();
  }

  onSubmit(event: SubmitEvent): void {
    const form = this.form!;
    if (formMember(form, 'noValidate') || (event.submitter as HTMLButtonElement | null)?.formNoValidate) return;
    const element = this.#element;
    // A click on a button has already been through `beforeSubmit`, but a script's submit has not.
    element.prepare();
    if (!element.model.invalid && !element.model.pending)
      return element.model.walk((control: Partial<FormControl>) => control.tidy?.());
    event.preventDefault();
    event.stopImmediatePropagation();
    formMember(form, 'reportValidity')();
  }

  #block(field: ControlElement): void {
    let message = '';
    for (let from: ControlElement | undefined = field; from && !message; from = from.container)
      message = messageOf(from);
    // An error about text that has since been edited must not block: the submit commits that text, and then decides.
    if ((field.model as FormControl).uncommitted) message = '';
    // A disabled input is not validated, and in a set any one may be.
    for (const input of field.inputs) {
      if (message) this.#blocked.add(input);
      else if (!this.#blocked.delete(input)) continue;
      input.setCustomValidity?.(message);
    }
  }

  #unblock(which: (input: Input) => boolean): void {
    for (const input of this.#blocked) if (which(input) && this.#blocked.delete(input)) input.setCustomValidity?.('');
  }

  #leaveGroup(): void {
    const joined = this.#joined;
    this.#joined = undefined;
    (joined?.parent as FormGroup | undefined)?.remove(joined!.name as string);
  }
}
