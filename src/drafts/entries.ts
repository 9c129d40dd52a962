import { localeOf } from '../dom/bind/language.js';
import type { Member } from '../dom/bind/member.js';
import { memberOfNode } from '../dom/tree.js';
import { isArrayNode, type ArrayNode } from '../model/nodes/array.js';
import { isField, type FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import type { ContainerNode } from '../model/nodes/container.js';
import { nodeAt } from '../model/nodes/tree.js';
import { isFailure } from '../shared/results.js';
import { equal } from '../shared/values.js';
import { hasHiddenInput, isExcluded } from './excluded.js';
import { isFieldEntry, isInputText, type DraftEntry, type FieldEntry, type Path, type RowsEntry } from './format.js';
import { rowIdFingerprintOf, wasRowShown } from './identity.js';
import { isCardNumber } from './secrets.js';

/** Turns a form's edits into a draft's entries, and compares stored entries with a form. */

/** The locale in which a field's dates and numbers are typed. */
export const fieldLocaleOf = (member: Member): string => member.attributes.locale ?? localeOf(member) ?? '';

/**
 * What an entry needs to know of each field's input. It is kept because a control stays in the author's model when its
 * field leaves the page, as in a past step of a wizard.
 */
const lastSeenInputs = new WeakMap<Node, { lang: string; isReadOnly: boolean } | undefined>();

/** The field that shows `node`, unless its input is hidden or it is excluded from drafts. */
export function draftableFieldOf(node: FieldNode): Member | undefined {
  const member = memberOfNode(node);
  return member?.inputs.length && !hasHiddenInput(node) && !isExcluded(node) ? member : undefined;
}

/** Takes note of a field's input, if it has one now, so that its text can be stored after it has left the page. */
export function rememberInputOf(node: FieldNode): void {
  if (!memberOfNode(node)?.inputs.length) return;
  const member = draftableFieldOf(node);
  lastSeenInputs.set(node, member && { lang: fieldLocaleOf(member), isReadOnly: member.inputs[0].readOnly });
}

function fieldEntry(node: FieldNode, path: Path): FieldEntry[] {
  rememberInputOf(node);
  const input = lastSeenInputs.get(node);
  const { pipeline, text } = node;
  if (!input || !isInputText(text.view) || isCardNumber(text.view)) return [];
  const parsed = pipeline.codec ? pipeline.parse(text.view) : null;
  const value = isFailure(parsed) ? null : pipeline.serialize(parsed);
  const dependsOnLocale = typeof value === 'string' || typeof value === 'number';
  const local = dependsOnLocale && { lang: input.lang, value };
  return [{ path, text: text.view, ...local, ...(input.isReadOnly && { picked: true }) }];
}

function rowsEntry(array: ArrayNode, path: Path): RowsEntry {
  const initial = new Map(array.initialRows.map(([row], index) => [row, rowIdFingerprintOf(row) ?? index]));
  const idsOf = (rows: Node[]): string[] => rows.flatMap((row) => rowIdFingerprintOf(row) ?? []);
  const absent = [...initial.keys()].filter((row) => row.parent !== array);
  const removed = idsOf(absent.filter(wasRowShown));
  // A saved row that was never shown is the same row as the present one that has its id.
  const unshownIds = new Set(idsOf(absent.filter((row) => !wasRowShown(row))));
  const kept = [...initial.keys()].filter((row) => row.parent === array);
  const moved = kept.some((row, index) => row !== array.rows[index]);
  const rows = array.rows.map((row) => initial.get(row) ?? idsOf([row]).find((id) => unshownIds.has(id)) ?? null);
  return { path, rows, ...(removed.length > 0 && { removed }), ...(moved && { moved }) };
}

const haveRowsChanged = ({ rows, initialRows }: ArrayNode): boolean =>
  rows.length !== initialRows.length || rows.some((row, index) => row !== initialRows[index][0]);

/** The entries for the changed controls in and below `node`, or with `all`, for every control. */
export function draftEntriesOf(node: Node, all = false, path: Path = []): DraftEntry[] {
  if (!(all || node.control.changed) || isExcluded(node)) return [];
  if (isField(node)) return fieldEntry(node, path);
  const named = [...(node as ContainerNode).children()].filter(({ name }) => typeof name !== 'symbol');
  const entriesOfChild = (child: Node, whole: boolean): DraftEntry[] =>
    draftEntriesOf(child, whole, [...path, child.name as string]);
  if (!isArrayNode(node)) return named.flatMap((child) => entriesOfChild(child, all));
  // A row with no id cannot be recognised later, so all its fields are stored. Else it could mix with another row's
  // values.
  const own = rowsEntry(node, path);
  const storesWholeRow = (index: number): boolean => all || typeof own.rows[index] !== 'string';
  const fields = named.flatMap((row, index) => entriesOfChild(row, storesWholeRow(index)));
  return fields.length || haveRowsChanged(node) ? [own, ...fields] : [];
}

/** The controls at `path`, with each row index matching any row, since a save may have moved the rows. */
function findInAnyRow(node: Node | undefined, [step, ...rest]: Path): Node[] {
  if (!node || step === undefined) return node ? [node] : [];
  return (isArrayNode(node) ? node.rows : [nodeAt(node, [step])]).flatMap((child) => findInAnyRow(child, rest));
}

const trimIfString = (text: unknown): unknown => (typeof text === 'string' ? text.trim() : text);

/** Whether the form already shows what an entry holds: the same text or value, or the same rows. */
export function formShowsEntry(form: Node, entry: DraftEntry): boolean {
  return findInAnyRow(form, entry.path).some((node) => {
    if (isFieldEntry(entry)) {
      const hasValue = entry.value !== undefined && entry.value === node.toJSON();
      return isField(node) && (hasValue || equal(trimIfString(node.text.view), trimIfString(entry.text)));
    }
    const ids = isArrayNode(node) ? node.rows.map(rowIdFingerprintOf) : [];
    const named = entry.rows.filter((row) => typeof row === 'string');
    const known = new Set([...named, ...(entry.removed ?? [])]);
    return (
      equal(
        ids.filter((id) => known.has(id!)),
        named,
      ) &&
      (named.length > 0 || ids.length >= entry.rows.length)
    );
  });
}

/**
 * Whether `path` leads to a field that is excluded from drafts now, as when `no-draft` was added after the entry was
 * stored.
 */
export function isExcludedPath(node: Node | undefined, [step, ...rest]: Path): boolean {
  if (!node || isExcluded(node)) return !!node;
  // If the form lacks the entry's row, check the first row, which has the same fields.
  return (
    step !== undefined && isExcludedPath(nodeAt(node, [step]) ?? (isArrayNode(node) ? node.rows[0] : undefined), rest)
  );
}
