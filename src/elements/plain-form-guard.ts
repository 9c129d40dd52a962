import type { FormControl } from '../model/form-control.js';
import { FormGroup } from '../model/form-group.js';
import type { AbstractControl } from '../model/abstract-control.js';
import type { Input } from './adapters/adapter.js';
import type { ControlElement } from './control-element.js';
import { formMember } from './dom.js';
import type { FieldElement } from './field-element.js';
import { notesOf, pendingNote } from './notes.js';
import type { Guard } from './root.js';

/** Makes siblings of the lone fields in one form, so that a rule in one can read another. */
const groups = new WeakMap<HTMLFormElement, FormGroup>();

/** Without an `<fp-form>`, a field blocks its form as a native control does: through `setCustomValidity`. */
export class PlainFormGuard implements Guard {
  readonly #element: ControlElement;
  readonly #blocked = new Set<Input>();
  #joined?: AbstractControl;

  constructor(element: ControlElement) {
    this.#element = element;
  }

  get form(): HTMLFormElement | null {
    return this.#element.inputs[0]?.form ?? this.#element.closest('form');
  }

  apply(): void {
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
    for (const input of this.#blocked) input.setCustomValidity?.('');
    this.#blocked.clear();
    this.#leaveGroup();
  }

  fieldChanged(field: FieldElement): void {
    const { model, inputs, feedback } = field;
    const note = model.invalid ? notesOf(model, 'error')[0] : model.pending && pendingNote(model);
    // The error is about text that has since been edited. The submit commits that, and blocks if it has to.
    const message = note && !model.uncommitted ? feedback.slotted(note.slot) || note.text : '';
    // A disabled input is not validated, and in a set any one may be.
    for (const input of inputs) {
      if (message) this.#blocked.add(input);
      else if (!this.#blocked.delete(input)) continue;
      input.setCustomValidity?.(message);
    }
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

  #leaveGroup(): void {
    const joined = this.#joined;
    this.#joined = undefined;
    (joined?.parent as FormGroup | undefined)?.remove(joined!.name as string);
  }
}
