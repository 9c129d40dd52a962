import type { Codec } from '../../shared/codec.js';
import { logErrorOnce } from '../../shared/faults.js';
import type { Untyped } from '../../shared/types.js';
import { copy, isEmpty } from '../../shared/values.js';
import { batch, runInNextBatch } from '../batch.js';
import { FieldNode, type EditListener } from '../nodes/field.js';
import type {
  AbstractControl,
  AsyncValidator,
  AsyncValidators,
  CommitOptions,
  Formatter,
  Parser,
  Presence,
  Validator,
} from '../types.js';
import { BaseControl, assertOptionsObject } from './base-control.js';
import type { Serialized } from './infer.js';
import { watchMutations } from './watched.js';

type EmptyTest = (value: Untyped) => boolean;
type ChangeListener<T> = (value: T | null | undefined) => void;

/** The options of `new FormControl()`. */
export interface FormControlOptions<
  T = string,
  Required extends boolean = boolean,
  Json = unknown,
> extends CommitOptions {
  /**
   * The initial value. Default: `null`. Give a checkbox `false`, and a set of checkboxes `[]`.
   *
   * With a number or a `Date` here and no codec, a page and `validateData` read `1234.5` or `2031-03-27`. For text in
   * the person's own language, give a `codec`.
   */
  value?: T | null;
  /**
   * Reads text as a value and prints it, as `date()` and `number()` do. Its `parse` and `format` become the first of
   * `parsers` and `formatters`.
   */
  codec?: Codec<T, Json>;
  /**
   * Your own steps from text to value. They run first to last, each on the result of the one before. To refuse the
   * text, return `undefined`, `invalid(message)`, `NaN` or an Invalid Date, or throw. Empty text skips them.
   */
  parsers?: readonly Parser[];
  /** Your own steps from value to text. They run last to first. `null` skips them. */
  formatters?: readonly Formatter[];
  /**
   * The rules, as a list or as an object by error key. All of them run. Each returns `true` to pass, and `false`, a
   * message or `invalid()` to fail. Text that did not parse reaches no rule, and an empty value skips each rule that
   * lacks `onEmpty`.
   *
   * In a list, a built-in validator knows its key, a function's key is its name, and a nameless function throws. A
   * second rule of one name is numbered, as `pattern2`. A minifier changes a function's name, so give an object if your
   * code or your messages use the key.
   */
  validators?:
    | Record<string, Validator<NoInfer<T>> & Presence<Required>>
    | readonly (Validator<NoInfer<T>> & Presence<Required>)[]
    // This makes TypeScript infer a list as a tuple, so that `required()` keeps its own type among the other rules.
    | readonly [];
  /**
   * Rules that answer later, as a list or by error key. They start together, once all of `validators` pass, and the
   * control is pending until they answer. `AsyncValidator` says what each result means.
   */
  asyncValidators?: AsyncValidators<NoInfer<T>> | readonly AsyncValidator<NoInfer<T>>[];
  /** Called when a person's committed edit has changed `value`. Setting `value` does not call them. */
  viewChangeListeners?: readonly ChangeListener<NoInfer<T>>[];
  /**
   * Whether spaces around the text are dropped before parsing. Default: true. A page never trims the values of options,
   * radios, checkboxes and hidden inputs, so on a server give their controls `false`.
   */
  trim?: boolean;
  /**
   * Replaces the test for empty text and values. By default `''`, `null`, `undefined` and `[]` are empty. Whatever the
   * test says, `null` is always empty, and a boolean never is.
   */
  isEmpty?: EmptyTest;
  /** Whether the control starts disabled. A disabled control is not validated, and is left out of its group's value. */
  disabled?: boolean;
}

/**
 * One input's text, the value that it means, and its errors. A committed edit runs the parsers, then the validators,
 * then all the async validators at once. A value that code sets runs the formatters and the validators. The state is
 * right on the line after a call, and no DOM is needed.
 *
 * `T` comes from the codec, the initial value or a type argument, and is otherwise `string`. An empty array needs its
 * type stated. A type argument converts nothing and checks nothing: only a codec or a parser turns text into a number.
 * If you give `T`, also give `true` for a required control, as in `FormControl<'a' | 'b', true>`.
 * That control still takes any text, until you add `pattern('a|b')`.
 *
 * When a parser, formatter, validator or listener throws, the console shows the error once, and the form stays usable.
 *
 * @example
 * ```ts
 * const age = new FormControl({ codec: number(), validators: [required(), min(18)] });
 * age.setViewValue('12');
 * age.value; // => 12
 * Object.keys(age.errors); // => ['min']
 * age.value = 30;
 * age.viewValue; // => '30'
 * age.status; // => 'valid'
 * ```
 */
