import { splitName } from '../shared/names.js';
import { isEmpty } from '../shared/values.js';

/** A row's number. `007` does not match, and stays a key, so that its zeros are not lost. */
const ROW_NUMBER = /^(0|[1-9]\d*)$/;

/** An object or a list in the JSON that is being built. Its own class tells it apart from a posted value. */
class JsonBranch extends Map<string, unknown> {}

/** A form's entries as JSON. */
export interface NestedEntries {
  json: unknown;
  /** Gives an input's path in the JSON. That can differ from its name, as rows 0 and 2 become rows 0 and 1. */
  rename(name: string): string;
}

/**
 * The keys in order if the branch is a list, else `undefined`. Without a key 0, numbers such as `qty[17]` are taken for
 * ids.
 */
function rowKeysOf(branch: JsonBranch): string[] | undefined {
  const keys = [...branch.keys()];
  return branch.has('0') && keys.every((key) => ROW_NUMBER.test(key)) ? keys.sort((a, b) => +a - +b) : undefined;
}

/**
 * Turns flat names such as `a[b][0]` and `a.b.0` into nested JSON. A name that is repeated, or ends in `[]`, gives a
 * list.
 */
export function nestEntries(entries: Iterable<[name: string, value: unknown]>): NestedEntries {
  const root = new JsonBranch();

  function add(branch: JsonBranch, name: string, value: unknown): void {
    // With names such as `guests[][name]`, a new row starts when a name comes for the second time.
    const [, head = name, inRow] = /^(.+?)\[\](.+)/.exec(name) ?? [];
    const segments = splitName(head);
    // Walk down the name. If `a` already holds text, `a.b` cannot go inside it, and stays one flat key.
    while (
      segments.length > (inRow ? 0 : 1) &&
      (!branch.has(segments[0]) || branch.get(segments[0]) instanceof JsonBranch)
    ) {
      const key = segments.shift()!;
      branch = (branch.get(key) ?? branch.set(key, new JsonBranch()).get(key)) as JsonBranch;
    }
    const key = segments.join('.');
    const existing = branch.get(key);
    if (inRow && !key) {
      const row = branch.get(String(branch.size - 1));
      const continuesLastRow = row instanceof JsonBranch && (inRow.endsWith('[]') || !hasPath(row, splitName(inRow)));
      add(branch, `${branch.size - +continuesLastRow}${inRow}`, value);
    } else if (existing instanceof JsonBranch) {
      if (!isEmpty(value)) add(existing, '', value);
    } else {
      branch.set(key, branch.has(key) ? [existing, value].flat() : name.endsWith('[]') ? [value ?? []].flat() : value);
    }
  }
  for (const [name, value] of entries) add(root, name, value);

  const positions = new Map<unknown, Map<string, number>>();
  function toJSON(item: unknown): unknown {
    if (!(item instanceof JsonBranch)) return item;
    const rows = rowKeysOf(item);
    if (!rows) return Object.fromEntries([...item].map(([key, inner]) => [key, toJSON(inner)]));
    positions.set(item, new Map(rows.map((key, index) => [key, index])));
    return rows.map((key) => toJSON(item.get(key)));
  }

  function rename(name: string): string {
    let item: unknown = root;
    const renamed = splitName(name).map((segment) => {
      const position = positions.get(item)?.get(segment);
      item = item instanceof JsonBranch && item.get(segment);
      return position ?? segment;
    });
    return renamed.join('.');
  }
  return { json: toJSON(root), rename };
}

function hasPath(item: unknown, [first, ...rest]: string[]): boolean {
  return first === undefined || (item instanceof JsonBranch && item.has(first) && hasPath(item.get(first), rest));
}
