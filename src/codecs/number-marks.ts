import { numberFormat } from './number-printer.js';
import { toPlainCharacters } from './text.js';

export function printedPartsOfType(format: Intl.NumberFormat, value: number, type: string): string[] {
  return format.formatToParts(value).flatMap((part) => (part.type === type ? part.value : []));
}

/** The decimal mark and the group separator that a locale uses with ASCII digits, such as `,` and `.` in German. */
export function separatorsOf(
  locale: string | undefined,
  { style, currency, unit, numberingSystem }: Intl.NumberFormatOptions,
): { decimal: string; group: string; native: Intl.NumberFormat } {
  const [native, latin] = [numberingSystem, 'latn'].map((system) =>
    numberFormat(locale, { style, currency, unit, numberingSystem: system, minimumFractionDigits: 1 }),
  );
  const separatorIn = (format: Intl.NumberFormat, type: string): string =>
    toPlainCharacters(printedPartsOfType(format, 1e9, type)[0] ?? '') || ' ';
  // Arabic's own marks, such as `٫`, are accepted in every locale. So ask such a locale what it prints with Latin
  // digits.
  const source = separatorIn(native, 'decimal') === '٫' ? latin : native;
  return { decimal: separatorIn(source, 'decimal'), group: separatorIn(source, 'group'), native };
}

/** Returns a function that turns a locale's `1.234,5` into `1234.5`, or into `undefined` if a mark is misplaced. */
export function separatorNormalizer(
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
): (text: string) => string | undefined {
  const { minimumIntegerDigits = 1 } = options;
  const { decimal, group, native } = separatorsOf(locale, options);
  // Accept groups of three digits, and the locale's own grouping, such as India's 12,34,567.
  const groupings = [numberFormat('en', {}), numberFormat(locale, {}), native].map((format) => {
    const [last, inner] = printedPartsOfType(format, 1e12, 'integer')
      .reverse()
      .map((digits) => [...digits].length);
    // Refuse `0,500` as a grouped number, unless `minimumIntegerDigits` makes the codec print such leading zeros.
    return `${minimumIntegerDigits > last ? '' : '(?!0)'}\\d{1,${inner}}(_\\d{${inner}})*_\\d{${last}}`;
  });
  const integerPattern = new RegExp(`^(\\d*|${groupings.join('|')})$`);

  return (text: string): string | undefined => {
    let decimalMark = ['٫', decimal].find((candidate) => text.includes(candidate));
    if (!decimalMark) {
      // French has no use for the point, so read `1.5` as a decimal. But refuse `1.234`, which could also mean 1234.
      decimalMark = [...'.,'].find((other) => other !== group && new RegExp(`^[^${other}]*[${other}]\\d*$`).test(text));
      if (decimalMark && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
    }
    const [integer, fraction = '', extra] = decimalMark ? text.split(decimalMark) : [text];
    const groupMarkUsed = /\D/.exec(integer)?.[0] ?? group;
    const groupedDigits = integer.replace(/\D/g, (character) => (character === groupMarkUsed ? '_' : '?'));
    const valid =
      [...`${group} '٬.,`].includes(groupMarkUsed) && groupMarkUsed !== decimal && integerPattern.test(groupedDigits);
    return valid && extra === undefined && !/\D/.test(fraction)
      ? `${integer.replace(/\D/g, '')}.${fraction}`
      : undefined;
  };
}
