import type { FieldNode } from '../model/nodes/field.js';
import type { Parser } from '../model/types.js';
import { fails, isFailure } from '../shared/results.js';
import { asPropertyBag, toJSON } from '../shared/values.js';
import { isFile } from '../validators/files.js';
import { toComparableValue, toDate } from '../validators/measure.js';
import type { PostedEntry } from './entries.js';
import { entriesByRow } from './route.js';

const isText = (item: unknown): item is string => typeof item === 'string';

/** Whether an entry is empty. A file input with nothing chosen posts a file with no name and no content. */
const isEmptyEntry = (item: unknown): boolean => item === '' || (isFile(item) && !item.name && !item.size);

/**
 * Turns each CRLF back into one line break. A browser posts CRLF, but `maxlength` counts a line break as one character.
 */
const withPlainLineBreaks = (item: unknown): unknown =>
  // On millions of line breaks, `replaceAll` takes many times the memory of `split` and `join`.
  isText(item) && item.includes('\r') ? item.split('\r\n').join('\n') : item;

/**
 * Whether a checkbox's entry means "ticked". Rails and ASP.NET also post a hidden `0` or `false` under the same name.
 */
export function isTicked(item: unknown): boolean {
  return !/^\s*(?:(?:0|false|off|no|null|undefined)\s*)?$/i.test(String(item ?? ''));
}

/**
 * Combines a field's entries into one value. `tags=a&tags=b` and `tags[]=a` give a list, and `tags=a` gives a string.
 */
function combineEntries(entries: PostedEntry[]): unknown {
  const posted = entries.filter(([, data]) => data != null && !isEmptyEntry(data));
  const unindexedItems = posted.flatMap(([name, data]) => (name ? [] : [withPlainLineBreaks(data)]));
  const indexedEntries = entriesByRow(posted.filter(([name]) => name))?.flat();
  if (!indexedEntries) return fails('parse');
  if (!indexedEntries.length && unindexedItems.length)
    return unindexedItems.length > 1 ? unindexedItems : unindexedItems[0];
  // An entry such as `email[x]=1` posts an object where a field is expected, which is a parse error.
  if (!indexedEntries.length) return posted.some(([name]) => name !== '[]') ? fails('parse') : '';
  return [...unindexedItems, ...indexedEntries.map(([name, data]) => (name ? {} : data))];
}

/**
 * Whether the control has `accept()`, `maxSize()` or a file as its initial value. Any other control refuses files, so
 * that a client cannot put a file where the server expects text.
 */
function takesFiles(field: FieldNode, initial: unknown): boolean {
  const rules = Object.values(field.runner.own.validators ?? {});
  return (
    rules.some((rule) => asPropertyBag(rule).files) || (Array.isArray(initial) ? initial.some(isFile) : isFile(initial))
  );
}

/**
 * The parser for a control that has a number or a `Date` as its initial value, and no codec. It reads `1234.5` or
 * `2031-03-27`, as a native input would.
 */
export function parserForInitialValue(initial: unknown): Parser | undefined {
  if (typeof initial === 'number') {
    return (input) => {
      const [scale, amount] = toComparableValue(input);
      return scale === 'number' && isFinite(amount) ? amount : fails('parse.number', { example: '1234.5' });
    };
  }
  if (initial instanceof Date) {
    return (input) => (isNaN(+toDate(input)) ? fails('parse.date', { example: '2031-03-27' }) : toDate(input));
  }
  return undefined;
}

/**
 * Works out what the field's input held, from the entries that were posted for it: text, a boolean, a list or files.
 * Gives `undefined` if the entries have the wrong shape for the field.
 */
export function inputTextFromEntries(field: FieldNode, initial: unknown, entries: PostedEntry[]): unknown {
  const { codec, options } = field.pipeline;
  // A fast path for the usual case: one string, posted for a text field.
  const isLoneText = entries.length === 1 && !entries[0][0] && isText(entries[0][1]);
  if (isLoneText && (initial === null || isText(initial)) && !takesFiles(field, initial))
    return withPlainLineBreaks(entries[0][1]);
  const data = combineEntries(entries);
  const items = [data]
    .flat()
    .filter((item) => !isEmptyEntry(item))
    .map(withPlainLineBreaks);
  if (isFailure(data)) return data;

  if (takesFiles(field, initial)) return items.every(isFile) ? items : undefined;
  if (!codec && typeof initial === 'boolean') {
    const isTextOrBooleanLike = (item: unknown): boolean =>
      isText(item) || typeof item === 'boolean' || item === 0 || item === 1;
    return items.every(isTextOrBooleanLike) ? items.some(isTicked) : undefined;
  }
  if (Array.isArray(initial) && (!codec || !items.length)) {
    // Drop repeats. A checkbox cannot be ticked twice, so `tags=a&tags=a` must not satisfy `minLength(2)`.
    return items.every((item) => isText(item) || Number.isFinite(item)) ? [...new Set(items.map(String))] : undefined;
  }
  if (isText(data)) return data;

  const codecIsFirst = codec && options.parsers?.[0] === codec.parse;
  if (Number.isFinite(data) || (data instanceof Date && !isNaN(+data))) {
    // A JSON number or a `Date` is not typed text, so read it as serialized. In German, the text `1.234` would mean
    // 1234.
    field.configure({ serialized: true });
    return codecIsFirst ? toJSON(data) : String(toJSON(data));
  }
  if (!codec || items.some(isFile)) return undefined;
  if (Array.isArray(data) && items.every(isText)) return items.length ? items : '';
  // An author's codec may serialize to any shape, such as an object, so leave the checking to its `deserialize`.
  return field.setting('serialized') ? data : undefined;
}
