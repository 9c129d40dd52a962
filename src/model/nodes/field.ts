import { runAndLogErrors } from '../../shared/faults.js';
import { isFailure, toError } from '../../shared/results.js';
import { equalByJSON, copy, equal, isEmpty } from '../../shared/values.js';
import { batch, queueCallback } from '../batch.js';
import { CHANGED, DEBOUNCING, DIRTY, TOUCHED, UNCOMMITTED } from '../flags.js';
import { Pipeline, type PipelineOptions } from '../pipeline.js';
import { FieldText, type TextState } from '../text.js';
import type { AbstractControl } from '../types.js';
import type { ValueOrText } from '../validation/context.js';
import { Node } from './node.js';
import { startBlurChecksInForm, rootOf } from './tree.js';

export type EditListener = (value: unknown) => void;

/** What a reset goes back to: either the input's `text` from the page, or the value that code has `given`. */
export interface InitialState {
  readonly text?: unknown;
  readonly given?: unknown;
  /**
   * The parsed `text` or `given`, or `undefined` if that does not parse. It is a copy, so that mutation cannot change
   * it.
   */
  readonly value: unknown;
}

const EMPTY_INITIAL_STATE: InitialState = { value: null };

/** The state behind a `FormControl`: its value, and the text that the value is read from or shown as. */
export class FieldNode extends Node {
  readonly kind = 'field';
  readonly pipeline: Pipeline;
  /** The author's `viewChangeListeners`. */
  listeners?: EditListener[];
  /**
   * The `<fp-field>` element's listener for edits. It is not in `listeners`, because the author may replace that list.
   */
  onEdit?: EditListener;
  /** The text that the input had when the page loaded. A save changes `initial`, but not this text. */
  pageText?: unknown;
  readonly #text = new FieldText();
  #value: unknown = null;
  /**
   * A copy of the value. Code may push onto an array and assign the same array again, and only a copy shows the change.
   */
  #valueCopy: unknown = null;
  /** A value that code has set and the codec could not read, such as `'soon'` for a date. */
  #unreadableValue: unknown;
  #initialState = EMPTY_INITIAL_STATE;
  /** The flags that are set directly and not derived: `DIRTY`, `TOUCHED` and `DISABLED`. */
  #explicitFlags = 0;
  #readOnly = false;

  constructor(
    control: AbstractControl,
    options: PipelineOptions,
    /** The `value` option of the `FormControl`. `load` falls back to it when a record leaves the field out. */
    readonly definedValue: unknown,
  ) {
    super(control);
    this.pipeline = new Pipeline(this, options);
  }

  get value(): unknown {
    return this.#value;
  }
  get text(): TextState {
    return this.#text;
  }
  get initial(): InitialState {
    return this.#initialState;
  }
  get readOnly(): boolean {
    return this.#readOnly;
  }
  /** Whether the value is empty. */
  get blank(): boolean {
    return this.#value !== undefined && this.pipeline.isBlank(this.#value);
  }
  get skipsRules(): boolean {
    return this.blank;
  }
  /** Whether the validators run at present. */
  get validates(): boolean {
    return !this.disabled && !this.#readOnly && !this.errorStore.parseError;
  }

