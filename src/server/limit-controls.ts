import { isArrayNode } from '../model/nodes/array.js';
import { isContainer, type Node } from '../model/nodes/node.js';
import { assertWithinLimit, type PostedEntry } from './entries.js';
import { entriesByChild, entriesByRow, withoutEmptyEntries } from './route.js';
import { sampleRow } from './sample-row.js';

/** Enough for 2,000 rows of 20 fields. A field with a codec and a few rules takes 3 kB, so this many fit in 256 MB. */
const MAX_CONTROLS = 50_000;

/**
 * Throws if the request would create too many controls, before any is created. Counting entries is not enough, because
 * a posted `{}` creates a whole row. Disabled controls count too, since another entry may enable them.
 */
export function assertControlCount(root: Node, request: PostedEntry[]): void {
  let count = 0;
  function visit(node: Node, entries: PostedEntry[] = []): void {
    assertWithinLimit(++count, MAX_CONTROLS);
    if (!isContainer(node)) return;
    const posted = withoutEmptyEntries(node, entries);
    if (isArrayNode(node)) {
      const rows = entriesByRow(posted) ?? [];
      let index = 0;
      for (const row of node.rows) visit(row, row.disabled ? [] : rows[index++]);
      while (index < rows.length) visit(sampleRow(node), rows[index++]);
    } else {
      const grouped = entriesByChild(node, posted);
      for (const child of node.children()) visit(child, grouped?.get(child));
    }
  }
  visit(root, request);
}
