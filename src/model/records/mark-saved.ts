import { equal, isEmpty, toJSON } from '../../shared/values.js';
import { CHANGED, DIRTY, UNCOMMITTED } from '../flags.js';
import { isArray, type ArrayNode } from '../nodes/array.js';
import { isField, type FieldNode } from '../nodes/field.js';
import { isScope, type Node, type Scope } from '../nodes/node.js';
import { initialValue } from './read.js';
import { markedSaved } from './saves.js';
import { lastSent } from './sent.js';
import { childrenFor, itemsIn, load, partOf, revive } from './write.js';

/**
 * Makes `saved` the initial value. A control that has not been edited since it was sent takes the saved value, and
 * any other keeps its own. With `keepAll`, `saved` may be another row's, so every value stays.
 */
export function markSaved(node: Node, saved?: unknown, keepAll = false): void {
  if (isField(node)) saveField(node, saved, keepAll);
  else if (isArray(node)) saveRows(node, saved, keepAll);
  else {
    for (const child of childrenFor(node as Scope, saved)) {
      const addedSince = lastSent.has(node) && !lastSent.has(child);
      if (!addedSince) markSaved(child, partOf(saved, child), keepAll);
    }
  }
  lastSent.delete(node);
  markedSaved.add(node);
  node.refresh();
  // A check with `skipUnchanged` depends on the initial value.
  node.runner.revalidate();
}

/** Without a submit to compare with, any edit may have come after the save began. */
function isEditedSince(node: Node): boolean {
  const sent = lastSent.get(node);
  if (!sent || node.flags & UNCOMMITTED) return !!(node.flags & (DIRTY | CHANGED));
  if (!isScope(node)) return !equal(node.value, sent.value);
  const children = [...node.children()];
  return (!!sent.rows && !equal(sent.rows, children)) || children.some(isEditedSince);
}

function saveField(field: FieldNode, saved: unknown, keepAll: boolean): void {
  const given = saved === undefined ? (lastSent.get(field) ?? field).value : revive(field, saved);
  // Text that does not parse was not saved.
  if (given === undefined) return;
  if (!keepAll && !isEditedSince(field)) field.setValue(given);
  field.setInitial({ given });
  field.refresh();
  if (!(field.flags & CHANGED)) field.mark(DIRTY, false);
}

/** Whether all that a row holds is also in `item`, which is then the same row. */
function agrees(node: Node, item: unknown): boolean {
  if (isField(node)) return item === undefined || isEmpty(node.value) || equal(node.toJSON(), toJSON(item));
  if (isArray(node)) return true;
  return (node as Scope).entries().every(([, child]) => agrees(child, partOf(item, child)));
}

function saveRows(array: ArrayNode, saved: unknown, keepAll: boolean): void {
  const sent = lastSent.get(array);
  const rows = sent?.rows ?? [...array.rows];
  const enabledRows = sent?.enabledRows ?? rows.filter((row) => !row.disabled);
  const items = saved === undefined ? undefined : itemsIn(saved);
  const edited = keepAll || isEditedSince(array);

  if (items && items.length !== enabledRows.length) {
    // The server added or dropped rows, so there is no telling which is which.
    if (!edited) return load(array, items);
    const fresh = items.map((item) => {
      const row = array.createRow();
      load(row, item);
      return [row, row.value] as const;
    });
    array.walk((node) => lastSent.delete(node));
    return array.setInitialRows(fresh);
  }
  const given = new Map(enabledRows.map((row, index) => [row, items?.[index]]));
  for (const row of rows) {
    const item = given.get(row);
    markSaved(row, item, keepAll || (!sent && edited && !agrees(row, item)));
  }
  array.setInitialRows(rows.map((row) => [row, initialValue(row)]));
}
