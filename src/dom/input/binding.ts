import { batch } from '../../model/batch.js';
import type { FieldNode } from '../../model/nodes/field.js';
import { pageDefaults } from '../../model/records/write.js';
import { attempt } from '../../shared/faults.js';
import { isFailure } from '../../shared/results.js';
import { equal, isEmpty, membersOf } from '../../shared/values.js';
import { hasFocus } from '../util.js';
import type { Adapter, Input } from './adapters/adapter.js';
import type { FieldWidget } from './widget.js';

/** For comparing a view with what inputs hold, which is strings in the page's order: `[2, 1]` matches `['1', '2']`. */
const asStrings = (view: unknown): string[] => [view].flat().map(String).sort();

// Another library's element may take a while to reflect its `disabled` property.
const disable = (input: Input, disabled: boolean): boolean => input.toggleAttribute('disabled', disabled);

/** Keeps a field's text and its inputs the same. Text goes into the model with `edit`, and comes back with `show`. */
export class InputBinding {
  /** An IME is at work, so the text is not yet what the user means. */
  composing = false;
  /** The inputs are being given the field's text. */
  writing = false;
  widget?: FieldWidget;
  /** The field's view when the two were last brought together. */
  #view: unknown;
  /** What the inputs held then. */
  #lastRead: unknown;
  /** The inputs could not take that view, as a select cannot without the option. */
  #refused = false;
  #edits = -1;
  #disabled = false;
  /** The inputs that are disabled because the control was. */
  #disabledHere?: Input[];

  constructor(
    readonly node: FieldNode,
    public inputs: Input[],
    readonly adapter: Adapter,
  ) {}

  get hasFocus(): boolean {
    return [this.widget?.control, ...this.inputs].some((control) => control && hasFocus(control));
  }

  /** What the inputs hold, or with `initial`, what they would hold after a form reset. */
  read(initial?: boolean): unknown {
    const held = this.adapter.read(this.inputs, initial);
    return this.widget ? this.widget.read(held, initial) : held;
  }

  /** A set may gain and lose members. */
  setInputs(inputs: Input[]): void {
    const gained = this.#disabledHere && inputs.filter((input) => !this.inputs.includes(input) && !input.disabled);
    for (const input of gained ?? []) {
      disable(input, true);
      this.#disabledHere!.push(input);
    }
    this.inputs = inputs;
  }

  /** Whether the inputs hold the field's text, as it was typed or as it is shown. */
  holdsFieldsText(): boolean {
    const now = this.read();
    return equal(now, this.node.text.view) || equal(now, this.node.text.source);
  }

