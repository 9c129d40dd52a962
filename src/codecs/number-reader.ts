import { digitsReader, marksOf, partsOf } from './number-marks.js';
import { numberFormat } from './number-printer.js';
import { anyOf, plain } from './text.js';

// Numbers that cover every plural form of every language. Formatting them finds each form of a word such as "dollars".
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 11, 20, 21, 100, 1e6, 0.1, 1.1, 1.5, 2.2, -1];

/** Like `Number(text)`, but gives `NaN` if a digit would be lost, as in `9007199254740993`. */
export function exactly(text: string): number {
  const digits = (numeral: string): string => numeral.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return digits(text) === digits(String(+text)) ? +text : NaN;
}

/**
 * The spellings of a currency that are accepted in every locale. For `USD`: `$`, `US$`, `$US`, `USD $` and the like.
 */
function currencySigns(currency: string): string[] {
  const [narrow, symbol] = (['narrowSymbol', 'symbol'] as const).map((currencyDisplay) =>
    plain(partsOf(numberFormat('en', { style: 'currency', currency, currencyDisplay }), 1, 'currency')[0]),
  );
  // The first two letters of a currency's code are its country's code: `USD` gives the `US` of `US$`.
  const joined = [currency, currency.slice(0, 2)].flatMap((code) =>
    ['', ' '].flatMap((gap) => [code + gap + narrow, narrow + gap + code]),
  );
  return [narrow, symbol, ...joined];
}

/** Returns a function that reads typed text as a number, and gives `NaN` for text that is refused. */
export function numberReader(locale: string | undefined, options: Intl.NumberFormatOptions): (text: string) => number {
  const { style, currency, currencySign, unit, numberingSystem } = options;
  // The text that may stand before or after the digits, such as `%`, `$` or `US dollars`.
  const affixes = ['', style === 'percent' ? '%' : ''];
  if (style === 'currency' && currency) affixes.push(...currencySigns(currency));
  // Amounts that the locale prints with no digits, such as the Arabic word for "two days".
  const wordsOnly = new Map<string, number>();
  let trailingSign = false;

  const displays = {
    currency: ['symbol', 'narrowSymbol', 'code', 'name'].map((currencyDisplay) => ({ currencyDisplay })),
    unit: ['short', 'narrow', 'long'].map((unitDisplay) => ({ unitDisplay })),
  }[style as string] ?? [{}];
  for (const display of displays) {
    const sampled = { style, currency, currencySign, unit, numberingSystem, minimumFractionDigits: 0, ...display };
    const format = new Intl.NumberFormat(locale, { ...sampled, maximumFractionDigits: 1 } as Intl.NumberFormatOptions);
    for (const value of PLURAL_SAMPLES) {
      const shape = format
        .formatToParts(value)
        .map((part) =>
          /integer|group|decimal|fraction/.test(part.type) ? '#' : /minus/.test(part.type) ? '±' : part.value,
        )
        .join('');
      if (!shape.includes('#') && value >= 0) wordsOnly.set(plain(shape), value);
      trailingSign ||= /#.*±/.test(shape);
      affixes.push(...(currencySign === 'accounting' ? shape.replace(/[()]/g, '') : shape).split(/[#±]/).map(plain));
    }
  }

  const times = [numberingSystem, 'latn'].flatMap((system) =>
    partsOf(numberFormat(locale, { notation: 'scientific', numberingSystem: system }), 1, 'exponentSeparator'),
  );
  const affix = anyOf(affixes);
  const sign = ' ?([+-]?) ?';
  const lateSign = trailingSign ? '(?:(?<![.,] ?) ?([+-]))? ?' : '() ?';
  const pattern = new RegExp(
    `^${sign}${affix}${sign}([.,٫]?\\d[^+-]*?)(?:${anyOf(['e', 'E', ...times.map(plain)])}([+-]?\\d{1,3}))?${lateSign}${affix}${lateSign}$`,
    // Units are case-sensitive, because Mb and MB differ.
    style === 'unit' ? '' : 'i',
  );
  const readDigits = digitsReader(locale, options);
  const { decimal } = marksOf(locale, options);

  return (typed) => {
    // Some countries write a price with no cents as `5,-`, `5.--` or `5:-`.
    let text = plain(typed).replace(/(?<=\d)[.,:] ?--?(?![\d-])/, () => `${decimal}0`);
    if (currencySign === 'accounting') text = text.replace(/^([^(\d]*)\((.*)\)(\D*)$/, '-$1$2$3');
    const match = pattern.exec(text);
    if (!match) return wordsOnly.get(text) ?? NaN;
    const [, first, second, digits, exponent = 0, ...late] = match;
    const signs = [first, second, ...late].join('');
    const numeral = readDigits(digits);
    if (!numeral || signs.length > 1) return NaN;
    // Divide a percentage by changing its exponent, because in floating point 0.7 / 100 is not 0.007.
    return exactly(`${signs}${numeral}e${+exponent - (style === 'percent' ? 2 : 0)}`);
  };
}
