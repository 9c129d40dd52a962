import { hasMoreItems } from '../codecs/list-limit.js';
import { isArray, type ArrayNode } from '../model/nodes/array.js';
import { isField, type FieldNode } from '../model/nodes/field.js';
import { type Node, type Scope } from '../model/nodes/node.js';
import { fails, toError } from '../shared/results.js';
import { limitCount, MAX_ENTRIES, type Entry } from './entries.js';
import { byChild, byRow, withoutBlanks } from './route.js';
import { appendRow } from './sample-row.js';
import { nativeParser, viewOf } from './view.js';

/** The input that was worked out for each field, kept for when the data is entered again. */
export type Views = Map<Node, unknown>;

function fillField(field: FieldNode, entries: Entry[], views: Views): boolean {
  const { codec, options } = field.pipeline;
  if (!views.has(field)) {
    const initial = field.value;
    const parser = !codec && nativeParser(initial);
    if (parser) (options.parsers ??= []).push(parser);
    views.set(field, viewOf(field, initial, entries) ?? fails('parse'));
  } else if (field.text.source !== undefined) return false;

  const view = views.get(field);
  if (!field.setting('serialized') && hasMoreItems(codec, view, MAX_ENTRIES)) limitCount(Infinity);
  field.commitText(view);
  if (Array.isArray(field.value)) limitCount(field.value.length);
  return true;
}

/**
 * Adds or removes rows until `length` are enabled, and returns those. Existing rows are reused, because `skipUnchanged`
 * needs their initial values. Disabled rows are skipped, since a page does not post them.
 */
function resize(array: ArrayNode, length: number): Node[] {
  const rows = array.rows.filter((row) => !row.disabled);
  while (rows.length > length) array.remove(rows.pop()!);
  while (rows.length < length) rows.push(appendRow(array));
  return rows;
}

/**
 * Pairs each child of a group or an array with its entries. Entries of the wrong shape give the container a parse
 * error.
 */
function share(scope: Scope, entries: Entry[]): [Node, Entry[] | undefined][] {
  const array = isArray(scope) ? scope : undefined;
  const posted = withoutBlanks(scope, entries);
  const rows = array && byRow(posted);
  const shares = array ? undefined : byChild(scope, posted);
  if (!rows && !shares) scope.errorStore.setParseError(toError('parse', fails('parse')));
  return array
    ? resize(array, rows?.length ?? 0).map((row, index) => [row, rows![index]])
    : Array.from(scope.children(), (child) => [child, shares?.get(child)]);
}

/** Enters the posted data into the fields, as a person's edits. Returns whether any field had to be written. */
export function fill(node: Node, entries: Entry[] = [], views: Views): boolean {
  if (node.disabled) return false;
  if (isField(node)) return fillField(node, entries, views);
  return share(node as Scope, entries).filter(([child, own]) => fill(child, own, views)).length > 0;
}
