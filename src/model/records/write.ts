import { logErrorOnce } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';
import { isFailure } from '../../shared/results.js';
import { copy, equal, asPropertyBag, toJSON } from '../../shared/values.js';
import { isArrayNode, type ArrayNode } from '../nodes/array.js';
import { isField, type FieldNode, type InitialState } from '../nodes/field.js';
import type { Node } from '../nodes/node.js';
import type { ContainerNode } from '../nodes/container.js';
import { lastSentStateByNode } from './sent.js';

/**
 * Writes a record into a form: `value = …`, `reset()` and `load()`.
 *
 * A record is "whole" when it replaces everything, as a row's record does. A control that a whole record leaves out
 * goes back to its default, so that nothing remains of the previous record. `null` empties a control, a group or an
 * array.
 */

/** Each field's initial text or value from its markup. It is the default of a control that has no `value` option. */
export const markupDefaultsByField = /* @__PURE__ */ shared('pageDefaults', () => new WeakMap<Node, InitialState>());

export function asRowValues(values: unknown): readonly unknown[] {
  if (values != null && !Array.isArray(values)) throw new TypeError("A FormArray's value must be an array.");
  return values ?? [];
}

/** Returns the group's children. Throws first if `record` is not an object, and so cannot be a group's value. */
export function childrenIfRecordIsObject(group: ContainerNode, record: unknown): Node[] {
  const isGroupShaped = record == null || (typeof record === 'object' && !Array.isArray(record));
  if (!isGroupShaped) throw new TypeError("A FormGroup's value must be an object.");
  return [...group.children()];
}

/** The record's value for one child of a group, or `undefined` if the record does not name that child. */
export function valueForChild(record: unknown, { name }: Node): unknown {
  if (record == null) return record;
  return typeof name === 'string' && Object.hasOwn(record, name) ? asPropertyBag(record)[name] : undefined;
}

/** Whether the node is in a row that did not come from a `<template>`, such as a row that the server rendered. */
function isInNonTemplateRow(node: Node): boolean {
  const { parent } = node;
  return isArrayNode(parent) ? !parent.definition.fromTemplate?.has(node) : !!parent && isInNonTemplateRow(parent);
}

/** The empty value for this kind of field: `false` for a checkbox, `[]` for a set, and otherwise `null`. */
export function emptyValueOf(field: FieldNode): unknown {
  const defaultValue = field.definedValue ?? markupDefaultsByField.get(field)?.value;
  return typeof defaultValue === 'boolean' ? false : Array.isArray(defaultValue) ? [] : null;
}

/**
 * Turns `'2031-03-05'` back into a `Date`, for a field that holds a `Date` and has no codec to do that. Also logs a
 * timestamp that was given to a date codec.
 */
export function reviveDate(field: FieldNode, given: unknown): unknown {
  if (typeof given === 'string' && /^\d{4}-\d\d-\d\dT/.test(given) && isFailure(field.pipeline.deserialize(given))) {
    logErrorOnce(
      field,
      `"${given}" is another day in each time zone. Pass yyyy-MM-dd, as toJSON() gives it, or a Date.`,
    );
  }
  if (typeof given !== 'string' || field.pipeline.codec || !(field.definedValue instanceof Date)) return given;
  const date = new Date(given.includes('T') ? given : `${given}T00:00`);
  return toJSON(date) === given || date.toJSON() === given ? date : given;
}

/**
 * The value for a field that a record leaves out. The markup of a rendered row is no default: it holds another record.
 */
function defaultOf(field: FieldNode): Omit<InitialState, 'value'> {
  const page = !isInNonTemplateRow(field) && markupDefaultsByField.get(field);
  if (!page) return { given: copy(field.definedValue) ?? emptyValueOf(field) };
  return page.text === undefined ? { given: copy(page.value) } : { text: page.text };
}

/**
 * Whether `record` only echoes the group's own value, as in `group.value = group.value`. Such a record lacks the
 * disabled children, which must then keep their values.
 */
const repeatsGroupsOwnValue = (group: ContainerNode, record: unknown): boolean =>
  record != null &&
  group.enabledCount < [...group.children()].length &&
  group
    .entries()
    .every(([, child]) =>
      [child.value, child.toJSON()].some((ownValue) => equal(valueForChild(record, child), ownValue)),
    );

