import { isArray } from '../nodes/array.js';
import type { Node } from '../nodes/node.js';
import type { Target } from '../targets.js';

/** Whether the node is in a row that stands where another row stood at first. */
function hasMoved(node?: Node): boolean {
  const parent = node?.parent;
  const first = isArray(parent) && parent.initialRows[node!.name as number];
  return !!parent && ((first && first[0] !== node) || hasMoved(parent));
}

const isSaved = (row: Target[]): boolean => row.some(({ names }) => /\bid\]?$/.test(names[0]));

/**
 * Gives the targets in the rows whose number, in an error from Rails, could stand for another row:
 * - Rails 6 numbers only the rows that are new or changed, so its `items[0]` may be any of those.
 * - It counts saved rows in their stored order if the association was loaded, and otherwise in the order posted.
 */
export function inDoubtfulRows(targets: Target[]): Target[] {
  const lists = new Map<string, Map<string, Target[]>>();
  for (const target of targets) {
    for (const { 1: row, index, input } of target.names[0].matchAll(/_attributes\]?\[(\d+)\]/g)) {
      const list = input.slice(0, index);
      const rows = lists.get(list) ?? new Map<string, Target[]>();
      lists.set(list, rows.set(row, [...(rows.get(row) ?? []), target]));
    }
  }
  return [...lists.values()].flatMap((list) => {
    const rows = [...list.values()];
    if (!rows.some(isSaved)) return [];
    const moved = [...list].map(([number, row], index) => +number !== index || row.some(({ node }) => hasMoved(node)));
    const skipped = rows.map((row) => isSaved(row) && !row.some(({ node }) => node?.control.changed));
    const first = rows.findIndex((_, index) => moved[index] || skipped[index]);
    // A move may also change a hidden position, so then any row may have been counted.
    const counted = moved.includes(true) ? rows.length : skipped.filter((isSkipped) => !isSkipped).length;
    return first < 0 ? [] : rows.slice(first, counted).flat();
  });
}
