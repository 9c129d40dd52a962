import { RUN } from '../model/flags.js';
import { catchUpLater } from '../model/transaction.js';
import type { FormControl } from '../model/form-control.js';
import { Unreadable } from '../model/pipeline.js';
import type { Untyped } from '../model/types.js';
import { equal, isEmpty } from '../model/values.js';
import type { Adapter, Input } from './adapters/adapter.js';
import { custom } from './adapters/custom.js';
import { hasFocus } from './dom.js';

/** Keeps a control's view and its inputs the same. Text goes down with `pull`, and comes back up with `push`. */
export class InputBinding {
  /** An IME is at work, so the text is not yet what the user means. */
  composing = false;
  /** The control's view when the two were last brought together. */
  #view: unknown;
  /** What the inputs held then. It differs where they did not take the view as it was. */
  #held: unknown;
  #edits = -1;
  #disabled = false;
  /** The inputs that are disabled because the control was. */
  #disabledHere?: Input[];

  constructor(
    readonly control: FormControl<Untyped>,
    public inputs: Input[],
    readonly adapter: Adapter,
  ) {}

  /** Starts with the inputs' text as the control's. With `typedInto`, text other than their default is an edit. */
  takeFromPage(typedInto: boolean): void {
    const { control } = this;
    const now = this.#read();
    const initial = typedInto ? this.adapter.read(this.inputs, true) : now;
    if (this.#isBlankSlate() || control.initialText !== undefined) {
      if (control.pristine && !control.changed) control.load(initial);
    }
    if (equal(now, initial)) this.#held = this.#view = now;
    else this.edit(true);
  }

  /** Starts with the control's text in the inputs. */
  giveToPage(): void {
    this.#write();
    if (this.#isBlankSlate()) this.control.load((this.#view = this.#held));
  }

  /** The form has been reset. Text that was typed since then is kept. */
  afterReset(): void {
    const initial = this.adapter.read(this.inputs, true);
    this.composing = false;
    if (this.control.initialText !== undefined) this.control.load(initial);
    if (!equal(this.#read(), initial)) this.edit(true);
  }

  /** The inputs' markup changed, and their text may have with it. */
  afterMutation(): void {
    const { control } = this;
    const now = this.#read();
    if (this.composing || equal(now, control.view) || !equal(control.view, this.#view)) return;
    // A select could not take its value before it had the option.
    if (!equal(this.#held, this.#view) && !isEmpty(this.#view)) this.#write();
    else if (equal(now, this.#held)) return;
    else if (control.initialText !== undefined && control.pristine && !control.changed) this.takeFromPage(true);
    else this.edit(true);
  }

  /** Takes the inputs' text as a user's edit. `atOnce` commits it, unless the control waits for a submit. */
  edit(atOnce = false, now = this.#read()): void {
    const { control } = this;
    this.#held = this.#view = now;
    control.setViewValue(now);
    if ((atOnce || this.adapter.choice) && control.updateOn !== 'submit') control.commitViewValue();
    this.#edits = control.edits;
  }

  /** Takes in text that a script or the browser has put there, unless the user is in the middle of composing. */
  followScript(atOnce = false): void {
    const now = this.#read();
    if (!this.composing && !equal(now, this.#held)) this.edit(atOnce || !this.inputs.some(hasFocus), now);
  }

  /** Takes in text that no event told of. With `exactly`, also what the inputs made of a value that they refused. */
  pull(exactly = false): void {
    const now = this.#read();
    const refused = exactly && !equal(now, this.control.view) && !(this.control.blank && (!now || isEmpty(now)));
    this.composing = false;
    if (refused || !equal(now, this.#held)) this.edit(false, now);
  }

  /** Shows the control's view, and whether it is disabled. */
  push(): void {
    const { control } = this;
    // A reset also clears text that the control never saw.
    if (!equal(control.view, this.#view) || (control.pristine && control.edits !== this.#edits)) this.#write();
    if (control.disabled === this.#disabled) return;
    if (control.disabled) this.#disabledHere = this.inputs.filter((input) => !input.disabled);
    for (const input of this.#disabledHere ?? this.inputs) input.disabled = control.disabled;
    if (!control.disabled) this.#disabledHere = undefined;
    // If a fieldset keeps the inputs disabled, the next `followDisabled` disables the control again.
    this.#disabled = control.disabled;
  }

  /** Passes on `disabled`, from the inputs or a fieldset, and `readonly`. */
  followDisabled(): void {
    const { control, inputs, adapter } = this;
    const disabled = inputs.every((input) => input.matches(':disabled'));
    if (disabled !== this.#disabled) control.disabled = this.#disabled = disabled;
    if (!disabled) this.#disabledHere = undefined;
    // The browser lets a read-only choice be changed, so it still has to be valid.
    control.setExempt(!adapter.choice && !/^(range|color)$/.test(inputs[0].type) && inputs[0].hasAttribute('readonly'));
  }

  /** Undoes what each has done to the other. */
  release(): void {
    if (this.#disabledHere) for (const input of this.#disabledHere) input.disabled = false;
    else if (this.#disabled) this.control.disabled = false;
    this.control.setExempt(false);
  }

  #isBlankSlate(): boolean {
    return this.control.value === null && this.control.pristine && !this.control.changed;
  }

  #read(): unknown {
    return this.adapter.read(this.inputs);
  }

  #write(): void {
    const { view, edits } = this.control;
    this.#view = view;
    this.#edits = edits;
    this.#held = this.#read();
    if (view instanceof Unreadable || equal(this.#held, view)) return;
    this.composing = false;
    this.adapter.write(this.inputs, view);
    this.#held = this.#read();
    // Such an element's own verdict could not be asked before it had the value.
    if (this.adapter === custom) catchUpLater(() => this.control.validation.request(RUN));
  }
}
