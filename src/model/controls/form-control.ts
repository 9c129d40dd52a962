import type { Codec } from '../../shared/codec.js';
import { report } from '../../shared/faults.js';
import type { Untyped } from '../../shared/types.js';
import { copy, isEmpty } from '../../shared/values.js';
import { batch, catchUpLater } from '../batch.js';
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
import { BaseControl, checkOptions } from './base-control.js';
import type { Serialized } from './infer.js';
import { watched } from './watched.js';

type EmptyTest = (value: Untyped) => boolean;
type ChangeListener<T> = (value: T | null | undefined) => void;

export interface FormControlOptions<
  T = string,
  Required extends boolean = boolean,
  Json = unknown,
> extends CommitOptions {
  /** The initial value. */
  value?: T | null;
  /** Installed as the first parser and the first formatter. */
  codec?: Codec<T, Json>;
  parsers?: readonly Parser[];
  formatters?: readonly Formatter[];
  /** A list, or an object by error key. In a list, a built-in validator knows its key, and a function's is its name. */
  validators?:
    | Record<string, Validator<NoInfer<T>> & Presence<Required>>
    | readonly (Validator<NoInfer<T>> & Presence<Required>)[]
    // This has a list read as a tuple, in which `required()` keeps its own type.
    | readonly [];
  asyncValidators?: AsyncValidators<NoInfer<T>> | readonly AsyncValidator<NoInfer<T>>[];
  viewChangeListeners?: readonly ChangeListener<NoInfer<T>>[];
  /** Whether text is trimmed before it is parsed. Default: true. */
  trim?: boolean;
  /** Replaces the test for empty text and values. `null` is always empty, and a boolean never. */
  isEmpty?: EmptyTest;
  disabled?: boolean;
}

/** One input's text, value and state. */
export class FormControl<T = string, Required extends boolean = boolean, Json = unknown>
  extends BaseControl<T | null | undefined, T>
  implements AbstractControl<T | null | undefined, T>
{
  /** For types alone: whether the control has a plain `required()`. */
  declare readonly '~required'?: Required;
  /** For types alone. */
  declare readonly '~field': { value: T; required: Required; json: Json };
  /** @internal */
  declare readonly node: FieldNode;
  #reread?: () => void;

  // The first form keeps `value: null` from being taken for the type.
  constructor(options?: Omit<FormControlOptions<T, Required, Json>, 'value'> & { value?: null });
  constructor(options: FormControlOptions<T, Required, Json>);
  constructor(options: FormControlOptions<T, Required, Json> = {}) {
    super();
    checkOptions(options);
    const { value, codec, parsers, formatters, viewChangeListeners, trim, isEmpty, disabled } = options;
    const steps = { parsers: parsers && [...parsers], formatters: formatters && [...formatters], trim, isEmpty };
    const node = new FieldNode(this, steps, copy(value));
    this.start(node, options);
    if (viewChangeListeners) this.viewChangeListeners = [...viewChangeListeners];
    if (typeof codec === 'function') report(options, 'The codec was not called. Write it as in codec: number().');
    else if (codec) node.pipeline.setCodec(codec);
    batch(() => {
      if (disabled) this.disabled = true;
      // A new node is empty already.
      if (value === undefined) node.startOver();
      else node.reset(value);
    });
  }

  /** The parsed value, valid or not: `null` when the text is empty, `undefined` when it did not parse. */
  get value(): T | null | undefined {
    return this.node.value as T;
  }
  /** Setting an equal value does nothing, so a framework may echo it back while the user types. */
  set value(value: T | null | undefined | '') {
    batch(() => this.node.setValue(value));
  }

  /** What the input holds. Setting it is a user's edit. */
  get viewValue(): Untyped {
    return this.node.capture('viewValue');
  }
  set viewValue(view: unknown) {
    this.setViewValue(view);
  }

  /** Run first to last, each on the last one's result. */
  get parsers(): Parser[] {
    return watched((this.node.pipeline.options.parsers ??= []), () => this.#stepsChanged());
  }
  set parsers(parsers: readonly Parser[]) {
    this.node.pipeline.options.parsers = [...parsers];
    this.#stepsChanged();
  }

  /** Run last to first. */
  get formatters(): Formatter[] {
    return watched((this.node.pipeline.options.formatters ??= []), () => this.#stepsChanged());
  }
  set formatters(formatters: readonly Formatter[]) {
    this.node.pipeline.options.formatters = [...formatters];
    this.#stepsChanged();
  }

  /** Called when a user's edit has changed `value`. */
  get viewChangeListeners(): ChangeListener<T>[] {
    return (this.node.listeners ??= []);
  }
  set viewChangeListeners(listeners: ChangeListener<T>[]) {
    this.node.listeners = listeners as EditListener[];
  }

  get trim(): boolean {
    return this.node.pipeline.options.trim ?? true;
  }
  set trim(trim: boolean) {
    batch(() => this.node.setTrim(trim));
  }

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

  /** A user's edit. It is committed as `updateOn` says. */
  setViewValue(view: unknown): void {
    this.node.edit(view ?? '');
  }

  /** Drops an uncommitted edit. */
  rollbackViewValue(): void {
    batch(() => this.node.showText(this.node.text.committed));
  }

  /** Goes back to the initial value, or to a new initial one: pristine, untouched, with checks cancelled. */
  reset(value?: T | null): void {
    batch(() => this.node.reset(value));
  }

  /** The serialized value, safe to post. */
  toJSON(): Serialized<T, Json> | null {
    return this.node.toJSON() as Serialized<T, Json>;
  }

  #stepsChanged(): void {
    catchUpLater((this.#reread ??= () => this.node.reread()));
  }
}
