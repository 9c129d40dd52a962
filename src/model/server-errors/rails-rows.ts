import { isArrayNode } from '../nodes/array.js';
import type { Node } from '../nodes/node.js';
import type { ErrorTarget } from '../targets.js';

/** Whether the node is in a row whose index belonged to a different row when the form was loaded. */
function hasMoved(node?: Node): boolean {
  const parent = node?.parent;
  const first = isArrayNode(parent) && parent.initialRows[node!.name as number];
  return !!parent && ((first && first[0] !== node) || hasMoved(parent));
}

/** Whether a row is already in the database, which shows in its having an `id` input. */
const isSaved = (row: ErrorTarget[]): boolean => row.some(({ names }) => /\bid\]?$/.test(names[0]));

/**
 * Lists the controls for which a Rails error such as `items[0].qty` could mean another row. There are two causes:
 * - Rails 6 numbers only the rows that are new or changed, so its `items[0]` may be any of those.
 * - Rails counts saved rows in their stored order if the association was loaded, and otherwise in the order posted.
 */
export function targetsInAmbiguousRows(targets: ErrorTarget[]): ErrorTarget[] {
  const lists = new Map<string, Map<string, ErrorTarget[]>>();
  for (const target of targets) {
    for (const { 1: row, index, input } of target.names[0].matchAll(/_attributes\]?\[(\d+)\]/g)) {
      const list = input.slice(0, index);
      const rows = lists.get(list) ?? new Map<string, ErrorTarget[]>();
      lists.set(list, rows.set(row, [...(rows.get(row) ?? []), target]));
    }
  }
  return [...lists.values()].flatMap((list) => {
    const rows = [...list.values()];
    if (!rows.some(isSaved)) return [];
    const moved = [...list].map(([number, row], index) => +number !== index || row.some(({ node }) => hasMoved(node)));
    const skipped = rows.map((row) => isSaved(row) && !row.some(({ node }) => node?.control.changed));
    const first = rows.findIndex((_, index) => moved[index] || skipped[index]);
    // Moving a row may change the hidden `position` input of the other rows, so Rails may have numbered any of them.
    const counted = moved.includes(true) ? rows.length : skipped.filter((isSkipped) => !isSkipped).length;
    return first < 0 ? [] : rows.slice(first, counted).flat();
  });
}
