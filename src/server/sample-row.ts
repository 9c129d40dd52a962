import type { ArrayNode } from '../model/nodes/array.js';
import type { Node } from '../model/nodes/node.js';

const sampleRowByArray = new WeakMap<ArrayNode, Node>();

export const appendRow = (array: ArrayNode): Node => array.insert(array.rows.length, array.createRow());

/** A spare row that shows the shape of the array's rows. It is not in the array. Call this inside a batch. */
export function sampleRow(array: ArrayNode): Node {
  if (!sampleRowByArray.has(array)) {
    const row = appendRow(array);
    // Add the row and remove it again. A new control would run its async validators, but a removed control does not.
    array.remove(row);
    sampleRowByArray.set(array, row);
  }
  return sampleRowByArray.get(array)!;
}
