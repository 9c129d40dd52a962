import type { FieldNode } from '../model/nodes/field.js';
import type { Parser } from '../model/types.js';
import { fails, isFailure } from '../shared/results.js';
import { membersOf, toJSON } from '../shared/values.js';
import { isFile } from '../validators/files.js';
import { measure, toDate } from '../validators/measure.js';
import type { Entry } from './entries.js';
import { byRow } from './route.js';

const isText = (item: unknown): item is string => typeof item === 'string';

/** A file input with nothing chosen posts a file without a name. */
const isNothing = (item: unknown): boolean => item === '' || (isFile(item) && !item.name && !item.size);

/** A browser posts a line break as CRLF, but counts it as one character. */
const asTyped = (item: unknown): unknown =>
  // On millions of line breaks, `replaceAll` takes many times the memory of this.
  isText(item) && item.includes('\r') ? item.split('\r\n').join('\n') : item;

/** Rails and ASP.NET post a hidden twin that says no, beside the checkbox that says yes. */
export function isTicked(item: unknown): boolean {
  return !/^\s*(?:(?:0|false|off|no|null|undefined)\s*)?$/i.test(String(item ?? ''));
}

/** The one thing that a field's entries amount to: a list, if there are several or their names say so. */
function gather(entries: Entry[]): unknown {
  const posted = entries.filter(([, data]) => data != null && !isNothing(data));
  const direct = posted.flatMap(([name, data]) => (name ? [] : [asTyped(data)]));
  const indexed = byRow(posted.filter(([name]) => name))?.flat();
  if (!indexed) return fails('parse');
  if (!indexed.length && direct.length) return direct.length > 1 ? direct : direct[0];
  // A name that goes on below a field stands for an object.
  if (!indexed.length) return posted.some(([name]) => name !== '[]') ? fails('parse') : '';
  return [...direct, ...indexed.map(([name, data]) => (name ? {} : data))];
}

/** Without a sign in the definition, a client could put files where the server expects text. */
function takesFiles(field: FieldNode, initial: unknown): boolean {
  const rules = Object.values(field.runner.own.validators ?? {});
  return (
    rules.some((rule) => membersOf(rule).files) || (Array.isArray(initial) ? initial.some(isFile) : isFile(initial))
  );
}

/** What an input that gives `initial`'s type would do, as the last parser of a control that has no codec. */
export function nativeParser(initial: unknown): Parser | undefined {
  if (typeof initial === 'number') {
    return (input) => {
      const [scale, amount] = measure(input);
      return scale === 'number' && isFinite(amount) ? amount : fails('parse.number', { example: '1234.5' });
    };
  }
  if (initial instanceof Date) {
    return (input) => (isNaN(+toDate(input)) ? fails('parse.date', { example: '2031-03-27' }) : toDate(input));
  }
  return undefined;
}

/** What the field's input would have held, for these entries to be posted. `undefined` if no such input could. */
export function viewOf(field: FieldNode, initial: unknown, entries: Entry[]): unknown {
  const { codec, options } = field.pipeline;
  // Most entries are one text for a field that holds text, and need none of the sorting out below.
  const isLoneText = entries.length === 1 && !entries[0][0] && isText(entries[0][1]);
  if (isLoneText && (initial === null || isText(initial)) && !takesFiles(field, initial)) return asTyped(entries[0][1]);
  const data = gather(entries);
  const items = [data]
    .flat()
    .filter((item) => !isNothing(item))
    .map(asTyped);
  if (isFailure(data)) return data;

  if (takesFiles(field, initial)) return items.every(isFile) ? items : undefined;
  if (!codec && typeof initial === 'boolean') {
    const fits = (item: unknown): boolean => isText(item) || typeof item === 'boolean' || item === 0 || item === 1;
    return items.every(fits) ? items.some(isTicked) : undefined;
  }
  if (Array.isArray(initial) && (!codec || !items.length)) {
    // A box cannot be ticked twice, so a repeat must not count towards a minimum.
    return items.every((item) => isText(item) || Number.isFinite(item)) ? [...new Set(items.map(String))] : undefined;
  }
  if (isText(data)) return data;

  const codecIsFirst = codec && options.parsers?.[0] === codec.parse;
  if (Number.isFinite(data) || (data instanceof Date && !isNaN(+data))) {
    // It was never typed, so no locale may have a say in what it means.
    field.configure({ serialized: true });
    return codecIsFirst ? toJSON(data) : String(toJSON(data));
  }
  if (!codec || items.some(isFile)) return undefined;
  if (Array.isArray(data) && items.every(isText)) return items.length ? items : '';
  // Only the codec knows the shape of what it serializes.
  return field.setting('serialized') ? data : undefined;
}
