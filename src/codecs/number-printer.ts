import { cachedIntl } from '../shared/cache.js';

export function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return cachedIntl(Intl.NumberFormat, locale, options);
}

/**
 * Returns a function that formats a number with `options`, but ignores any option that would round it or hide its sign.
 */
export function numberPrinter(
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
): (value: number) => string {
  // Keep a currency's usual decimals, such as the two in `$5.00`, unless the options ask for fewer.
  const { minimumFractionDigits = 0 } = numberFormat(locale, options).resolvedOptions();
  const unroundedOptions = {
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
    // Use an exponent for extreme numbers: `Intl` prints at most 20 decimals, and `parse` refuses very long text.
    const needsNoExponent = Math.abs(value) < 1e21 && +value.toFixed(20) === value;
    const style = needsNoExponent ? unroundedOptions : { ...unroundedOptions, notation: 'scientific' as const };
    const format = numberFormat(locale, style);
    // Arabic and Hebrew print one or two of a unit as a word, with no digits and no sign. Print the bare number then.
    const hasDigits = style.style !== 'unit' || format.formatToParts(value).some(({ type }) => type === 'integer');
    const text = (hasDigits ? format : numberFormat(locale, { ...style, style: 'decimal' })).format(value);
    // `Intl` garbles an exponent in scripts such as Adlam, whose digits are surrogate pairs. Use Latin digits then.
    return /\p{Cs}/u.test(text) ? numberPrinter(locale, { ...options, numberingSystem: 'latn' })(value) : text;
  };
}
