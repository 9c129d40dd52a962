import { nestingDepth } from '../shared/names.js';
import { fails } from '../shared/results.js';

/**
 * One posted value, and the rest of its flat name. On the way down to its field, the name `guests[0].age` becomes
 * `[0].age`, then `age`, and then `''`.
 */
export type PostedEntry = [name: string, data: unknown];

export const MAX_ENTRIES = 10_000;
const MAX_DEPTH = 32;

/**
 * Whether `data` is an ordinary object. Tests the tag and not the prototype, because body parsers use prototypes of
 * their own.
 */
export function isOrdinaryObject(data: unknown): data is Record<string, unknown> {
  return Object.prototype.toString.call(data) === '[object Object]';
}

/** Whether `data` is `FormData` or `URLSearchParams`, or a server framework's version of those. */
export const isFormData = (data: unknown): data is FormData =>
  typeof (data as FormData | undefined)?.getAll === 'function';

/** Throws a failure if `count` is over the limit. `validateData` catches the failure, and refuses the whole request. */
export function assertWithinLimit(count: number, limit = MAX_ENTRIES): void {
  if (count > limit) throw fails('limit.entries', { limit });
}

const depthOfName = (name: unknown): number => nestingDepth(String(name), MAX_DEPTH + 1);

/** Lists the entries of a request. Throws a failure if the request has too many entries, or is nested too deeply. */
export function entriesOf(data: unknown): PostedEntry[] {
  let count = 0;
  function visit(item: unknown, depth: number): void {
    if (depth > MAX_DEPTH) throw fails('limit.depth', { limit: MAX_DEPTH });
    const before = count;
    if (Array.isArray(item)) for (const row of item) visit(row, depth + 1);
    else if (isOrdinaryObject(item)) for (const name of Object.keys(item)) visit(item[name], depth + depthOfName(name));
    // Count only the leaves, so that a form has the same number of entries as JSON as it has with flat names.
    if (count === before) assertWithinLimit(++count);
  }

  if (!isFormData(data)) {
    visit(data, 0);
    // A missing nested group is fine, but a missing body is not. `false` makes it a parse error, where `null` would be
    // dropped.
    return [['', data || false]];
  }
  const entries: PostedEntry[] = [];
  for (const [name, item] of data as unknown as Iterable<PostedEntry>) {
    visit(item, depthOfName(name));
    if (name) entries.push([name, item]);
  }
  return entries;
}
