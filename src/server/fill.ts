import { exceedsItemLimit } from '../codecs/list-limit.js';
import { isArrayNode, type ArrayNode } from '../model/nodes/array.js';
import { isField, type FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import type { ContainerNode } from '../model/nodes/container.js';
import { fails, toError } from '../shared/results.js';
import { assertWithinLimit, MAX_ENTRIES, type PostedEntry } from './entries.js';
import { entriesByChild, entriesByRow, withoutEmptyEntries } from './route.js';
import { appendRow } from './sample-row.js';
import { parserForInitialValue, inputTextFromEntries } from './view.js';

/** The input that was worked out for each field, kept for when the data is entered again. */
export type InputsByField = Map<Node, unknown>;

function fillField(field: FieldNode, entries: PostedEntry[], inputs: InputsByField): boolean {
  const { codec, options } = field.pipeline;
  if (!inputs.has(field)) {
    const initial = field.value;
    const parser = !codec && parserForInitialValue(initial);
    if (parser) (options.parsers ??= []).push(parser);
    inputs.set(field, inputTextFromEntries(field, initial, entries) ?? fails('parse'));
  } else if (field.text.source !== undefined) return false;

  const view = inputs.get(field);
  if (!field.setting('serialized') && exceedsItemLimit(codec, view, MAX_ENTRIES)) assertWithinLimit(Infinity);
  field.commitText(view);
  if (Array.isArray(field.value)) assertWithinLimit(field.value.length);
  return true;
}

/**
 * Adds or removes rows until `length` are enabled, and returns those. Existing rows are reused, because `skipUnchanged`
 * needs their initial values. Disabled rows are skipped, since a page does not post them.
 */
function resizeRows(array: ArrayNode, length: number): Node[] {
  const rows = array.rows.filter((row) => !row.disabled);
  while (rows.length > length) array.remove(rows.pop()!);
  while (rows.length < length) rows.push(appendRow(array));
  return rows;
}

/**
 * Pairs each child of a group or an array with its entries. Entries of the wrong shape give the container a parse
 * error.
 */
function pairChildrenWithEntries(
  container: ContainerNode,
  entries: PostedEntry[],
): [Node, PostedEntry[] | undefined][] {
  const array = isArrayNode(container) ? container : undefined;
  const posted = withoutEmptyEntries(container, entries);
  const rows = array && entriesByRow(posted);
  const grouped = array ? undefined : entriesByChild(container, posted);
  if (!rows && !grouped) container.errorStore.setParseError(toError('parse', fails('parse')));
  return array
    ? resizeRows(array, rows?.length ?? 0).map((row, index) => [row, rows![index]])
    : Array.from(container.children(), (child) => [child, grouped?.get(child)]);
}

/** Enters the posted data into the fields, as a person's edits. Returns whether any field had to be written. */
export function fillControls(node: Node, entries: PostedEntry[] = [], inputs: InputsByField): boolean {
  if (node.disabled) return false;
  if (isField(node)) return fillField(node, entries, inputs);
  return (
    pairChildrenWithEntries(node as ContainerNode, entries).filter(([child, own]) => fillControls(child, own, inputs))
      .length > 0
  );
}