/** Adds or removes rows until there is one for each item, and returns each row with its item. Disabled rows stay. */
function resizeRows(array: ArrayNode, items: readonly unknown[]): Map<Node, unknown> {
  // A form is often disabled while it loads, and must still take its rows. But a disabled array's own value is `[]`,
  // and assigning that back must not remove the rows.
  const reusesDisabled = array.disabled && items.length;
  const reusable = array.rows.filter((row) => reusesDisabled || !row.disabled);
  const surplus = new Set(reusable.slice(items.length));
  array.arrange(array.rows.filter((row) => !surplus.has(row)));
  const append = (): Node => array.insert(array.rows.length, array.createRow());
  return new Map(Array.from(items, (item, index) => [reusable[index] ?? append(), item]));
}

/** Sets the value, without changing the initial value. With `whole`, a control that `value` omits gets its default. */
export function setValue(node: Node, value: unknown, whole = false): void {
  if (isField(node)) {
    node.setValue(reviveDate(node, value));
  } else if (isArrayNode(node)) {
    const items = asRowValues(value === undefined && whole ? node.definition.values : value);
    resizeRows(node, items).forEach((item, row) => setValue(row, item, true));
  } else {
    const group = node as ContainerNode;
    const keepsDisabled = whole && repeatsGroupsOwnValue(group, value);
    for (const child of childrenIfRecordIsObject(group, value)) {
      // Test for the key, and not for `undefined`. A field whose text does not parse has the value `undefined`, and
      // assigning the group's value back must not erase that text.
      const isInRecord = value === null || Object.hasOwn(asPropertyBag(value), child.name!);
      if (!isInRecord && (!whole || (child.disabled && keepsDisabled))) continue;
      if (isField(child) && (!isInRecord || value === null))
        child.setValue(isInRecord ? emptyValueOf(child) : defaultOf(child).given);
      else setValue(child, valueForChild(value, child), whole);
    }
  }
}

/**
 * What a reset does with a control that the record leaves out:
 * - `top`: the control goes back to its last initial value.
 * - `whole`: the control goes back to its default. The groups and rows inside a record are reset this way.
 * - `load`: as `whole`, and arrays also get new rows.
 */
type ResetMode = 'top' | 'whole' | 'load';

/** Goes back to the initial value, or makes `value` the initial value. */
export function reset(node: Node, value?: unknown, mode: ResetMode = 'top'): void {
  lastSentStateByNode.delete(node);
  const toDefault = value === undefined && mode !== 'top';
  if (isField(node)) {
    if (toDefault) node.setInitial(defaultOf(node));
    return node.reset(reviveDate(node, value));
  }
  if (isArrayNode(node)) resetRows(node, toDefault && !node.definition.mirrored ? node.definition.values : value, mode);
  else {
    const group = node as ContainerNode;
    const keepsDisabled = mode === 'whole' && repeatsGroupsOwnValue(group, value);
    for (const child of childrenIfRecordIsObject(group, value)) {
      const part = value === null && isField(child) ? emptyValueOf(child) : valueForChild(value, child);
      const keepsInitial = part === undefined && (mode === 'top' || (child.disabled && keepsDisabled));
      reset(child, part, keepsInitial ? 'top' : mode === 'load' ? mode : 'whole');
    }
  }
  node.resetSharedState();
}

function resetRows(array: ArrayNode, values: unknown, mode: ResetMode): void {
  const { mirrored } = array.definition;
  const rowMode = mode === 'load' ? mode : 'whole';
  if (values === undefined) {
    // Skip an initial row that the author has since moved into another group or array.
    const ownRows = array.initialRows.map(([row]) => row).filter((row) => (row.parent ?? array) === array);
    if (!mirrored) array.arrange(ownRows);
    for (const row of array.rows) reset(row, undefined, mode);
  } else {
    const items = asRowValues(values);
    const before = array.rows.slice();
    // `load` makes new rows, so that no flag or validator that a listener put on an old row carries over.
    if (mode === 'load' && !mirrored) array.arrange([]);
    const given = resizeRows(array, items);
    for (const row of array.rows) reset(row, given.get(row), given.has(row) ? rowMode : 'top');
    // A removed row is added again if its element is still in the page. Empty it, so that the old record does not
    // return.
    if (mirrored) for (const row of before) if (!row.parent) reset(row, null);
  }
  array.setInitialRows();
}

/** Replaces everything with a record. */
export const load = (node: Node, record: unknown): void => reset(node, record, 'load');
