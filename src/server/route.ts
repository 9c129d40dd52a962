import { isArray } from '../model/nodes/array.js';
import { isScope, type Node, type Scope } from '../model/nodes/node.js';
import { isRecord, limitCount, peel, type Entry } from './entries.js';
import { sampleRow } from './sample-row.js';

const INDEX = /^\d+$/;

function append<Key>(lists: Map<Key, Entry[]>, key: Key, entry: Entry): void {
  if (!lists.get(key)?.push(entry)) lists.set(key, [entry]);
}

const isBareText = ([name, data]: Entry): boolean => !name && typeof data === 'string';

/** A scope's entries, less those that stand for nothing: `guests: null`, or `guests=` where the rows are groups. */
export function withoutBlanks(scope: Scope, entries: Entry[]): Entry[] {
  const posted = entries.filter(([name, data]) => name || data != null);
  // Text under the bare name is a row where the rows are fields. Elsewhere, it is nothing or the wrong shape.
  return posted.some(isBareText) && (!isArray(scope) || isScope(scope.rows[0] ?? sampleRow(scope)))
    ? posted.flatMap((entry): Entry[] => (!isBareText(entry) ? [entry] : entry[1] ? [['', false]] : []))
    : posted;
}

/** Names are literal first, so the child with the longest name that starts the flat one takes it. */
function locate(group: Scope, name: string): [child: Node | undefined, rest: string] {
  for (let end = name.length; end > 0; end = Math.max(name.lastIndexOf('.', end - 1), name.lastIndexOf('[', end - 1))) {
    const child = group.child(name.slice(0, end));
    if (child) return [child, name.slice(name[end] === '.' ? end + 1 : end)];
  }
  const [head, rest] = peel(name);
  return [group.child(head), rest];
}

/** Shares a group's entries out among its children. Gives `undefined` if they are not a group's. */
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

/** Shares an array's entries out among rows, in the order posted. Gives `undefined` if they are not an array's. */
export function byRow(entries: Entry[]): Entry[][] | undefined {
  const rows = new Map<number, Entry[]>();
  // Rows without an index are numbered downward, out of the others' way.
  let unnumbered = -1;
  const seen = new Set<string>();
  let stray = false;

  function add(name: string, data: unknown): void {
    const [head, rest] = peel(name);
    if (INDEX.test(head)) {
      limitCount(+head + 1);
      append(rows, +head, [rest, data]);
    } else if (!head) {
      // Under `guests[][name]`, a row ends when one of its names comes again.
      if (!rest || (seen.has(rest) && !rest.endsWith('[]'))) {
        unnumbered--;
        seen.clear();
      }
      seen.add(rest);
      append(rows, unnumbered, [rest, data]);
    } else {
      // ASP.NET lists its rows' indexes under `Index`. Any other name would be a row lost.
      stray ||= name !== 'Index';
    }
  }

  for (const [name, data] of entries) {
    const arrived = !name || name === '[]';
    if (arrived && Array.isArray(data)) for (const item of data) add('', item);
    else if (name || typeof data === 'string') add(name, data);
    // Body parsers turn rows with high indexes into an object.
    else if (isRecord(data) && Object.keys(data).every((key) => INDEX.test(key)))
      for (const key of Object.keys(data)) add(key, data[key]);
    else return undefined;
  }
  return stray ? undefined : [...rows.values()];
}
