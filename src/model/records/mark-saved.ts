import { asPropertyBag, equal, isEmpty, toJSON } from '../../shared/values.js';
import { batch } from '../batch.js';
import { CHANGED, DIRTY, UNCOMMITTED } from '../flags.js';
import { isArrayNode, type ArrayNode } from '../nodes/array.js';
import { isField, type FieldNode } from '../nodes/field.js';
import { isContainer, type Node } from '../nodes/node.js';
import type { ContainerNode } from '../nodes/container.js';
import { nodeAt } from '../nodes/tree.js';
import { initialValue } from './read.js';
import { nodesMarkedSaved } from './saves.js';
import { forgetSentValues, lastSentStateByNode } from './sent.js';
import { childrenIfRecordIsObject, asRowValues, emptyValueOf, load, valueForChild, reviveDate } from './write.js';

/** The author's `markSaved`. Afterwards, another call can no longer be about the same submit. */
export function markSaved(node: Node, saved?: unknown): void {
  adoptSaved(node, saved);
  forgetSentValues(node);
}

/**
 * Makes `saved` the initial value. A control that was not edited since the submit takes the saved value, and an edited
 * control keeps its own. With `keepAll`, every control keeps its value, because `saved` may belong to another row.
 */
export function adoptSaved(node: Node, saved?: unknown, keepAll = false): void {
  if (isField(node)) markFieldSaved(node, saved, keepAll);
  else if (isArrayNode(node)) markRowsSaved(node, saved, keepAll);
  else {
    for (const child of childrenIfRecordIsObject(node as ContainerNode, saved)) {
      const isAddedSinceSubmit = lastSentStateByNode.has(node) && !lastSentStateByNode.has(child);
      if (!isAddedSinceSubmit) adoptSaved(child, valueForChild(saved, child), keepAll);
    }
  }
  nodesMarkedSaved.add(node);
  node.refresh();
  // The initial value has changed, and validators with `skipUnchanged` compare against it.
  node.runner.revalidate();
}

/** Whether the control was edited after the last submit. If no submit was recorded, any edit counts. */
function isEditedSinceSubmit(node: Node): boolean {
  const sent = lastSentStateByNode.get(node);
  if (!sent || node.flags & UNCOMMITTED) return !!(node.flags & (DIRTY | CHANGED));
  if (!isContainer(node)) return !equal(node.value, sent.value);
  const children = [...node.children()];
  return (!!sent.rows && !equal(sent.rows, children)) || children.some(isEditedSinceSubmit);
}

function markFieldSaved(field: FieldNode, saved: unknown, keepAll: boolean): void {
  const sent = lastSentStateByNode.get(field) ?? field;
  const given = saved === undefined ? sent.value : reviveDate(field, saved);
  // The value is `undefined` when the text did not parse. Such text cannot have been saved, so it stays changed.
  if (given === undefined) return;
  if (!keepAll && !isEditedSinceSubmit(field)) field.setValue(given);
  field.setInitial({ given });
  field.refresh();
  if (!(field.flags & CHANGED)) field.mark(DIRTY, false);
  if (sent.hidden && saved === undefined) markUnsavedOnceShown(field);
}

/**
 * A hidden field was not sent, so the server may not have its value. While it stays hidden, it must not keep the form
 * `changed`. Once it shows again, it must be in `changes` and in a draft.
 */
function markUnsavedOnceShown(field: FieldNode): void {
  const { initial } = field;
  const unwatch = field.watch(() => {
    // A `load` or a later save may have given the field another initial value.
    if (field.initial !== initial) return unwatch();
    if (field.hidden) return;
    field.setInitial({ given: emptyValueOf(field) });
    batch(() => field.refresh());
  });
}

/**
 * Whether every field that a row was sent with has the same value in `item`. If so, `item` is taken to be that row, as
 * saved.
 */
function matchesSavedRow(node: Node, item: unknown): boolean {
  if (isField(node)) {
    const { value } = lastSentStateByNode.get(node) ?? node;
    return item === undefined || isEmpty(value) || equal(node.pipeline.serialize(value), toJSON(item));
  }
  if (isArrayNode(node)) return true;
  return (node as ContainerNode).entries().every(([, child]) => matchesSavedRow(child, valueForChild(item, child)));
}

/** Whether a row and an item of the reply have the same `id`, which tells even if the server changed other values. */
function hasSameId(row: Node, item: unknown): boolean {
  const id = nodeAt(row, ['id'])?.value;
  return !!id && id === asPropertyBag(item).id;
}

/**
 * The rows in the order of the reply's `items`, as a server may sort them. Gives `undefined` unless every item is found
 * among the rows.
 */
function inOrderOfReply(rows: readonly Node[], items: readonly unknown[]): Node[] | undefined {
  const ordered = new Set<Node>();
  for (const item of items) {
    const row = rows.find((each) => !ordered.has(each) && (hasSameId(each, item) || matchesSavedRow(each, item)));
    if (!row) return undefined;
    ordered.add(row);
  }
  return [...ordered];
}

function markRowsSaved(array: ArrayNode, saved: unknown, keepAll: boolean): void {
  const sent = lastSentStateByNode.get(array);
  const rows = sent?.rows ?? [...array.rows];
  const enabledRows = sent?.enabledRows ?? rows.filter((row) => !row.disabled);
  const items = saved === undefined ? undefined : asRowValues(saved);
  const edited = keepAll || isEditedSinceSubmit(array);

  if (items && items.length !== enabledRows.length) {
    // The server added or dropped rows, so the saved rows cannot be matched with the form's rows by position.
    if (!edited) return load(array, items);
    const savedRows = items.map((item) => {
      const row = array.createRow();
      load(row, item);
      return [row, row.value] as const;
    });
    return array.setInitialRows(savedRows);
  }
  // Rows that were not edited simply take the reply's values by position. An edit has to stay with its own row.
  const ordered = (sent && edited && items && inOrderOfReply(enabledRows, items)) || enabledRows;
  const given = new Map(ordered.map((row, index) => [row, items?.[index]]));
  for (const row of rows) {
    const item = given.get(row);
    adoptSaved(row, item, keepAll || (!sent && edited && !matchesSavedRow(row, item)));
  }
  const nextInReply = given.keys();
  const savedRows = rows.map((row) => (given.has(row) ? nextInReply.next().value! : row));
  array.setInitialRows(savedRows.map((row) => [row, initialValue(row)]));
}
