import { fails } from '../shared/results.js';

/** Something posted, with the part of its flat name that has yet to be followed. That is `''` once it has arrived. */
export type Entry = [name: string, data: unknown];

export const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 32;

/** Body parsers give their objects all manner of prototypes, so the tag is asked instead. */
export function isRecord(data: unknown): data is Record<string, unknown> {
  return Object.prototype.toString.call(data) === '[object Object]';
}

/** `FormData` or `URLSearchParams`, also those of a server framework. */
export const isEntryList = (data: unknown): data is FormData =>
  typeof (data as FormData | undefined)?.getAll === 'function';

/** Throws the failure that refuses the whole request. */
export function limitCount(count: number, limit = MAX_ENTRIES): void {
  if (count > limit) throw fails('limit.entries', { limit });
}

function levelsOf(name: unknown): number {
  const text = String(name);
  return /[.[]/.test(text) ? text.split(/(?!^)[.[]/, MAX_DEPTH + 1).length : 1;
}

/** The entries of a request, once all of it is known to be within the limits. */
export function entriesOf(data: unknown): Entry[] {
  let count = 0;
  function visit(item: unknown, depth: number): void {
    if (depth > MAX_DEPTH) throw fails('limit.depth', { limit: MAX_DEPTH });
    const before = count;
    if (Array.isArray(item)) for (const row of item) visit(row, depth + 1);
    else if (isRecord(item)) for (const name of Object.keys(item)) visit(item[name], depth + levelsOf(name));
    // Only the leaves count, so that a form has as many entries in JSON as with flat names.
    if (count === before) limitCount(++count);
  }

  if (!isEntryList(data)) {
    visit(data, 0);
    // A group may be missing from a request, but the request itself may not.
    return [['', data || false]];
  }
  const entries: Entry[] = [];
  for (const [name, item] of data as unknown as Iterable<Entry>) {
    visit(item, levelsOf(name));
    if (name) entries.push([name, item]);
  }
  return entries;
}

/** Takes the first segment off a flat name: `[0].name` and `0.name` both give `0` and `name`. */
export function peel(name: string): [head: string, rest: string] {
  const [taken, bracketed, plain] = /^(?:\[([^\]]*)\]|([^.[]*))\.?/.exec(name)!;
  return [bracketed ?? plain, name.slice(taken.length)];
}
