import type { Codec } from '../shared/codec.js';
import { runAndLogErrors, logErrorOnce } from '../shared/faults.js';
import { invalid, isFailure, type Invalid } from '../shared/results.js';
import { equal, isEmpty, asPropertyBag, toJSON, trimText } from '../shared/values.js';
import { withNewControlsValidatedAtOnce } from './batch.js';
import type { Node } from './nodes/node.js';
import type { Formatter, Parser } from './types.js';

export interface PipelineOptions {
  parsers?: Parser[];
  formatters?: Formatter[];
  trim?: boolean;
  isEmpty?(value: unknown): boolean;
}

const NO_PARSERS: readonly never[] = [];

const isNaNOrInvalidDate = (value: unknown): boolean => Number.isNaN(value instanceof Date ? +value : value);

/**
 * Returns `steps` with the old codec's step replaced by the new codec's. If the old step is absent, the new one goes
 * first.
 */
function replaceCodecStep<Step>(steps: Step[] = [], last?: Step, next?: Step): Step[] {
  if (last && next && steps.includes(last)) return steps.map((step) => (step === last ? next : step));
  return [...(next ? [next] : []), ...steps.filter((step) => step !== last)];
}

/**
 * Turns text into a value, and a value into text. The `FieldNode` stores both, and the pipeline stores neither.
 *
 * The "text" may already be a failure: a number input that holds `1-2` says that it is invalid, but hides its text.
 */
export class Pipeline {
  readonly #node: Node;
  #codec?: Codec<unknown>;

  constructor(
    node: Node,
    /** The author's parsers, formatters and options. The author may change them at any time. */
    readonly options: PipelineOptions,
  ) {
    this.#node = node;
  }

  get codec(): Codec<unknown> | undefined {
    return this.#codec;
  }

  /** Installs a codec's `parse` and `format` as the first parser and formatter, or in place of the previous codec's. */
  setCodec(codec?: Codec<unknown>): void {
    const { options } = this;
    options.parsers = replaceCodecStep(options.parsers, this.#codec?.parse, codec?.parse);
    options.formatters = replaceCodecStep(options.formatters, this.#codec?.format, codec?.format);
    this.#codec = codec;
  }

  trimmed(view: unknown): unknown {
    return typeof view === 'string' && this.options.trim !== false ? trimText(view) : view;
  }

  isBlank(value: unknown): boolean {
    if (value == null || typeof value === 'boolean') return value == null;
    const text = this.trimmed(value);
    const test = this.options.isEmpty;
    return (test && runAndLogErrors(this, 'isEmpty', () => test(text))) ?? isEmpty(text);
  }

  /**
   * Runs the parsers, first to last, and returns the value or a failure. `results` collects each step for the
   * inspector.
   */
  parse(text: unknown, results?: unknown[]): unknown {
    let value = this.trimmed(text);
    for (const parser of this.options.parsers ?? NO_PARSERS) {
      if (isFailure(value) || this.isBlank(value)) break;
      try {
        value = this.#applyParser(parser, value);
      } catch (cause) {
        if (!isFailure(cause)) logErrorOnce(this, 'A parser threw.', cause);
        value = isFailure(cause) ? cause : { ...invalid(), cause };
      }
      // `Number('x')` gives `NaN`, and `new Date('x')` an Invalid Date. Both mean that the text did not parse.
      if (value === undefined || isNaNOrInvalidDate(value)) value = invalid();
      results?.push(value);
    }
    return !isFailure(value) && !Array.isArray(value) && this.isBlank(value) ? null : value;
  }

  /** Runs the formatters, last to first, and returns the text for the input. */
  format(value: unknown): unknown {
    const codec = this.#codec;
    const node = this.#node;
    const { formatters } = this.options;
    const step = (input: unknown, formatter: Formatter): unknown => {
      if (input == null) return input;
      if (formatter !== codec?.format) return formatter(input);
      if (node.setting('serialized')) return codec.serialize(input);
      const text = codec.format(input, node.setting('locale'));
      return node.setting('display')?.(text) ?? text;
    };
    const view = formatters && runAndLogErrors(this, 'A formatter', () => formatters.reduceRight(step, value) ?? '');
    const shown = view ?? value ?? '';
    return typeof shown === 'number' ? String(shown) : shown;
  }

  serialize(value: unknown): unknown {
    const codec = this.#codec;
    const json = codec && value != null ? runAndLogErrors(this, 'A codec', () => codec.serialize(value)) : undefined;
    return json === undefined ? toJSON(value) : json;
  }

  /**
   * Turns what code has assigned into the control's value. For a date codec, both a `Date` and `'2031-03-05'` give a
   * `Date`. Returns a failure if the codec cannot read `given`.
   */
  deserialize(given: unknown): unknown {
    if (given == null || given === '' || isNaNOrInvalidDate(given)) return null;
    const codec = this.#codec;
    if (!codec || given instanceof Date) return given;
    const orUndefined = (read: () => unknown): unknown => {
      try {
        return read();
      } catch {
        // An author's codec may throw on a value of the wrong type. That only means that it cannot read the value.
        return undefined;
      }
    };
    // What survives being serialized and read back is already a value of the codec's type.
    if (
      equal(
        orUndefined(() => codec.deserialize(codec.serialize(given))),
        given,
      )
    )
      return given;
    // Only JSON's own types can be a serialized value, so an instance of a class is kept as it is.
    const isJson = [String, Number, Boolean, Array, Object].includes(asPropertyBag(given).constructor as never);
    const read = isJson ? orUndefined(() => codec.deserialize(given)) : undefined;
    // If the author has added a formatter, the value may rightly be of a type that the codec does not know.
    if (isFailure(read)) return this.options.formatters!.length > 1 ? given : (read as Invalid);
    return read == null || (typeof read === 'string' && typeof given === 'string') ? given : read;
  }

  #applyParser(parser: Parser, input: unknown): unknown {
    const codec = this.#codec;
    if (parser !== codec?.parse) return withNewControlsValidatedAtOnce(() => parser(input));
    if (this.#node.setting('serialized')) return codec.deserialize(input);
    return codec.parse(input as string, this.#node.setting('locale'));
  }
}
