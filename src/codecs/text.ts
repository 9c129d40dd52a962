/** Longer text is no date or number, which bounds the work that a paste can cause. */
export const MAX_LENGTH = 200;

const HAN_DIGITS = '〇一二三四五六七八九';

/** Unicode keeps each script's digits in a run from zero to nine, and some runs adjoin. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0)!;
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - below - 1))) below++;
  return String(below % 10);
}

/** The text without invisible marks, and with one plain space for each run of spaces. */
export function visible(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Zs}+/gu, ' ')
    .trim();
}

/** The visible text, with digits, dashes and apostrophes in ASCII. NFKC would not do: it turns 5² into 52. */
export function plain(text: string): string {
  return (
    visible(text)
      .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
      .replace(/(?!\d)\p{Nd}/gu, digitValue)
      // Next to another kind of digit, 一 is more likely a dash.
      .replace(/(?<!\d)[〇一二三四五六七八九](?!\d)/g, (digit) => String(HAN_DIGITS.indexOf(digit)))
      .replace(/[\p{Pd}−ー]/gu, '-')
      .replace(/[‘’ʼ]/g, "'")
  );
}

/** A pattern, for use without the `u` flag, that matches any one of the texts and prefers the longest. */
export function anyOf(texts: Iterable<string>): string {
  const longestFirst = [...new Set(texts)].sort((a, b) => b.length - a.length);
  return longestFirst.length ? `(?:${longestFirst.map((text) => text.replace(/\W/g, '\\$&')).join('|')})` : '(?!)';
}

/** What a formatter shows for a value not of its type: the text of a formatter that ran before it, or nothing. */
export function textOrNothing(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
