import { isArray } from '../model/nodes/array.js';
import { isScope, type Node, type Scope } from '../model/nodes/node.js';
import { isRecord, limitCount, peel, type Entry } from './entries.js';
import { sampleRow } from './sample-row.js';

const INDEX = /^\d+$/;

function append<Key>(lists: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  if (!lists.get(key)?.push(entry)) lists.set(key, [entry]);
}

const isBareText = ([name, data]: Entry): boolean => !name && typeof data === 'string';

/** Drops the entries of a group or an array that mean "nothing here", such as `guests: null` and `guests=`. */
export function withoutBlanks(scope: Scope, entries: Entry[]): Entry[] {
  const posted = entries.filter(([name, data]) => name || data != null);
  // `tags=a` is a row if the array's rows are fields. For a group, or rows that are groups, empty text is dropped, and
  // other text becomes `false`, which is then refused as the wrong shape.
  return posted.some(isBareText) && (!isArray(scope) || isScope(scope.rows[0] ?? sampleRow(scope)))
    ? posted.flatMap((entry): Entry[] => (!isBareText(entry) ? [entry] : entry[1] ? [['', false]] : []))
    : posted;
}

/**
 * Finds the child that a flat name starts with, and the rest of the name. For `a.b.c`, a child that is literally called
 * `a.b` wins over the child `a`.
 */
function locate(group: Scope, name: string): [child: Node | undefined, rest: string] {
  for (let end = name.length; end > 0; end = Math.max(name.lastIndexOf('.', end - 1), name.lastIndexOf('[', end - 1))) {
    const child = group.child(name.slice(0, end));
    if (child) return [child, name.slice(name[end] === '.' ? end + 1 : end)];
  }
  const [head, rest] = peel(name);
  return [group.child(head), rest];
}

/**
 * Sorts a group's entries by the child that each belongs to. Gives `undefined` if something other than an object was
 * posted.
 */
export function byChild(group: Scope, entries: Entry[]): Map<unknown, Entry[]> | undefined {
  const shares = new Map<unknown, Entry[]>();
  for (const [name, data] of entries) {
    if (!name && !isRecord(data)) return undefined;
    for (const [key, item] of name ? [[name, data] as Entry] : Object.entries(data as object)) {
      const [child, rest] = locate(group, key);
      if (child) append(shares, child, [rest, item]);
    }
  }
  return shares;
}

/**
 * Sorts an array's entries into rows, in the order posted. Gives `undefined` if the entries are not shaped like a list.
 */
export function byRow(entries: Entry[]): Entry[][] | undefined {
  const rows = new Map<number, Entry[]>();
  // Rows with no index, as in `tags[]`, get negative numbers, so that they cannot clash with numbered rows.
  let unnumbered = -1;
  const seen = new Set<string>();
  let stray = false;

  function add(name: string, data: unknown): void {
    const [head, rest] = peel(name);
    if (INDEX.test(head)) {
      limitCount(+head + 1);
      append(rows, +head, [rest, data]);
    } else if (!head) {
      // With names such as `guests[][name]`, a new row starts when a name comes for the second time.
      if (!rest || (seen.has(rest) && !rest.endsWith('[]'))) {
        unnumbered--;
        seen.clear();
      }
      seen.add(rest);
      append(rows, unnumbered, [rest, data]);
    } else {
      // Ignore `guests.Index`, where ASP.NET lists the rows' indexes. Refuse any other name, so that no row is silently
      // lost.
      stray ||= name !== 'Index';
    }
  }

  for (const [name, data] of entries) {
    const arrived = !name || name === '[]';
    if (arrived && Array.isArray(data)) for (const item of data) add('', item);
    else if (name || typeof data === 'string') add(name, data);
    // Body parsers such as `qs` turn `guests[25]` into the object `{ 25: … }`, and not into an array.
    else if (isRecord(data) && Object.keys(data).every((key) => INDEX.test(key)))
      for (const key of Object.keys(data)) add(key, data[key]);
    else return undefined;
  }
  return stray ? undefined : [...rows.values()];
}
