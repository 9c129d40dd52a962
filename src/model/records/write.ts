import { report } from '../../shared/faults.js';
import { shared } from '../../shared/global.js';
import { isFailure } from '../../shared/results.js';
import { copy, equal, membersOf, toJSON } from '../../shared/values.js';
import { isArray, type ArrayNode } from '../nodes/array.js';
import { isField, type FieldNode, type Initial } from '../nodes/field.js';
import type { Node, Scope } from '../nodes/node.js';
import { lastSent } from './sent.js';

/**
 * Putting a record into a form. Where a record is `whole`, a control that it leaves out goes back to its default, so
 * that nothing stays behind from the record before. `null` empties a control, a group or an array.
 */

/** What each field's markup gave it. For a control with no value in its definition, that is the default. */
export const pageDefaults = /* @__PURE__ */ shared('pageDefaults', () => new WeakMap<Node, Initial>());

export function itemsIn(values: unknown): readonly unknown[] {
  if (values != null && !Array.isArray(values)) throw new TypeError("A FormArray's value must be an array.");
  return values ?? [];
}

/** The group's children, once `record` is known to be of a group's shape. */
export function childrenFor(group: Scope, record: unknown): Node[] {
  const fits = record == null || (typeof record === 'object' && !Array.isArray(record));
  if (!fits) throw new TypeError("A FormGroup's value must be an object.");
  return [...group.children()];
}

/** What a record says of one of a group's children: `undefined` for nothing. */
export function partOf(record: unknown, { name }: Node): unknown {
  if (record == null) return record;
  return typeof name === 'string' && Object.hasOwn(record, name) ? membersOf(record)[name] : undefined;
}

function isInRenderedRow(node: Node): boolean {
  const { parent } = node;
  return isArray(parent) ? !parent.definition.fromTemplate?.has(node) : !!parent && isInRenderedRow(parent);
}

/** What stands for nothing in this field: an unticked box, an empty set, or `null`. */
function emptyOf(field: FieldNode): unknown {
  const sample = field.definedValue ?? pageDefaults.get(field)?.value;
  return typeof sample === 'boolean' ? false : Array.isArray(sample) ? [] : null;
}

/** A `Date` that has no codec is written to JSON all the same, so it has to be read back. */
export function revive(field: FieldNode, given: unknown): unknown {
  if (typeof given === 'string' && /^\d{4}-\d\d-\d\dT/.test(given) && isFailure(field.pipeline.accept(given))) {
    report(field, `"${given}" is another day in each time zone. Pass yyyy-MM-dd, as toJSON() gives it, or a Date.`);
  }
  if (typeof given !== 'string' || field.pipeline.codec || !(field.definedValue instanceof Date)) return given;
  const date = new Date(given.includes('T') ? given : `${given}T00:00`);
  return toJSON(date) === given || date.toJSON() === given ? date : given;
}

/** What a field starts from when a record leaves it out. A row's markup holds some other record's data. */
function defaultOf(field: FieldNode): Omit<Initial, 'value'> {
  const page = !isInRenderedRow(field) && pageDefaults.get(field);
  if (!page) return { given: copy(field.definedValue) ?? emptyOf(field) };
  return page.text === undefined ? { given: copy(page.value) } : { text: page.text };
}

/** Whether `record` is the group's own value, which leaves its disabled children out and says nothing of them. */
const isOwnValue = (group: Scope, record: unknown): boolean =>
  record != null &&
  group.enabledCount < [...group.children()].length &&
  group.entries().every(([, child]) => [child.value, child.toJSON()].some((own) => equal(partOf(record, child), own)));

/** Adds or removes rows until there is one for each item, and pairs them. Disabled rows stay. */
function fit(array: ArrayNode, items: readonly unknown[]): Map<Node, unknown> {
  // A form that is disabled while it loads still takes its rows, but an echo of its empty value must not drop them.
  const all = array.disabled && items.length;
  const open = array.rows.filter((row) => all || !row.disabled);
  const surplus = new Set(open.slice(items.length));
  array.arrange(array.rows.filter((row) => !surplus.has(row)));
  const append = (): Node => array.insert(array.rows.length, array.createRow());
  return new Map(Array.from(items, (item, index) => [open[index] ?? append(), item]));
}

/** Sets the value, and leaves the initial one. */
export function setValue(node: Node, value: unknown, whole = false): void {
  if (isField(node)) {
    node.setValue(revive(node, value));
  } else if (isArray(node)) {
    const items = itemsIn(value === undefined && whole ? node.definition.values : value);
    fit(node, items).forEach((item, row) => setValue(row, item, true));
  } else {
    const group = node as Scope;
    const keepsDisabled = whole && isOwnValue(group, value);
    for (const child of childrenFor(group, value)) {
      // `undefined` under a name is the value of text that does not parse, which an echo must not erase.
      const named = value === null || Object.hasOwn(membersOf(value), child.name!);
      if (!named && (!whole || (child.disabled && keepsDisabled))) continue;
      if (isField(child) && (!named || value === null)) child.setValue(named ? emptyOf(child) : defaultOf(child).given);
      else setValue(child, partOf(value, child), whole);
    }
  }
}

/** Goes back to the initial value, or takes `value` as the new one. Below the top level, a record is whole. */
export function reset(node: Node, value?: unknown, mode: 'top' | 'whole' | 'load' = 'top'): void {
  lastSent.delete(node);
  const toDefault = value === undefined && mode !== 'top';
  if (isField(node)) {
    if (toDefault) node.setInitial(defaultOf(node));
    return node.reset(revive(node, value));
  }
  if (isArray(node)) resetRows(node, toDefault && !node.definition.mirrored ? node.definition.values : value, mode);
  else {
    const group = node as Scope;
    const keepsDisabled = mode === 'whole' && isOwnValue(group, value);
    for (const child of childrenFor(group, value)) {
      const part = value === null && isField(child) ? emptyOf(child) : partOf(value, child);
      const keeps = part === undefined && (mode === 'top' || (child.disabled && keepsDisabled));
      reset(child, part, keeps ? 'top' : mode === 'load' ? mode : 'whole');
    }
  }
  node.startOver();
}

function resetRows(array: ArrayNode, values: unknown, mode: 'top' | 'whole' | 'load'): void {
  const { mirrored } = array.definition;
  const rowMode = mode === 'load' ? mode : 'whole';
  if (values === undefined) {
    // A row that has since been put into another group is no longer this array's to take back.
    const own = array.initialRows.map(([row]) => row).filter((row) => (row.parent ?? array) === array);
    if (!mirrored) array.arrange(own);
    for (const row of array.rows) reset(row, undefined, mode);
  } else {
    const items = itemsIn(values);
    const before = array.rows.slice();
    // New rows cannot have anything left on them, not even a flag or a validator that a listener set.
    if (mode === 'load' && !mirrored) array.arrange([]);
    const given = fit(array, items);
    for (const row of array.rows) reset(row, given.get(row), given.has(row) ? rowMode : 'top');
    // A page's row comes back while its element is there, and must not bring the last record with it.
    if (mirrored) for (const row of before) if (!row.parent) reset(row, null);
  }
  array.setInitialRows();
}

/** Replaces everything with a record. */
export const load = (node: Node, record: unknown): void => reset(node, record, 'load');
