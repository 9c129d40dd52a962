import { cached } from '../shared/cache.js';
import type { Invalid } from '../shared/results.js';
import type { Codec } from '../shared/codec.js';
import { localeChooser, refuse } from './locale.js';
import { marksOf } from './number-marks.js';
import { numberFormat, numberPrinter } from './number-printer.js';
import { numberReader } from './number-reader.js';
import { MAX_LENGTH, textOrNothing } from './text.js';
import { readWireNumber } from './wire.js';

export interface NumberOptions extends Intl.NumberFormatOptions {
  /** Default: the page's or the request's, else the runtime's. */
  locale?: string;
  /** Refuse a fraction. */
  integer?: boolean;
  /** Refuse more decimals than this. */
  decimals?: number;
}

/** How many decimals a number has when it is written out: 2 for 0.25, and 7 for 1e-7. */
function decimalsOf(value: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  return (mantissa.split('.')[1]?.length ?? 0) - +exponent;
}

/** Reads text as a finite number. The options of `Intl.NumberFormat` style it, but never round it. */
export function number({ locale: own, integer, ...options }: NumberOptions = {}): Codec<number> {
  const { decimals } = options;
  if (decimals !== undefined && !(Number.isInteger(decimals) && decimals >= 0 && decimals <= 20)) {
    throw new RangeError(`Unusable decimals "${decimals}". Use a whole number from 0 to 20.`);
  }
  const isWhole = integer || decimals === 0;
  // Money is padded to its cents, but not to more decimals than may be typed.
  if (decimals !== undefined || (integer && options.currency && !options.style)) {
    options.maximumFractionDigits ??= Math.max(isWhole ? 0 : decimals!, options.minimumFractionDigits ?? 0);
  }
  if (options.currency) options.style ??= 'currency';
  const isPercent = options.style === 'percent';
  const choose = localeChooser(own);
  const id = JSON.stringify(options);
  // Options that `Intl` refuses should throw here, not at the first keystroke.
  if (id !== '{}') numberFormat(own || undefined, options);

  const example = isPercent ? (isWhole ? 1 : 0.125) : isWhole ? 1234 : 1234.5;
  const print = (value: number, locale?: string): string =>
    cached(`printer ${locale} ${id}`, () => numberPrinter(locale, options))(value);

  function check(
    input: unknown,
    read: (text: string) => number,
    show: () => string,
    locale?: string,
  ): number | Invalid {
    const value = typeof input === 'string' && input.length <= MAX_LENGTH ? read(input) : input;
    if (typeof value === 'number' && (integer ? Number.isInteger(value) : isFinite(value))) {
      if (decimals === undefined || decimalsOf(value) - (isPercent ? 2 : 0) <= decimals) return value;
      if (decimals) return refuse('parse.decimals', { max: decimals }, locale);
    }
    return refuse(isWhole ? 'parse.integer' : 'parse.number', { example: show() }, locale);
  }

  return {
    parse(text, page) {
      const locale = choose(page);
      const read = cached(`reader ${locale} ${id}`, () => numberReader(locale, options));
      return check(text, read, () => print(example, locale), locale);
    },
    format: (value, page) => (Number.isFinite(value) ? print(value, choose(page)) : textOrNothing(value)),
    plain(value, page) {
      if (!Number.isFinite(value)) return textOrNothing(value);
      const locale = choose(page);
      const { decimal } = cached(`marks ${locale} ${id}`, () => marksOf(locale, options));
      // A percentage keeps its sign, or 0.125 would be stored as 12.5.
      const style = isPercent ? 'percent' : 'decimal';
      return numberPrinter('en', { style, useGrouping: false })(value).split('.').join(decimal);
    },
    serialize: (value) => value,
    deserialize: (data) => check(data, readWireNumber, () => String(example), own),
  };
}
