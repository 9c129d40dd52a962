import type { ArrayNode } from '../model/nodes/array.js';
import type { Node } from '../model/nodes/node.js';

const samples = new WeakMap<ArrayNode, Node>();

export const appendRow = (array: ArrayNode): Node => array.insert(array.rows.length, array.createRow());

/** What a new row of the array would be like. Call it in a batch. */
export function sampleRow(array: ArrayNode): Node {
  if (!samples.has(array)) {
    const row = appendRow(array);
    // A row that was never in an array would run its validators, and a removed row does not.
    array.remove(row);
    samples.set(array, row);
  }
  return samples.get(array)!;
}