export class FormControl<T = string, Required extends boolean = boolean, Json = unknown>
  extends BaseControl<T | null | undefined, T>
  implements AbstractControl<T | null | undefined, T>
{
  /** Tells TypeScript whether the control is always required. It does not exist at run time. */
  declare readonly '~required'?: Required;
  /** Carries the control's types for TypeScript. It does not exist at run time. */
  declare readonly '~field': { value: T; required: Required; json: Json };
  /** @internal */
  declare readonly node: FieldNode;
  #reparseTask?: () => void;

  // Without this first overload, `{ value: null }` would make TypeScript infer `T` as `null`.
  constructor(options?: Omit<FormControlOptions<T, Required, Json>, 'value'> & { value?: null });
  constructor(options: FormControlOptions<T, Required, Json>);
  constructor(options: FormControlOptions<T, Required, Json> = {}) {
    super();
    assertOptionsObject(options);
    const { value, codec, parsers, formatters, viewChangeListeners, trim, isEmpty, disabled } = options;
    const pipelineOptions = {
      parsers: parsers && [...parsers],
      formatters: formatters && [...formatters],
      trim,
      isEmpty,
    };
    const node = new FieldNode(this, pipelineOptions, copy(value));
    this.init(node, options);
    if (viewChangeListeners) this.viewChangeListeners = [...viewChangeListeners];
    if (typeof codec === 'function') logErrorOnce(options, 'The codec was not called. Write it as in codec: number().');
    else if (codec) node.pipeline.setCodec(codec);
    batch(() => {
      if (disabled) this.disabled = true;
      // With no initial value there is nothing to format, since a new node starts empty.
      if (value === undefined) node.resetSharedState();
      else node.reset(value);
    });
  }

  /**
   * The parsed value, valid or not. It is `null` when the text is empty, and `undefined` when the text did not parse. A
   * set with nothing chosen is `[]`.
   *
   * Setting it drops any edit, runs the formatters and validates. It runs no parser and no listener, and does not make
   * the control dirty.
   * - An equal value does nothing, so a framework may echo the value back while the person types.
   * - `''`, `NaN` and an Invalid Date become `null`.
   * - The codec reads a serialized value, such as `'2031-03-05'`. One that it cannot read is a `parse` error.
   */
  get value(): T | null | undefined {
    return this.node.value as T;
  }
  set value(value: T | null | undefined | '') {
    batch(() => this.node.setValue(value));
  }

  /** The text that the input holds. Setting it is the same as `setViewValue()`. */
  get viewValue(): Untyped {
    return this.node.capture('viewValue');
  }
  set viewValue(view: unknown) {
    this.setViewValue(view);
  }

  /**
   * The steps from text to value, run first to last. Change the list in place or assign one: the control catches up by
   * the next microtask. A codec's parser is the first in the list, and assigning a list removes it, so prefer `push` or
   * `unshift`.
   */
  get parsers(): Parser[] {
    return watchMutations((this.node.pipeline.options.parsers ??= []), () => this.#reparseInNextBatch());
  }
  set parsers(parsers: readonly Parser[]) {
    this.node.pipeline.options.parsers = [...parsers];
    this.#reparseInNextBatch();
  }

  /**
   * The steps from value to text, run last to first. Change them as you would `parsers`. A codec's formatter is the
   * first in the list, and assigning a list removes it.
   */
  get formatters(): Formatter[] {
    return watchMutations((this.node.pipeline.options.formatters ??= []), () => this.#reparseInNextBatch());
  }
  set formatters(formatters: readonly Formatter[]) {
    this.node.pipeline.options.formatters = [...formatters];
    this.#reparseInNextBatch();
  }

  /** Called when a person's committed edit has changed `value`. */
  get viewChangeListeners(): ChangeListener<T>[] {
    return (this.node.listeners ??= []);
  }
  set viewChangeListeners(listeners: ChangeListener<T>[]) {
    this.node.listeners = listeners as EditListener[];
  }

  /** Whether spaces around the text are dropped before parsing. Default: true. */
  get trim(): boolean {
    return this.node.pipeline.options.trim ?? true;
  }
  set trim(trim: boolean) {
    batch(() => this.node.setTrim(trim));
  }

  /**
   * The test for empty text and values. An empty control skips its parsers, and each validator that lacks `onEmpty`.
   */
  get isEmpty(): EmptyTest {
    return this.node.pipeline.options.isEmpty ?? isEmpty;
  }
  set isEmpty(test: EmptyTest) {
    this.node.pipeline.options.isEmpty = test;
    batch(() => {
      this.node.reread();
      this.node.runner.revalidate();
    });
  }

  /**
   * Changes the text, as a person's edit does. `viewValue` changes at once, and the edit is committed as `updateOn`
   * says.
   */
  setViewValue(view: unknown): void {
    this.node.edit(view ?? '');
  }

  /** Drops an uncommitted edit, and shows the last committed text again. */
  rollbackViewValue(): void {
    batch(() => this.node.showText(this.node.text.committed));
  }

  /**
   * Goes back to the initial value, or makes `value` the initial value. The control is then pristine and untouched, and
   * its running checks are cancelled.
   */
  reset(value?: T | null): void {
    batch(() => this.node.reset(value));
  }

  /**
   * The serialized value, safe to post. A day gives `'2031-03-05'`. Empty text and text that did not parse give `null`.
   */
  toJSON(): Serialized<T, Json> | null {
    return this.node.toJSON() as Serialized<T, Json>;
  }

  #reparseInNextBatch(): void {
    runInNextBatch((this.#reparseTask ??= () => this.node.reread()));
  }
}
