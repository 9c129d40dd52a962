import { isArrayNode } from '../model/nodes/array.js';
import { isContainer, type Node } from '../model/nodes/node.js';
import type { ContainerNode } from '../model/nodes/container.js';
import { isIndex, splitFirstSegment } from '../shared/names.js';
import { isOrdinaryObject, assertWithinLimit, type PostedEntry } from './entries.js';
import { sampleRow } from './sample-row.js';

function appendEntryUnder<Key>(lists: Map<Key, PostedEntry[]>, key: Key, entry: PostedEntry): void {
  if (!lists.get(key)?.push(entry)) lists.set(key, [entry]);
}

const isUnnamedText = ([name, data]: PostedEntry): boolean => !name && typeof data === 'string';

/** Drops the entries of a group or an array that mean "nothing here", such as `guests: null` and `guests=`. */
export function withoutEmptyEntries(container: ContainerNode, entries: PostedEntry[]): PostedEntry[] {
  const posted = entries.filter(([name, data]) => name || data != null);
  // `tags=a` is a row if the array's rows are fields. For a group, or rows that are groups, empty text is dropped, and
  // other text becomes `false`, which is then refused as the wrong shape.
  return posted.some(isUnnamedText) &&
    (!isArrayNode(container) || isContainer(container.rows[0] ?? sampleRow(container)))
    ? posted.flatMap((entry): PostedEntry[] => (!isUnnamedText(entry) ? [entry] : entry[1] ? [['', false]] : []))
    : posted;
}

/**
 * Finds the child that a flat name starts with, and the rest of the name. For `a.b.c`, a child that is literally called
 * `a.b` wins over the child `a`.
 */
function findChildByName(group: ContainerNode, name: string): [child: Node | undefined, rest: string] {
  for (let end = name.length; end > 0; end = Math.max(name.lastIndexOf('.', end - 1), name.lastIndexOf('[', end - 1))) {
    const child = group.child(name.slice(0, end));
    if (child) return [child, name.slice(name[end] === '.' ? end + 1 : end)];
  }
  const [head, rest] = splitFirstSegment(name);
  return [group.child(head), rest];
}

/**
 * Sorts a group's entries by the child that each belongs to. Gives `undefined` if something other than an object was
 * posted.
 */
export function entriesByChild(group: ContainerNode, entries: PostedEntry[]): Map<unknown, PostedEntry[]> | undefined {
  const grouped = new Map<unknown, PostedEntry[]>();
  for (const [name, data] of entries) {
    if (!name && !isOrdinaryObject(data)) return undefined;
    for (const [key, item] of name ? [[name, data] as PostedEntry] : Object.entries(data as object)) {
      const [child, rest] = findChildByName(group, key);
      if (child) appendEntryUnder(grouped, child, [rest, item]);
    }
  }
  return grouped;
}

/**
 * Sorts an array's entries into rows, in the order posted. Gives `undefined` if the entries are not shaped like a list.
 */
export function entriesByRow(entries: PostedEntry[]): PostedEntry[][] | undefined {
  const rows = new Map<number, PostedEntry[]>();
  // Rows with no index, as in `tags[]`, get negative numbers, so that they cannot clash with numbered rows.
  let unnumberedRowKey = -1;
  const namesInRow = new Set<string>();
  let hasUnknownName = false;

  function add(name: string, data: unknown): void {
    const [head, rest] = splitFirstSegment(name);
    if (isIndex(head)) {
      assertWithinLimit(+head + 1);
      appendEntryUnder(rows, +head, [rest, data]);
    } else if (!head) {
      // With names such as `guests[][name]`, a new row starts when a name comes for the second time.
      if (!rest || (namesInRow.has(rest) && !rest.endsWith('[]'))) {
        unnumberedRowKey--;
        namesInRow.clear();
      }
      namesInRow.add(rest);
      appendEntryUnder(rows, unnumberedRowKey, [rest, data]);
    } else {
      // Ignore `guests.Index`, where ASP.NET lists the rows' indexes. Refuse any other name, so that no row is silently
      // lost.
      hasUnknownName ||= name !== 'Index';
    }
  }

  for (const [name, data] of entries) {
    const isOwnName = !name || name === '[]';
    if (isOwnName && Array.isArray(data)) for (const item of data) add('', item);
    else if (name || typeof data === 'string') add(name, data);
    // Body parsers such as `qs` turn `guests[25]` into the object `{ 25: … }`, and not into an array.
    else if (isOrdinaryObject(data) && Object.keys(data).every(isIndex))
      for (const key of Object.keys(data)) add(key, data[key]);
    else return undefined;
  }
  return hasUnknownName ? undefined : [...rows.values()];
}
