import { fails, type Invalid } from '../shared/results.js';
import type { Codec } from '../shared/codec.js';
import { equal, trimText } from '../shared/values.js';
import { translate } from '../messages/wording.js';
import { itemSplitters } from './list-limit.js';
import { anyOfPattern, stringOrEmpty } from './text.js';

export interface ListOptions {
  /**
   * What stands between the items. Default: `', '`. Spaces around it are printed, but need not be typed, unless it is a
   * word such as `' and '`. It cannot hold a double quote.
   */
  separator?: string;
}

function isList(value: unknown): value is string[] {
  // `every` would skip the holes in a sparse array, and `findIndex` does not.
  return Array.isArray(value) && value.findIndex((item) => typeof item !== 'string') < 0;
}

function trimItems(items: string[]): string[] {
  return items.map(trimText).filter(Boolean);
}

function parseFailure(locale?: unknown): Invalid {
  return fails('parse', undefined, translate(['parse'], undefined, stringOrEmpty(locale)));
}

function separatorPattern(separator: string): string {
  const mark = separator.trim();
  // Also accept the commas and semicolons that Chinese, Japanese and Arabic keyboards type.
  if (mark === ',') return '[,，、،\\n]';
  if (mark === ';') return '[;；؛]';
  if (separator === ' ') return '\\s';
  // A separator that is a word keeps its spaces. Otherwise ' and ' would cut "Sandy" in two.
  return anyOfPattern([!mark || /[\p{L}\d]/u.test(mark) ? separator : mark]);
}

/**
 * The index of the quote that ends a quoted item, where `""` is an escaped quote. Gives the text's length if there is
 * none. A regular expression for this overflows the stack on a huge text.
 */
function closingQuoteIndex(text: string, at: number): number {
  while (at < text.length && (text[at] !== '"' || text[at + 1] === '"')) at += text[at] === '"' ? 2 : 1;
  return at;
}

/**
 * Makes a codec that reads text as a list of strings. Items are trimmed, and empty items are dropped. An item in double
 * quotes may hold the separator, as in CSV. Where the separator is a comma, `，`, `、`, `،` and a new line separate too.
 *
 * The serialized value is the array. `deserialize` also takes one string, as one item.
 *
 * @example
 * ```ts
 * const tags = new FormControl({ codec: list() });
 * tags.setViewValue('red, "Paris, Texas",, blue');
 * tags.value; // => ['red', 'Paris, Texas', 'blue']
 * ```
 */
export function list({ separator = ', ' }: ListOptions = {}): Codec<string[]> {
  if (typeof separator !== 'string' || !/^[^"]+$/.test(separator)) {
    throw new RangeError(`Unusable list separator "${separator}". Use text without double quotes, such as ", ".`);
  }
  const end = `(?:${separatorPattern(separator)}|$)`;
  // At most 20 spaces may stand beside a quote. With no limit, a long paste of spaces would take quadratic time.
  const openingQuote = /\s{0,20}"/y;
  const closingQuote = new RegExp(`"\\s{0,20}?${end}`, 'y');
  const unquotedItem = new RegExp(`([^]*?)${end}`, 'y');

  function* rawItems(text: string): Generator<string> {
    let at = 0;
    const matchAt = (pattern: RegExp, from: number): RegExpExecArray | null => {
      pattern.lastIndex = from;
      const found = pattern.exec(text);
      at = pattern.lastIndex;
      return found;
    };
    while (at < text.length) {
      const start = at;
      const inside = matchAt(openingQuote, start) && at;
      const close = inside && closingQuoteIndex(text, inside);
      // On millions of quotes, `replaceAll` takes many times the memory of `split` and `join`.
      yield trimText(
        close && matchAt(closingQuote, close)
          ? text.slice(inside, close).split('""').join('"')
          : matchAt(unquotedItem, start)![1],
      );
    }
  }
  const split = (text: string): string[] => [...rawItems(text)].filter(Boolean);
  const quote = (text: string): string =>
    text[0] !== '"' && equal(split(text + separator + text), [text, text]) ? text : `"${text.split('"').join('""')}"`;
  const parse = (text: unknown, locale?: string): string[] | Invalid =>
    typeof text === 'string' ? split(text) : isList(text) ? text : parseFailure(locale);
  itemSplitters.set(parse, rawItems);

  return {
    parse,
    format: (items) => (isList(items) ? trimItems(items).map(quote).join(separator) : stringOrEmpty(items)),
    serialize: (items) => (isList(items) ? [...items] : items),
    deserialize(data) {
      const items: unknown = typeof data === 'string' ? [data] : data;
      return isList(items) ? trimItems(items) : parseFailure();
    },
  };
}
