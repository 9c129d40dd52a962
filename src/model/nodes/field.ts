import { attempt } from '../../shared/faults.js';
import { isFailure, toError } from '../../shared/results.js';
import { alike, copy, equal, isEmpty } from '../../shared/values.js';
import { batch, deliver } from '../batch.js';
import { CHANGED, DEBOUNCING, DIRTY, TOUCHED, UNCOMMITTED } from '../flags.js';
import { Pipeline, type PipelineOptions } from '../pipeline.js';
import { Text, type TextState } from '../text.js';
import type { AbstractControl } from '../types.js';
import type { Facet } from '../validation/host.js';
import { Node } from './node.js';
import { endTyping, topOf } from './tree.js';

export type EditListener = (value: unknown) => void;

/** What a reset goes back to: text that a page gave, or else what code gave. */
export interface Initial {
  readonly text?: unknown;
  readonly given?: unknown;
  /** What that means, as a copy that no change in place can reach. `undefined` if it does not parse. */
  readonly value: unknown;
}

const NO_INITIAL: Initial = { value: null };

/** The state behind a `FormControl`: its value, and the text that the value is read from or shown as. */
export class FieldNode extends Node {
  readonly kind = 'field';
  readonly pipeline: Pipeline;
  /** The author's, called when a user's edit has changed the value. */
  listeners?: EditListener[];
  /** The element's own listener. It is kept apart, since the author may replace `listeners`. */
  onEdit?: EditListener;
  /** The text that the page came with. Unlike `initial`, it outlasts a save. */
  pageText?: unknown;
  readonly #text = new Text();
  #value: unknown = null;
  /** Code may change an array in place and set it again. Comparing with this copy shows that it is new. */
  #valueCopy: unknown = null;
  /** What code gave, while the codec refuses it. */
  #refused: unknown;
  #initial = NO_INITIAL;
  #marks = 0;
  #readOnly = false;

