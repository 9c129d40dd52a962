import { localDay } from '../shared/values.js';
import { dateWords, normalizeName } from './date-words.js';
import { formatDayToParts, exampleDay, joinParts } from './day.js';
import { toPlainCharacters } from './text.js';

/**
 * How a date is printed, and in what order its numbers are typed. It comes from the author's `format`, or from the
 * locale.
 */
export interface DateLayout {
  print(day: Date, locale?: string): string;
  /** The orders in which the day, the month and the year may be typed as numbers, such as `dmy`. */
  orders(locale?: string): string[];
  /** The format's fixed text, such as the `de` in `d 'de' MMMM 'de' yyyy`. */
  literals: string;
}

/** The order of the day, the month and the year in a formatted date, such as `dmy`. */
export function dateOrderOf(parts: Intl.DateTimeFormatPart[]): string {
  return parts.map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : '')).join('');
}

export const localeLayout: DateLayout = {
  // Print a year before 1000 as `0031-03-27`. `Intl` would print `31`, which `parse` refuses.
  print: (day, locale) => (day.getFullYear() < 1000 ? localDay(day) : joinParts(formatDayToParts(day, locale))),
  orders: (locale) =>
    [undefined, { dateStyle: 'short' } as const].map((style) =>
      dateOrderOf(formatDayToParts(exampleDay(), locale, style)),
    ),
  literals: '',
};

const FORMAT_TOKEN = /'((?:[^']|'')*)'|([a-zA-Z])\2*/g;
const DATE_FIELD_TOKEN = /^(dd?|M{1,4}|yyyy)$/;

function unquote(quoted: string): string {
  return quoted.replaceAll("''", "'") || "'";
}

function printDatePart(field: string, day: Date, locale?: string): string {
  if (field.startsWith('MMM')) {
    // Format the month together with a day, because many languages inflect the month's name in a date.
    const style = { month: field === 'MMM' ? 'short' : 'long' } as const;
    const name = formatDayToParts(day, locale, { ...style, day: 'numeric' }).find(
      ({ type }) => type === 'month',
    )!.value;
    if (!/\p{L}/u.test(name)) return joinParts(formatDayToParts(day, locale, style));
    // In some languages two months have the same short name. Print the long name then, so that the date can be read
    // back.
    const isAmbiguous = field === 'MMM' && dateWords(locale).months.get(normalizeName(name))?.size !== 1;
    return isAmbiguous ? printDatePart('MMMM', day, locale) : name;
  }
  const value = field === 'yyyy' ? day.getFullYear() : field[0] === 'M' ? day.getMonth() + 1 : day.getDate();
  return String(value).padStart(field.length, '0');
}

/** Makes the layout for a format such as `dd-MM-yyyy`. Throws if dates in that format could not be read back. */
export function layoutOfFormat(format: string): DateLayout {
  const reject = (hint: string): never => {
    throw new RangeError(`Unusable date format "${format}". ${hint}, as in "dd-MM-yyyy".`);
  };
  let order = '';
  const literals = format.replace(FORMAT_TOKEN, (token, quoted?: string) => {
    if (quoted !== undefined) return unquote(quoted);
    if (!DATE_FIELD_TOKEN.test(token)) {
      const intendedToken = { d: 'dd', m: 'MM', y: 'yyyy' }[token[0].toLowerCase()];
      reject(
        intendedToken
          ? `Write "${intendedToken}" for "${token}"`
          : `Quote or remove "${token}": use d, dd, M, MM, MMM, MMMM, yyyy`,
      );
    }
    order += token[0].toLowerCase();
    return ' ';
  });
  if ([...order].sort().join('') !== 'dmy') reject('Give the day, the month and the year once each');
  if (/\p{N}/u.test(literals)) reject('Leave out digits');
  // Numbers need separators, except in an eight-digit format such as `ddMMyyyy`. `dMyyyy` would print `1122031` for two
  // days.
  const numbers = format.replace(FORMAT_TOKEN, (token) => (/^(d|MM?$|y)/.test(token) ? '0'.repeat(token.length) : ' '));
  if (numbers.match(/0+/g)!.length < (format.includes('MMM') ? 2 : 3) && !numbers.includes('00000000')) {
    reject('Separate the numbers');
  }

  return {
    print: (day, locale) =>
      format.replace(FORMAT_TOKEN, (token, quoted: string | undefined, _letter, at: number) => {
        if (quoted !== undefined) return unquote(quoted);
        const text = printDatePart(token, day, locale);
        if (!token.startsWith('MMM')) return text;
        // Add a space where a month's name such as `3月` would run into the day or the year beside it.
        const spaceIfTouching = (edge: RegExp, beside = ''): string =>
          /[dy]/.test(beside) && edge.test(toPlainCharacters(text)) ? ' ' : '';
        return spaceIfTouching(/^\d/, format[at - 1]) + text + spaceIfTouching(/\d$/, format[at + token.length]);
      }),
    orders: () => [order],
    literals,
  };
}
