/** Longer text is refused as a date, time or number without being parsed, so that a huge paste cannot hang the page. */
export const MAX_TEXT_LENGTH = 200;

const HAN_DIGITS = '〇一二三四五六七八九';

/**
 * The ASCII digit for a digit of any script. Unicode keeps each script's digits together, from zero to nine, so count
 * the digits before this code point. Some scripts' digits follow one another, hence `% 10`.
 */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let digitsBefore = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - digitsBefore - 1))) digitsBefore++;
  return String(digitsBefore % 10);
}

/** Removes invisible characters, trims the text, and turns each run of spaces of any kind into one plain space. */
export function withoutInvisibles(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}+/gu, ' ')
    .trim();
}

/**
 * Turns digits, dashes and apostrophes of any script into ASCII. `normalize('NFKC')` would not do, as it turns 5² into
 * 52.
 */
export function toPlainCharacters(text: string): string {
  return (
    withoutInvisibles(text)
      .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
      .replace(/(?!\d)\p{Nd}/gu, digitValue)
      // Convert a Chinese digit only if no ASCII digit is beside it. In `5一3`, the 一 is more likely meant as a dash.
      .replace(/(?<!\d)[〇一二三四五六七八九](?!\d)/g, (digit) => String(HAN_DIGITS.indexOf(digit)))
      .replace(/[\p{Pd}−ー]/gu, '-')
      .replace(/[‘’ʼ]/g, "'")
  );
}

/** The source of a RegExp that matches any one of `texts`, longest first. Do not compile it with the `u` flag. */
export function anyOfPattern(texts: Iterable<string>): string {
  const longestFirst = [...new Set(texts)].sort((a, b) => b.length - a.length);
  return longestFirst.length ? `(?:${longestFirst.map((text) => text.replace(/\W/g, '\\$&')).join('|')})` : '(?!)';
}

/**
 * Returns a string as it is, and `''` for any other value. A codec's `format` uses this for a value of the wrong type,
 * since an author's formatter may already have turned the value into text.
 */
export function stringOrEmpty(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