  constructor(
    control: AbstractControl,
    options: PipelineOptions,
    /** The value in the definition. */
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
  get initial(): Initial {
    return this.#initial;
  }
  get readOnly(): boolean {
    return this.#readOnly;
  }
  get blank(): boolean {
    return this.#value !== undefined && this.pipeline.isBlank(this.#value);
  }
  get skipsRules(): boolean {
    return this.blank;
  }
  get validates(): boolean {
    return !this.disabled && !this.#readOnly && !this.errorStore.parseError;
  }

  get differs(): boolean {
    const value = this.#value;
    const { source } = this.#text;
    const initial = this.#initial;
    // The same text may give a new object each time, and two texts that do not parse have the same value.
    if (source !== undefined && equal(source, initial.text)) return false;
    if (this.#refused !== undefined) return !equal(this.#refused, initial.given);
    if (value === undefined || initial.value === undefined) return true;
    return !equal(value, initial.value) && !(isEmpty(value) && isEmpty(initial.value));
  }

  argument(facet: Facet): unknown {
    return facet === 'value' ? this.#value : this.pipeline.trimmed(this.#text.source ?? this.#text.committed);
  }

  capture(facet: Facet): unknown {
    const { view } = this.#text;
    return facet === 'value' ? this.#value : isFailure(view) ? '' : view;
  }

  toJSON(): unknown {
    const { view } = this.#text;
    // The page's own text keeps the spaces around it.
    const isAsItCame = view === this.pageText && this.#value === this.pipeline.trimmed(view);
    return this.pipeline.serialize(isAsItCame ? view : this.#value);
  }

  mark(flag: number, on: boolean): void {
    this.#marks = on ? this.#marks | flag : this.#marks & ~flag;
    this.refresh();
  }

  setReadOnly(readOnly: boolean): void {
    if (readOnly !== this.#readOnly) this.runner.restart();
    this.#readOnly = readOnly;
  }

  /** A user's edit. It is committed as `updateOn` says. */
  edit(view: unknown): void {
    if (equal(view, this.#text.view)) return;
    batch(() => {
      const uncommitted = !this.#isCommitted(view);
      this.#show(isFailure(view) ? view : copy(view), uncommitted);
      // A stray space that a script adds or trims is no new edit.
      if (uncommitted) this.countEdit();
      if (!this.setting('untilBlur')) topOf(this).configure({ untilBlur: new Set() });
      if (uncommitted && this.control.updateOn === 'input') {
        const { debounce } = this.control;
        if (!debounce) return this.commit();
        this.#text.debounce(() => this.commit(), debounce);
      }
      this.refresh();
    });
  }

  commit(): void {
    if (this.#text.uncommitted) batch(() => this.commitText(this.#text.view));
  }

  /** Parses `view` as a user's edit, even if it is the text that the field already had. */
  commitText(view: unknown): void {
    const before = this.#value;
    this.#marks |= DIRTY;
    this.#read(view);
    this.errorStore.clearOutside();
    const value = this.#value;
    if (equal(before, value)) return;
    this.onEdit?.(value);
    for (const listener of this.listeners ?? []) {
      deliver(() => attempt(listener, 'A view change listener', () => listener(value)), this);
    }
  }

  /** Shows other text for the same value, and drops any uncommitted edit. */
  showText(view: unknown): void {
    this.#show(view);
    this.refresh();
  }

  /** A value from code. An equal one does nothing, so a framework may echo it back while the user types. */
  setValue(given: unknown): void {
    if (given === this.#valueCopy || equal(given, this.#refused ?? NaN)) return;
    if (equal(this.pipeline.accept(given), this.#valueCopy)) return;
    this.errorStore.clearOutside();
    this.#write(given);
  }

  /** Changes what a reset goes back to, and nothing else. */
  setInitial({ text, given }: Omit<Initial, 'value'>): void {
    const result = text === undefined ? this.pipeline.accept(given) : this.pipeline.parse(text);
    this.#initial = { text, given, value: isFailure(result) ? undefined : copy(result) };
  }

  /** Takes a page's text as the present and the initial one. */
  adoptText(text: unknown): void {
    this.#read(text);
    this.#initial = { text, value: copy(this.#value) };
    this.refresh();
  }

  reset(given?: unknown): void {
    if (this.#marks & DIRTY) endTyping(this);
    this.#marks &= ~(DIRTY | TOUCHED);
    if (given !== undefined) this.setInitial({ given });
    const { text, value, given: original } = this.#initial;
    if (text !== undefined) this.#read(text);
    // The author may know an object by its identity, so the copy is used only once the original has been changed.
    else this.#write(value === undefined || equal(original, value) ? original : copy(value));
    this.startOver();
  }

  /** Makes the value the source of the text, so that the next `reread` formats it anew. Unparsed text stays. */
  forgetSource(): void {
    const { value } = this.#initial;
    if (value !== undefined) this.#initial = { value };
    if (this.#value !== undefined) this.#text.source = undefined;
  }

  /** Catches up with new parsers, formatters or settings. An equal value is not validated again. */
  reread(): void {
    const { pipeline } = this;
    const text = this.#text;
    const { text: initialText, given, value } = this.#initial;
    this.setInitial({ text: initialText, given: value === undefined || equal(given, value) ? given : value });
    const held = this.#refused ?? this.#value;
    const result = text.source === undefined ? pipeline.accept(held) : this.#parse(text.source);
    if (isFailure(result) || !alike(result, this.#value)) this.#take(result, text.source === undefined && held);
    if (text.source === undefined) {
      const view = this.#viewOf(result, held);
      if (text.uncommitted) text.committed = view;
      // The user may have typed a space after the same text.
      else if (!this.#isCommitted(view)) this.#show(view);
    }
    this.refresh();
  }

  setTrim(trim: boolean): void {
    const text = this.#text;
    // Spaces that were typed around the text, and changed nothing then, count now.
    if (!trim && !equal(this.pipeline.trimmed(text.committed), text.committed)) text.source = text.committed;
    this.pipeline.options.trim = trim;
    this.reread();
    this.runner.revalidate();
  }

  protected ownFlags(): number {
    const { uncommitted, debouncing } = this.#text;
    const unsaved = uncommitted ? UNCOMMITTED | CHANGED : this.differs ? CHANGED : 0;
    return this.#marks | unsaved | (debouncing ? DEBOUNCING : 0);
  }

  /** Whether committing `view` would change nothing. */
  #isCommitted(view: unknown): boolean {
    const { pipeline } = this;
    const { source, committed } = this.#text;
    // Code may have set a value with a stray space, which the user's edit is to remove.
    if (source === undefined && !equal(pipeline.trimmed(this.#value), this.#value)) return equal(view, committed);
    // A framework may put back the text as it was typed, after it was shown formatted.
    const text = pipeline.trimmed(view);
    return equal(text, pipeline.trimmed(committed)) || equal(text, pipeline.trimmed(source));
  }

  #parse(text: unknown): unknown {
    return this.pipeline.parse(text, this.trace && (this.trace.parsed = []));
  }

  /** Text to value. */
  #read(view: unknown): void {
    this.#show(view);
    this.#text.source = view;
    this.#take(this.#parse(view));
  }

  /** Value to text. */
  #write(given: unknown): void {
    const result = this.pipeline.accept(given);
    this.#text.source = undefined;
    this.#show(copy(this.#viewOf(result, given)));
    this.#take(result, given);
  }

  /** What the codec refused is shown as it was given, for the user to mend. */
  #viewOf(result: unknown, given: unknown): unknown {
    return isFailure(result) ? this.pipeline.format(given) || String(given) : this.pipeline.format(result);
  }

  #show(view: unknown, uncommitted?: boolean): void {
    if (this.#text.show(view, uncommitted)) this.parent?.childChanged('viewValue', this);
  }

  #take(result: unknown, given?: unknown): void {
    const failed = isFailure(result);
    const value = failed ? undefined : result;
    this.#refused = failed && this.#text.source === undefined ? given : undefined;
    this.errorStore.setParseError(failed ? toError('parse', result) : undefined);
    this.runner.restart();
    if (equal(value, this.#valueCopy) && equal(value, this.#value)) return;
    this.#valueCopy = copy(value);
    this.#value = value === this.#value ? copy(value) : value;
    this.parent?.childChanged('value', this);
  }
}

export const isField = (node: Node | undefined): node is FieldNode => node?.kind === 'field';
