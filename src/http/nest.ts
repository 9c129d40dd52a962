import { splitName } from '../shared/names.js';
import { isEmpty } from '../shared/values.js';

const INDEX = /^(0|[1-9]\d*)$/;

/** An object or a list in the JSON that is being built. Its own class tells it apart from a posted value. */
class Branch extends Map<string, unknown> {}

/** A form's entries as JSON. */
export interface Nested {
  json: unknown;
  /** Gives an input's path in the JSON. That can differ from its name, as rows 0 and 2 become rows 0 and 1. */
  rename(name: string): string;
}

/**
 * The keys in order if the branch is a list, else `undefined`. Without a key 0, numbers such as `qty[17]` are taken for
 * ids.
 */
function rowsOf(branch: Branch): string[] | undefined {
  const keys = [...branch.keys()];
  return branch.has('0') && keys.every((key) => INDEX.test(key)) ? keys.sort((a, b) => +a - +b) : undefined;
}

/**
 * Turns flat names such as `a[b][0]` and `a.b.0` into nested JSON. A name that is repeated, or ends in `[]`, gives a
 * list.
 */
export function nest(entries: Iterable<[name: string, value: unknown]>): Nested {
  const root = new Branch();

  function add(branch: Branch, name: string, value: unknown): void {
    // With names such as `guests[][name]`, a new row starts when a name comes for the second time.
    const [, head = name, inRow] = /^(.+?)\[\](.+)/.exec(name) ?? [];
    const segments = splitName(head);
    // Walk down the name. If `a` already holds text, `a.b` cannot go inside it, and stays one flat key.
    while (
      segments.length > (inRow ? 0 : 1) &&
      (!branch.has(segments[0]) || branch.get(segments[0]) instanceof Branch)
    ) {
      const key = segments.shift()!;
      branch = (branch.get(key) ?? branch.set(key, new Branch()).get(key)) as Branch;
    }
    const key = segments.join('.');
    const held = branch.get(key);
    if (inRow && !key) {
      const row = branch.get(String(branch.size - 1));
      const isOpen = row instanceof Branch && (inRow.endsWith('[]') || !holds(row, splitName(inRow)));
      add(branch, `${branch.size - +isOpen}${inRow}`, value);
    } else if (held instanceof Branch) {
      if (!isEmpty(value)) add(held, '', value);
    } else {
      branch.set(key, branch.has(key) ? [held, value].flat() : name.endsWith('[]') ? [value ?? []].flat() : value);
    }
  }
  for (const [name, value] of entries) add(root, name, value);

  const positions = new Map<unknown, Map<string, number>>();
  function toJSON(item: unknown): unknown {
    if (!(item instanceof Branch)) return item;
    const rows = rowsOf(item);
    if (!rows) return Object.fromEntries([...item].map(([key, inner]) => [key, toJSON(inner)]));
    positions.set(item, new Map(rows.map((key, index) => [key, index])));
    return rows.map((key) => toJSON(item.get(key)));
  }

  function rename(name: string): string {
    let item: unknown = root;
    const renamed = splitName(name).map((segment) => {
      const position = positions.get(item)?.get(segment);
      item = item instanceof Branch && item.get(segment);
      return position ?? segment;
    });
    return renamed.join('.');
  }
  return { json: toJSON(root), rename };
}

function holds(item: unknown, [first, ...rest]: string[]): boolean {
  return first === undefined || (item instanceof Branch && item.has(first) && holds(item.get(first), rest));
}
