import { fromSharedCache } from '../shared/cache.js';
import type { Invalid } from '../shared/results.js';
import type { Codec } from '../shared/codec.js';
import { localeChooser, parseFailure } from './locale.js';
import { separatorsOf } from './number-marks.js';
import { numberFormat, numberPrinter } from './number-printer.js';
import { numberReader } from './number-reader.js';
import { MAX_TEXT_LENGTH, stringOrEmpty } from './text.js';
import { readHtmlNumber } from './wire.js';

export interface NumberOptions extends Intl.NumberFormatOptions {
  /**
   * Gives the decimal mark and the grouping. A malformed tag throws at once. The default is the nearest `lang` on the
   * page, or the `locale` given to `validateData`, or else the runtime's.
   */
  locale?: string;
  /** Refuses a fraction. */
  integer?: boolean;
  /** Refuses more decimals than this, from 0 to 20. Trailing zeros do not count. */
  decimals?: number;
}

/** How many decimals a number has when it is written out: 2 for 0.25, and 7 for 1e-7. */
function decimalsOf(value: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  return (mantissa.split('.')[1]?.length ?? 0) - +exponent;
}

/**
 * Makes a codec that reads text as a finite number. It also takes the options of `Intl.NumberFormat`.
 *
 * - In `en`, `1,234.5`, `1 234.5` and `1e3` are read. `4,50`, `0,500` and `1.234,56` are refused, since a comma may
 *   only group thousands.
 * - In `de`, `1.234` is 1234 and `12,-` is 12, and `1.5` is refused.
 * - In `fr`, `1.5` is read, since French has no other use for the point. `1.234` is refused, since it could be 1234.
 * - With `currency: 'USD'`, it prints `$5.00`, and reads `5`, `$5`, `US$5`, `5 USD` and `5 US dollars`. With
 *   `currencySign: 'accounting'`, `($5)` is -5. With `style: 'percent'`, both `12%` and `12` are 0.12.
 * - Digits of any script, full-width forms, any space or dash, and invisible direction marks are accepted.
 * - `12abc`, `5k`, `1.2K`, `5²`, `0x10`, numbers in words, another currency's or unit's sign, and text over 200
 *   characters are refused. So is `9007199254740993`, which would lose a digit.
 *
 * Nothing is rounded: 0.125 dollars is printed as `$0.125`. So maximum digits, rounding increments, compact notation
 * and `signDisplay: 'never'` are ignored. From 10²¹, and beyond 20 decimals, the text has an exponent.
 *
 * A German field that shows `1.234,50 €` posts `1234,5`: the locale's decimal mark, with no grouping, currency or unit.
 * A percentage keeps its `%`. The serialized value is the number, and `deserialize` also takes `'-.8'` and `'1E+3'`.
 *
 * @example
 * ```ts
 * const price = new FormControl({ codec: number({ locale: 'de', currency: 'EUR', decimals: 2 }) });
 * price.setViewValue('1.234,5 €');
 * price.value; // => 1234.5
 * price.setViewValue('1.5');
 * price.value; // => undefined
 * ```
 */
export function number({ locale: own, integer, ...options }: NumberOptions = {}): Codec<number> {
  const { decimals } = options;
  if (decimals !== undefined && !(Number.isInteger(decimals) && decimals >= 0 && decimals <= 20)) {
    throw new RangeError(`Unusable decimals "${decimals}". Use a whole number from 0 to 20.`);
  }
  const isInteger = integer || decimals === 0;
  // `Intl` pads money to `$5.00`. Do not let it pad to more decimals than the person may type.
  if (decimals !== undefined || (integer && options.currency && !options.style)) {
    options.maximumFractionDigits ??= Math.max(isInteger ? 0 : decimals!, options.minimumFractionDigits ?? 0);
  }
  if (options.currency) options.style ??= 'currency';
  const isPercent = options.style === 'percent';
  const chooseLocale = localeChooser(own);
  const optionsKey = JSON.stringify(options);
  // Build a formatter now, so that options that `Intl` refuses throw here, and not at the first keystroke.
  if (optionsKey !== '{}') numberFormat(own || undefined, options);

  const example = isPercent ? (isInteger ? 1 : 0.125) : isInteger ? 1234 : 1234.5;
  const print = (value: number, locale?: string): string =>
    fromSharedCache(`printer ${locale} ${optionsKey}`, () => numberPrinter(locale, options))(value);

  function readAndCheck(
    input: unknown,
    read: (text: string) => number,
    printExample: () => string,
    locale?: string,
  ): number | Invalid {
    const value = typeof input === 'string' && input.length <= MAX_TEXT_LENGTH ? read(input) : input;
    if (typeof value === 'number' && (integer ? Number.isInteger(value) : isFinite(value))) {
      if (decimals === undefined || decimalsOf(value) - (isPercent ? 2 : 0) <= decimals) return value;
      if (decimals) return parseFailure('parse.decimals', { max: decimals }, locale);
    }
    return parseFailure(isInteger ? 'parse.integer' : 'parse.number', { example: printExample() }, locale);
  }

  return {
    parse(text, pageLocale) {
      const locale = chooseLocale(pageLocale);
      const read = fromSharedCache(`reader ${locale} ${optionsKey}`, () => numberReader(locale, options));
      return readAndCheck(text, read, () => print(example, locale), locale);
    },
    format: (value, pageLocale) =>
      Number.isFinite(value) ? print(value, chooseLocale(pageLocale)) : stringOrEmpty(value),
    plain(value, pageLocale) {
      if (!Number.isFinite(value)) return stringOrEmpty(value);
      const locale = chooseLocale(pageLocale);
      const { decimal } = fromSharedCache(`marks ${locale} ${optionsKey}`, () => separatorsOf(locale, options));
      // A percentage keeps its `%`. Otherwise a server would store 12.5 for the value 0.125.
      const style = isPercent ? 'percent' : 'decimal';
      return numberPrinter('en', { style, useGrouping: false })(value).split('.').join(decimal);
    },
    serialize: (value) => value,
    deserialize: (data) => readAndCheck(data, readHtmlNumber, () => String(example), own),
  };
}
