import { separatorNormalizer, separatorsOf, printedPartsOfType } from './number-marks.js';
import { numberFormat } from './number-printer.js';
import { anyOfPattern, toPlainCharacters } from './text.js';

// Numbers that cover every plural form of every language. Formatting them finds each form of a word such as "dollars".
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 11, 20, 21, 100, 1e6, 0.1, 1.1, 1.5, 2.2, -1];

/** Like `Number(text)`, but gives `NaN` if a digit would be lost, as in `9007199254740993`. */
export function toExactNumber(text: string): number {
  const significantDigits = (numeral: string): string => numeral.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return significantDigits(text) === significantDigits(String(+text)) ? +text : NaN;
}

/**
 * The spellings of a currency that are accepted in every locale. For `USD`: `$`, `US$`, `$US`, `USD $` and the like.
 */
function currencySigns(currency: string): string[] {
  const [narrow, symbol] = (['narrowSymbol', 'symbol'] as const).map((currencyDisplay) =>
    toPlainCharacters(
      printedPartsOfType(numberFormat('en', { style: 'currency', currency, currencyDisplay }), 1, 'currency')[0],
    ),
  );
  // The first two letters of a currency's code are its country's code: `USD` gives the `US` of `US$`.
  const withCountryOrCode = [currency, currency.slice(0, 2)].flatMap((code) =>
    ['', ' '].flatMap((gap) => [code + gap + narrow, narrow + gap + code]),
  );
  return [narrow, symbol, ...withCountryOrCode];
}

/** Returns a function that reads typed text as a number, and gives `NaN` for text that is refused. */
export function numberReader(locale: string | undefined, options: Intl.NumberFormatOptions): (text: string) => number {
  const { style, currency, currencySign, unit, numberingSystem } = options;
  // The text that may stand before or after the digits, such as `%`, `$` or `US dollars`.
  const affixes = ['', style === 'percent' ? '%' : ''];
  if (style === 'currency' && currency) affixes.push(...currencySigns(currency));
  // Amounts that the locale prints with no digits, such as the Arabic word for "two days".
  const amountsInWords = new Map<string, number>();
  let trailingSign = false;

  const displays = {
    currency: ['symbol', 'narrowSymbol', 'code', 'name'].map((currencyDisplay) => ({ currencyDisplay })),
    unit: ['short', 'narrow', 'long'].map((unitDisplay) => ({ unitDisplay })),
  }[style as string] ?? [{}];
  for (const display of displays) {
    const sampleOptions = {
      style,
      currency,
      currencySign,
      unit,
      numberingSystem,
      minimumFractionDigits: 0,
      ...display,
    };
    const format = new Intl.NumberFormat(locale, {
      ...sampleOptions,
      maximumFractionDigits: 1,
    } as Intl.NumberFormatOptions);
    for (const value of PLURAL_SAMPLES) {
      const template = format
        .formatToParts(value)
        .map((part) =>
          /integer|group|decimal|fraction/.test(part.type) ? '#' : /minus/.test(part.type) ? '±' : part.value,
        )
        .join('');
      if (!template.includes('#') && value >= 0) amountsInWords.set(toPlainCharacters(template), value);
      trailingSign ||= /#.*±/.test(template);
      affixes.push(
        ...(currencySign === 'accounting' ? template.replace(/[()]/g, '') : template)
          .split(/[#±]/)
          .map(toPlainCharacters),
      );
    }
  }

  const exponentMarks = [numberingSystem, 'latn'].flatMap((system) =>
    printedPartsOfType(
      numberFormat(locale, { notation: 'scientific', numberingSystem: system }),
      1,
      'exponentSeparator',
    ),
  );
  const affix = anyOfPattern(affixes);
  const sign = ' ?([+-]?) ?';
  const signAfter = trailingSign ? '(?:(?<![.,] ?) ?([+-]))? ?' : '() ?';
  const pattern = new RegExp(
    `^${sign}${affix}${sign}([.,٫]?\\d[^+-]*?)(?:${anyOfPattern(['e', 'E', ...exponentMarks.map(toPlainCharacters)])}([+-]?\\d{1,3}))?${signAfter}${affix}${signAfter}$`,
    // Units are case-sensitive, because Mb and MB differ.
    style === 'unit' ? '' : 'i',
  );
  const readDigits = separatorNormalizer(locale, options);
  const { decimal } = separatorsOf(locale, options);

  return (typed) => {
    // Some countries write a price with no cents as `5,-`, `5.--` or `5:-`.
    let text = toPlainCharacters(typed).replace(/(?<=\d)[.,:] ?--?(?![\d-])/, () => `${decimal}0`);
    if (currencySign === 'accounting') text = text.replace(/^([^(\d]*)\((.*)\)(\D*)$/, '-$1$2$3');
    const match = pattern.exec(text);
    if (!match) return amountsInWords.get(text) ?? NaN;
    const [, first, second, digits, exponent = 0, ...signsAfter] = match;
    const signs = [first, second, ...signsAfter].join('');
    const numeral = readDigits(digits);
    if (!numeral || signs.length > 1) return NaN;
    // Divide a percentage by changing its exponent, because in floating point 0.7 / 100 is not 0.007.
    return toExactNumber(`${signs}${numeral}e${+exponent - (style === 'percent' ? 2 : 0)}`);
  };
}