  /** Whether the field differs from its initial value. */
  get differs(): boolean {
    const value = this.#value;
    const { source } = this.#text;
    const initial = this.#initialState;
    // Compare the texts first. A parser may return a new object for the same text, and all unparsed texts have the same
    // value, `undefined`.
    if (source !== undefined && equal(source, initial.text)) return false;
    if (this.#unreadableValue !== undefined) return !equal(this.#unreadableValue, initial.given);
    if (value === undefined || initial.value === undefined) return true;
    return !equal(value, initial.value) && !(isEmpty(value) && isEmpty(initial.value));
  }

  /** The value or the text to pass to a validator. */
  argument(facet: ValueOrText): unknown {
    return facet === 'value' ? this.#value : this.pipeline.trimmed(this.#text.source ?? this.#text.committed);
  }

  /** The value or the text, as the same object until the field changes. */
  capture(facet: ValueOrText): unknown {
    const { view } = this.#text;
    return facet === 'value' ? this.#value : isFailure(view) ? '' : view;
  }

  toJSON(): unknown {
    const { view } = this.#text;
    // If the input still holds the text that the page came with, post that text untrimmed.
    const isUnchangedPageText = view === this.pageText && this.#value === this.pipeline.trimmed(view);
    return this.pipeline.serialize(isUnchangedPageText ? view : this.#value);
  }

  /** Sets or clears a flag such as `TOUCHED`. */
  mark(flag: number, on: boolean): void {
    this.#explicitFlags = on ? this.#explicitFlags | flag : this.#explicitFlags & ~flag;
    this.refresh();
  }

  setReadOnly(readOnly: boolean): void {
    if (readOnly !== this.#readOnly) this.runner.restart();
    this.#readOnly = readOnly;
  }

  /** Takes text that the person has typed, and commits it now or later, as `updateOn` and `debounce` say. */
  edit(view: unknown): void {
    if (equal(view, this.#text.view)) return;
    batch(() => {
      const uncommitted = !this.#matchesCommittedText(view);
      this.#storeText(isFailure(view) ? view : copy(view), uncommitted);
      // A script that adds or trims a space around the text has not edited the field, so that is not counted.
      if (uncommitted) this.countEdit();
      if (!this.setting('untilBlur')) rootOf(this).configure({ untilBlur: new Set() });
      if (uncommitted && this.control.updateOn === 'input') {
        const { debounce } = this.control;
        if (!debounce) return this.commit();
        this.#text.debounce(() => this.commit(), debounce);
      }
      this.refresh();
    });
  }

  /** Parses and validates the uncommitted edit, if there is one. */
  commit(): void {
    if (this.#text.uncommitted) batch(() => this.commitText(this.#text.view));
  }

  /** Parses `view` as a person's edit, even if the field already had that text. */
  commitText(view: unknown): void {
    const before = this.#value;
    this.#explicitFlags |= DIRTY;
    this.#parseAndStore(view);
    this.errorStore.clearOutside();
    const value = this.#value;
    if (equal(before, value)) return;
    this.onEdit?.(value);
    for (const listener of this.listeners ?? []) {
      queueCallback(() => runAndLogErrors(listener, 'A view change listener', () => listener(value)), this);
    }
  }

  /** Replaces the text without changing the value, as when reformatting on blur. Drops any uncommitted edit. */
  showText(view: unknown): void {
    this.#storeText(view);
    this.refresh();
  }

  /** Sets the value from code. An equal value does nothing, because frameworks echo the value back during typing. */
  setValue(given: unknown): void {
    if (given === this.#valueCopy || equal(given, this.#unreadableValue ?? NaN)) return;
    if (equal(this.pipeline.deserialize(given), this.#valueCopy)) return;
    this.errorStore.clearOutside();
    this.#formatAndStore(given);
  }

  /** Changes what a reset goes back to, and nothing else. */
  setInitial({ text, given }: Omit<InitialState, 'value'>): void {
    const result = text === undefined ? this.pipeline.deserialize(given) : this.pipeline.parse(text);
    this.#initialState = { text, given, value: isFailure(result) ? undefined : copy(result) };
  }

  /** Parses the text that an input has in the page, and makes it both the present text and the initial text. */
  adoptText(text: unknown): void {
    this.#parseAndStore(text);
    this.#initialState = { text, value: copy(this.#value) };
    this.refresh();
  }

  reset(given?: unknown): void {
    if (this.#explicitFlags & DIRTY) startBlurChecksInForm(this);
    this.#explicitFlags &= ~(DIRTY | TOUCHED);
    if (given !== undefined) this.setInitial({ given });
    const { text, value, given: original } = this.#initialState;
    if (text !== undefined) this.#parseAndStore(text);
    // Restore the author's own object, since a `<select>` may compare by identity. If that object has been mutated
    // since, restore the copy.
    else this.#formatAndStore(value === undefined || equal(original, value) ? original : copy(value));
    this.resetSharedState();
  }

  /**
   * Forgets the typed text behind the value, so that the next `reread` formats the value and does not parse the old
   * text. Text that did not parse is kept, since it has no value to format.
   */
  forgetSource(): void {
    const { value } = this.#initialState;
    if (value !== undefined) this.#initialState = { value };
    if (this.#value !== undefined) this.#text.source = undefined;
  }

  /**
   * Parses or formats again, after the parsers, formatters or locale have changed. An equal result is not validated
   * again.
   */
  reread(): void {
    const { pipeline } = this;
    const text = this.#text;
    const { text: initialText, given, value } = this.#initialState;
    this.setInitial({ text: initialText, given: value === undefined || equal(given, value) ? given : value });
    const currentValue = this.#unreadableValue ?? this.#value;
    const result = text.source === undefined ? pipeline.deserialize(currentValue) : this.#parse(text.source);
    if (isFailure(result) || !equalByJSON(result, this.#value))
      this.#storeValueOrParseError(result, text.source === undefined && currentValue);
    if (text.source === undefined) {
      const view = this.#textForAssignedValue(result, currentValue);
      if (text.uncommitted) text.committed = view;
      // Leave the input alone if it differs only by spaces at the ends: the person may be about to type the next word.
      else if (!this.#matchesCommittedText(view)) this.#storeText(view);
    }
    this.refresh();
  }

  setTrim(trim: boolean): void {
    const text = this.#text;
    // When trimming is turned off, spaces that were typed around the text become part of the value.
    if (!trim && !equal(this.pipeline.trimmed(text.committed), text.committed)) text.source = text.committed;
    this.pipeline.options.trim = trim;
    this.reread();
    this.runner.revalidate();
  }

  protected ownFlags(): number {
    const { uncommitted, debouncing } = this.#text;
    const unsaved = uncommitted ? UNCOMMITTED | CHANGED : this.differs ? CHANGED : 0;
    return this.#explicitFlags | unsaved | (debouncing ? DEBOUNCING : 0);
  }

  /** Whether committing `view` would change nothing. */
  #matchesCommittedText(view: unknown): boolean {
    const { pipeline } = this;
    const { source, committed } = this.#text;
    // If code has set `' Ann'` and the person deletes the space, that is a real edit, although the trimmed texts match.
    if (source === undefined && !equal(pipeline.trimmed(this.#value), this.#value)) return equal(view, committed);
    // Also compare with the text as typed. After `5/3/2031` was shown as `05-03-2031`, a framework may write it back.
    const text = pipeline.trimmed(view);
    return equal(text, pipeline.trimmed(committed)) || equal(text, pipeline.trimmed(source));
  }

  #parse(text: unknown): unknown {
    return this.pipeline.parse(text, this.trace && (this.trace.parsed = []));
  }

  /** Shows `view`, and makes its parsed result the value. */
  #parseAndStore(view: unknown): void {
    this.#storeText(view);
    this.#text.source = view;
    this.#storeValueOrParseError(this.#parse(view));
  }

  /** Makes `given` the value, and shows it formatted. */
  #formatAndStore(given: unknown): void {
    const result = this.pipeline.deserialize(given);
    this.#text.source = undefined;
    this.#storeText(copy(this.#textForAssignedValue(result, given)));
    this.#storeValueOrParseError(result, given);
  }

  /**
   * The text to show for a value from code. A value that the codec refused is shown as given, for the person to
   * correct.
   */
  #textForAssignedValue(result: unknown, given: unknown): unknown {
    return isFailure(result) ? this.pipeline.format(given) || String(given) : this.pipeline.format(result);
  }

  #storeText(view: unknown, uncommitted?: boolean): void {
    if (this.#text.show(view, uncommitted)) this.parent?.childChanged('viewValue', this);
  }

  /** Stores a parsed value or a parse failure, queues validation, and tells the parent if the value has changed. */
  #storeValueOrParseError(result: unknown, given?: unknown): void {
    const failed = isFailure(result);
    const value = failed ? undefined : result;
    this.#unreadableValue = failed && this.#text.source === undefined ? given : undefined;
    this.errorStore.setParseError(failed ? toError('parse', result) : undefined);
    this.runner.restart();
    if (equal(value, this.#valueCopy) && equal(value, this.#value)) return;
    this.#valueCopy = copy(value);
    this.#value = value === this.#value ? copy(value) : value;
    this.parent?.childChanged('value', this);
  }
}

export const isField = (node: Node | undefined): node is FieldNode => node?.kind === 'field';
