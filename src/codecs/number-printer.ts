import { cached } from '../shared/cache.js';

export function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return cached(`number ${locale} ${JSON.stringify(options)}`, () => new Intl.NumberFormat(locale, options));
}

/** Prints in the style of `options`, leaving out those that would lose a digit or the sign. */
export function numberPrinter(
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
): (value: number) => string {
  // A currency's own minimum, unless the options ask for fewer.
  const { minimumFractionDigits = 0 } = numberFormat(locale, options).resolvedOptions();
  const exact = {
    ...options,
    notation: options.notation === 'compact' ? undefined : options.notation,
    signDisplay: options.signDisplay === 'never' ? undefined : options.signDisplay,
    roundingIncrement: undefined,
    roundingPriority: undefined,
    minimumFractionDigits,
    maximumFractionDigits: Math.max(20, minimumFractionDigits),
    maximumSignificantDigits: options.minimumSignificantDigits && 21,
  };
  return (value) => {
    // `Intl` stops at 20 decimals, and a very long text is not read back.
    const fits = Math.abs(value) < 1e21 && +value.toFixed(20) === value;
    const style = fits ? exact : { ...exact, notation: 'scientific' as const };
    const format = numberFormat(locale, style);
    // Arabic and Hebrew have words for one and two of a unit, which drop the sign.
    const hasDigits = style.style !== 'unit' || format.formatToParts(value).some(({ type }) => type === 'integer');
    const text = (hasDigits ? format : numberFormat(locale, { ...style, style: 'decimal' })).format(value);
    // ICU garbles an exponent whose digits are surrogate pairs, as Adlam's are.
    return /\p{Cs}/u.test(text) ? numberPrinter(locale, { ...options, numberingSystem: 'latn' })(value) : text;
  };
}
