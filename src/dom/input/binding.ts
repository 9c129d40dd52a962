import { batch } from '../../model/batch.js';
import type { FieldNode } from '../../model/nodes/field.js';
import { markupDefaultsByField } from '../../model/records/write.js';
import { runAndLogErrors } from '../../shared/faults.js';
import { isFailure } from '../../shared/results.js';
import { equal, isEmpty, asPropertyBag } from '../../shared/values.js';
import { hasFocus } from '../util.js';
import type { Adapter, Input } from './adapters/adapter.js';
import type { FieldWidget } from './widget.js';

/** Turns a value into sorted strings, so that the field's `[2, 1]` compares equal to the checkboxes' `['1', '2']`. */
const asSortedStrings = (view: unknown): string[] => [view].flat().map(String).sort();

// Sets the attribute and not the property, since another library's element may reflect the property only later.
const setDisabled = (input: Input, disabled: boolean): boolean => input.toggleAttribute('disabled', disabled);

/**
 * Keeps a field's text and its inputs the same. `edit` passes the inputs' text to the model, and `show` writes the
 * model's text to the inputs.
 */
export class InputBinding {
  /** True while an IME is composing text, which is not passed to the model until it is finished. */
  composing = false;
  /** True while the field's text is being written to the inputs. Events that this causes are not edits. */
  writing = false;
  widget?: FieldWidget;
  /** The text that the model wanted shown, when the model and the inputs were last synced. */
  #lastModelText: unknown;
  /** What the inputs held at that last sync. If they hold something else now, they have been edited. */
  #lastInputText: unknown;
  /** True if the last write did not take effect, as when a select has no option with that value. */
  #writeFailed = false;
  /** The node's count of edits at the last sync. */
  #lastEditCount = -1;
  /** Whether the control and the inputs were disabled at the last sync. */
  #wasDisabledAtLastSync = false;
  /** The inputs that this binding disabled because the control was disabled. Only these are enabled again. */
  #inputsDisabledByBinding?: Input[];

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

  /**
   * Updates the inputs, since radios and checkboxes may be added or removed. While the control is disabled, new inputs
   * are disabled too.
   */
  setInputs(inputs: Input[]): void {
    const gained =
      this.#inputsDisabledByBinding && inputs.filter((input) => !this.inputs.includes(input) && !input.disabled);
    for (const input of gained ?? []) {
      setDisabled(input, true);
      this.#inputsDisabledByBinding!.push(input);
    }
    this.inputs = inputs;
  }

  /** Whether the inputs hold the field's text, as it was typed or as it is shown. */
  holdsFieldsText(): boolean {
    const now = this.read();
    return equal(now, this.node.text.view) || equal(now, this.node.text.source);
  }