  /** Starts with the inputs' text as the field's. With `typedInto`, text other than their default is an edit. */
  takeFromPage(typedInto: boolean): void {
    const now = this.read();
    const initial = typedInto ? this.read(true) : now;
    if (this.#hasOnlyPageText()) this.#adopt(initial);
    if (equal(now, initial)) this.#agree(now);
    else this.edit(true);
  }

  /** Starts with the field's text in the inputs. */
  giveToPage(): void {
    this.#write();
    if (this.node.value === null && this.#hasOnlyPageText()) this.takeFromPage(false);
  }

  /** The form has been reset. Text that was typed since then is kept. */
  afterReset(): void {
    const { widget } = this;
    this.composing = false;
    // A field that differs from its initial value has been given React's again.
    if (widget?.hasNoDefault || this.node.differs) return this.#write();
    const initial = this.read(true);
    if (this.node.initial.text !== undefined) this.#adopt(initial);
    if (!equal(this.read(), initial)) this.edit(true);
    else this.#whileWriting(() => widget?.show(initial, false));
  }

  /** The inputs' markup changed, and their text may have with it. */
  afterMutation(): void {
    if (this.composing || !equal(this.node.text.view, this.#view)) return;
    const same = equal(this.read(), this.#lastRead);
    if (this.#refused && (this.adapter.choice || (same && !this.widget?.ownsText))) this.#write(true);
    else if (!same && this.#hasOnlyPageText()) this.takeFromPage(true);
    else this.followScript();
  }

  /** Takes the inputs' text as a user's edit. `atOnce` commits it, unless the control waits for a submit. */
  edit(atOnce = false, now = this.read()): void {
    const { node, adapter } = this;
    this.#agree(now);
    batch(() => {
      node.edit(now);
      if ((atOnce || adapter.choice) && node.control.updateOn !== 'submit') node.commit();
      this.#edits = node.edits;
    });
    this.#validateAgain();
  }

  /** Takes in text that a script or the browser has put there, unless the user is in the middle of composing. */
  followScript(atOnce = false): void {
    const now = this.read();
    if (!this.composing && !equal(now, this.#lastRead)) this.edit(atOnce || !this.hasFocus, now);
    else this.#validateAgain();
  }

  /**
   * Takes in text that arrived with no event. With `exactly`, a value that the inputs could not hold is replaced by
   * what they do hold, since that is what will be posted.
   */
  takeSilentEdit(exactly = false): void {
    const now = this.read();
    this.composing = false;
    if ((exactly && this.#refused) || !equal(now, this.#lastRead)) this.edit(false, now);
  }

  /** Shows the field's text, and whether it is disabled. */
  show(): void {
    const { node } = this;
    // A reset also clears text that the field never saw.
    if (!equal(node.text.view, this.#view) || (node.edits !== this.#edits && node.control.pristine)) this.#write();
    if (node.disabled === this.#disabled) return;
    const disabled = (this.#disabled = node.disabled);
    if (disabled) this.#disabledHere = this.inputs.filter((input) => !input.hasAttribute('disabled'));
    for (const input of this.#disabledHere ?? this.inputs) disable(input, disabled);
    // A fieldset may keep them disabled.
    if (!disabled) batch(() => this.followDisabled());
  }

  /** Passes on `disabled`, from the inputs or a fieldset, and `readonly`. */
  followDisabled(): void {
    const { node, inputs, adapter } = this;
    const disabled = inputs.every((input) => input.matches(':disabled'));
    if (disabled !== this.#disabled) node.control.disabled = this.#disabled = disabled;
    if (!disabled) this.#disabledHere = undefined;
    // The browser lets a read-only choice be changed, so it still has to be valid.
    const readOnly = !adapter.choice && inputs[0].hasAttribute('readonly') && !/^(range|color)$/.test(inputs[0].type);
    // A page that locks its inputs while a submit waits for their checks does not mean to waive those.
    node.setReadOnly(readOnly && !this.widget?.checksReadOnly && !(node.errorsShown && node.control.pending));
  }

  /** Undoes what the field and the inputs have done to each other. */
  release(): void {
    if (this.#disabledHere) for (const input of this.#disabledHere) disable(input, false);
    else if (this.#disabled) this.node.control.disabled = false;
    this.node.setReadOnly(false);
  }

  /** Whether the field has no value but what the page gave it. */
  #hasOnlyPageText(): boolean {
    const { value, initial, control } = this.node;
    return (value === null || initial.text !== undefined) && control.pristine && !control.changed;
  }

  #adopt(text: unknown): void {
    this.node.pageText = text;
    batch(() => this.node.adoptText(text));
    pageDefaults.set(this.node, this.node.initial);
  }

  #agree(view: unknown, held = view): void {
    this.#view = view;
    this.#lastRead = held;
    this.#refused = false;
  }

  #whileWriting(write: () => void): void {
    this.writing = true;
    attempt(this, 'An input or its widget', write);
    this.writing = false;
  }

  /** `again` is for a view that the inputs have refused before. */
  #write(again = false): void {
    const { node, adapter, widget } = this;
    const { view, source, uncommitted } = node.text;
    this.#edits = node.edits;
    this.#agree(view, this.read());
    if (isFailure(view) || equal(this.#lastRead, view)) return;
    // Formatting `1.50` as `1.5` would lose an option, and would alter a number input whose author asked for no format.
    const verbatim =
      adapter.choice || widget?.ownsText || (adapter.codec && node.pipeline.options.formatters?.length === 1);
    if (verbatim && !uncommitted && equal(this.#lastRead, source)) return;
    this.composing = false;
    const text = widget ? widget.textFor(view) : view;
    this.#whileWriting(() => {
      adapter.write(this.inputs, text);
      // A widget that redraws for nothing would be taken for a change in the markup, and be written to without end.
      if (!again || !equal(this.read(), this.#lastRead)) widget?.show(text, true);
    });
    const held = (this.#lastRead = this.read());
    this.#refused = !(node.blank && (!held || isEmpty(held))) && !equal(asStrings(held), asStrings(text));
    this.#validateAgain();
  }

  /** For the rules that ask the inputs themselves, whose answer may change while the value does not. */
  #validateAgain(): void {
    const { node, adapter } = this;
    const validate = (): void => batch(() => node.runner.revalidate());
    if (adapter.isChosen && node.blank) validate();
    if (adapter.foreign) Promise.resolve(membersOf(this.inputs[0]).updateComplete).then(validate, validate);
  }
}
