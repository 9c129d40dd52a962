import type { Codec } from '../shared/codec.js';
import { attempt, report } from '../shared/faults.js';
import { invalid, isFailure, type Invalid } from '../shared/results.js';
import { equal, isEmpty, membersOf, toJSON, trimText } from '../shared/values.js';
import { asAuthor } from './batch.js';
import type { SettingsSource } from './settings.js';
import type { Formatter, Parser } from './types.js';

export interface PipelineOptions {
  parsers?: Parser[];
  formatters?: Formatter[];
  trim?: boolean;
  isEmpty?(value: unknown): boolean;
}

const NO_STEPS: readonly never[] = [];

const isNotAValue = (value: unknown): boolean => Number.isNaN(value instanceof Date ? +value : value);

/** `steps` with `next` in the place of `last`, or else at the start. */
function swapStep<Step>(steps: Step[] = [], last?: Step, next?: Step): Step[] {
  if (last && next && steps.includes(last)) return steps.map((step) => (step === last ? next : step));
  return [...(next ? [next] : []), ...steps.filter((step) => step !== last)];
}

/**
 * Turns text into a value, and a value into text. It keeps no text or value itself.
 * A failure may stand for text that the browser will not reveal, as with `1-2` in a number input.
 */
export class Pipeline {
  readonly #settings: SettingsSource;
  #codec?: Codec<unknown>;

  constructor(
    settings: SettingsSource,
    /** The author's, who may change them at any time. */
    readonly options: PipelineOptions,
  ) {
    this.#settings = settings;
  }

  get codec(): Codec<unknown> | undefined {
    return this.#codec;
  }

  /** Makes a codec the first parser and the first formatter, or puts it in the place of the last codec. */
  setCodec(codec?: Codec<unknown>): void {
    const { options } = this;
    options.parsers = swapStep(options.parsers, this.#codec?.parse, codec?.parse);
    options.formatters = swapStep(options.formatters, this.#codec?.format, codec?.format);
    this.#codec = codec;
  }

  trimmed(view: unknown): unknown {
    return typeof view === 'string' && this.options.trim !== false ? trimText(view) : view;
  }

  isBlank(value: unknown): boolean {
    if (value == null || typeof value === 'boolean') return value == null;
    const text = this.trimmed(value);
    const test = this.options.isEmpty;
    return (test && attempt(this, 'isEmpty', () => test(text))) ?? isEmpty(text);
  }

  /** Runs the parsers, first to last. Gives the value or a failure, and adds each parser's result to `results`. */
  parse(text: unknown, results?: unknown[]): unknown {
    let value = this.trimmed(text);
    for (const parser of this.options.parsers ?? NO_STEPS) {
      if (isFailure(value) || this.isBlank(value)) break;
      try {
        value = this.#applyParser(parser, value);
      } catch (cause) {
        if (!isFailure(cause)) report(this, 'A parser threw.', cause);
        value = isFailure(cause) ? cause : { ...invalid(), cause };
      }
      // `Number` and `new Date` have their own ways to say that they could not read the text.
      if (value === undefined || isNotAValue(value)) value = invalid();
      results?.push(value);
    }
    return !isFailure(value) && !Array.isArray(value) && this.isBlank(value) ? null : value;
  }

  /** Runs the formatters, last to first. Gives what the input should hold. */
  format(value: unknown): unknown {
    const codec = this.#codec;
    const settings = this.#settings;
    const { formatters } = this.options;
    const step = (input: unknown, formatter: Formatter): unknown => {
      if (input == null) return input;
      if (formatter !== codec?.format) return formatter(input);
      if (settings.setting('serialized')) return codec.serialize(input);
      const text = codec.format(input, settings.setting('locale'));
      return settings.setting('display')?.(text) ?? text;
    };
    const view = formatters && attempt(this, 'A formatter', () => formatters.reduceRight(step, value) ?? '');
    const shown = view ?? value ?? '';
    return typeof shown === 'number' ? String(shown) : shown;
  }

  serialize(value: unknown): unknown {
    const codec = this.#codec;
    const json = codec && value != null ? attempt(this, 'A codec', () => codec.serialize(value)) : undefined;
    return json === undefined ? toJSON(value) : json;
  }

  /** The value that code means by `given`, which may be its JSON. A failure, if the codec has no such value. */
  accept(given: unknown): unknown {
    if (given == null || given === '' || isNotAValue(given)) return null;
    const codec = this.#codec;
    if (!codec || given instanceof Date) return given;
    const tried = (read: () => unknown): unknown => {
      try {
        return read();
      } catch {
        // The codec was handed something that is not of its kind.
        return undefined;
      }
    };
    if (
      equal(
        tried(() => codec.deserialize(codec.serialize(given))),
        given,
      )
    )
      return given;
    // JSON holds no instance of a class, and a formatter of the author's means that the value is not the codec's own.
    const isJson = [String, Number, Boolean, Array, Object].includes(membersOf(given).constructor as never);
    const read = isJson ? tried(() => codec.deserialize(given)) : undefined;
    if (isFailure(read)) return this.options.formatters!.length > 1 ? given : (read as Invalid);
    return read == null || (typeof read === 'string' && typeof given === 'string') ? given : read;
  }

  #applyParser(parser: Parser, input: unknown): unknown {
    const codec = this.#codec;
    if (parser !== codec?.parse) return asAuthor(() => parser(input));
    if (this.#settings.setting('serialized')) return codec.deserialize(input);
    return codec.parse(input as string, this.#settings.setting('locale'));
  }
}