  /**
   * At the start, gives the field the inputs' text. `typedInto` is true if a person may have typed already: then the
   * inputs' default is the initial text, and any other text is an edit.
   */
  initFromPage(typedInto: boolean): void {
    const now = this.read();
    const initial = typedInto ? this.read(true) : now;
    if (this.#isEmptyOrMarkupDefault()) this.#setInitialText(initial);
    if (equal(now, initial)) this.#recordSync(now);
    else this.edit(true);
  }

  /**
   * At the start, writes the field's text to the inputs. A field with no value then reads back what the inputs hold.
   */
  initFromModel(): void {
    this.#writeTextToInputs();
    if (this.node.value === null && this.#isEmptyOrMarkupDefault()) this.initFromPage(false);
  }

  /** Syncs the field and the inputs after a form reset. Text that was typed since the reset is kept, as an edit. */
  afterReset(): void {
    const { widget } = this;
    this.composing = false;
    // Write the field's text if the reset could not restore the widget, or if React's `value` prop has been set again.
    if (widget?.hasNoDefault || this.node.differs) return this.#writeTextToInputs();
    const initial = this.read(true);
    if (this.node.initial.text !== undefined) this.#setInitialText(initial);
    if (!equal(this.read(), initial)) this.edit(true);
    else this.#runWithWritingFlag(() => widget?.show(initial, false));
  }

  /**
   * Syncs after the inputs' markup has changed. A select may have gained the option that it lacked, or a script may
   * have set `value`.
   */
  afterMutation(): void {
    if (this.composing || !equal(this.node.text.view, this.#lastModelText)) return;
    const same = equal(this.read(), this.#lastInputText);
    if (this.#writeFailed && (this.adapter.choice || (same && !this.widget?.ownsText))) this.#writeTextToInputs(true);
    else if (!same && this.#isEmptyOrMarkupDefault()) this.initFromPage(true);
    else this.checkForEdit();
  }

  /** Passes the inputs' text to the model as a user's edit. `atOnce` commits it now, unless `update-on` is `submit`. */
  edit(atOnce = false, now = this.read()): void {
    const { node, adapter } = this;
    this.#recordSync(now);
    batch(() => {
      node.edit(now);
      if ((atOnce || adapter.choice) && node.control.updateOn !== 'submit') node.commit();
      this.#lastEditCount = node.edits;
    });
    this.#rerunInputRules();
  }

  /**
   * Treats text that a script or the browser put in the inputs as an edit, unless an IME is composing. The edit is
   * committed now if the field has no focus, or with `atOnce`.
   */
  checkForEdit(atOnce = false): void {
    const now = this.read();
    if (!this.composing && !equal(now, this.#lastInputText)) this.edit(atOnce || !this.hasFocus, now);
    else this.#rerunInputRules();
  }

  /**
   * Passes on text that reached the inputs with no event, and ends any composition. With `exactly`, a value that the
   * inputs could not show, such as a missing option, is replaced by what they hold, since that is what will be posted.
   */
  readSilentEdit(exactly = false): void {
    const now = this.read();
    this.composing = false;
    if ((exactly && this.#writeFailed) || !equal(now, this.#lastInputText)) this.edit(false, now);
  }

  /** Writes the field's text and its disabled state to the inputs. */
  show(): void {
    const { node } = this;
    // After `control.reset()`, write even an unchanged text: the input may hold text that never reached the model.
    if (!equal(node.text.view, this.#lastModelText) || (node.edits !== this.#lastEditCount && node.control.pristine))
      this.#writeTextToInputs();
    if (node.disabled === this.#wasDisabledAtLastSync) return;
    const disabled = (this.#wasDisabledAtLastSync = node.disabled);
    if (disabled) this.#inputsDisabledByBinding = this.inputs.filter((input) => !input.hasAttribute('disabled'));
    for (const input of this.#inputsDisabledByBinding ?? this.inputs) setDisabled(input, disabled);
    // The inputs may still be disabled by a fieldset. Then the control is disabled again.
    if (!disabled) batch(() => this.readDisabled());
  }

  /** Copies `disabled` (of the inputs, or of a fieldset around them) and `readonly` from the page to the control. */
  readDisabled(): void {
    const { node, inputs, adapter } = this;
    const disabled = inputs.every((input) => input.matches(':disabled'));
    if (disabled !== this.#wasDisabledAtLastSync) node.control.disabled = this.#wasDisabledAtLastSync = disabled;
    if (!disabled) this.#inputsDisabledByBinding = undefined;
    // The browser ignores `readonly` on a select, checkbox, range or color, so those are still validated.
    const readOnly = !adapter.choice && inputs[0].hasAttribute('readonly') && !/^(range|color)$/.test(inputs[0].type);
    // A page may make its inputs read-only while a submit waits for async checks. That must not cancel the checks.
    node.setReadOnly(readOnly && !this.widget?.checksReadOnly && !(node.errorsShown && node.control.pending));
  }

  /** Ends the binding: clears the disabled and read-only states that it copied between the control and the inputs. */
  release(): void {
    if (this.#inputsDisabledByBinding) for (const input of this.#inputsDisabledByBinding) setDisabled(input, false);
    else if (this.#wasDisabledAtLastSync) this.node.control.disabled = false;
    this.node.setReadOnly(false);
  }

  /**
   * Whether the field is unedited, and its value is either none or the text from the markup, as opposed to a value set
   * by code.
   */
  #isEmptyOrMarkupDefault(): boolean {
    const { value, initial, control } = this.node;
    return (value === null || initial.text !== undefined) && control.pristine && !control.changed;
  }

  /** Makes `text` from the markup the field's value and its initial value, without counting as an edit. */
  #setInitialText(text: unknown): void {
    this.node.pageText = text;
    batch(() => this.node.adoptText(text));
    markupDefaultsByField.set(this.node, this.node.initial);
  }

  /**
   * Records that the model wants `view` shown and the inputs hold `held`, so that a later change on either side is
   * noticed.
   */
  #recordSync(view: unknown, held = view): void {
    this.#lastModelText = view;
    this.#lastInputText = held;
    this.#writeFailed = false;
  }

  #runWithWritingFlag(write: () => void): void {
    this.writing = true;
    runAndLogErrors(this, 'An input or its widget', write);
    this.writing = false;
  }

  /**
   * Writes the field's text to the inputs. `isRetry` is true if an earlier write of the same text did not take effect.
   */
  #writeTextToInputs(isRetry = false): void {
    const { node, adapter, widget } = this;
    const { view, source, uncommitted } = node.text;
    this.#lastEditCount = node.edits;
    this.#recordSync(view, this.read());
    if (isFailure(view) || equal(this.#lastInputText, view)) return;
    // Do not reformat a choice, a widget's text, or a number input with no formatter of the author's. Rewriting `1.50`
    // as `1.5` would deselect `<option value="1.50">`, or change what the person typed.
    const keepsSourceText =
      adapter.choice || widget?.ownsText || (adapter.codec && node.pipeline.options.formatters?.length === 1);
    if (keepsSourceText && !uncommitted && equal(this.#lastInputText, source)) return;
    this.composing = false;
    const text = widget ? widget.textFor(view) : view;
    this.#runWithWritingFlag(() => {
      adapter.write(this.inputs, text);
      // On a retry, tell the widget only if the input changed. Its redraw would cause another retry, and so loop for
      // ever.
      if (!isRetry || !equal(this.read(), this.#lastInputText)) widget?.show(text, true);
    });
    const held = (this.#lastInputText = this.read());
    this.#writeFailed =
      !(node.blank && (!held || isEmpty(held))) && !equal(asSortedStrings(held), asSortedStrings(text));
    this.#rerunInputRules();
  }

  /**
   * Runs the validators again where they read the input and not the value: a custom element's `validity`, or whether a
   * radio with an empty value is checked.
   */
  #rerunInputRules(): void {
    const { node, adapter } = this;
    const validate = (): void => batch(() => node.runner.revalidate());
    if (adapter.isChosen && node.blank) validate();
    if (adapter.isCustom) Promise.resolve(asPropertyBag(this.inputs[0]).updateComplete).then(validate, validate);
  }
}
