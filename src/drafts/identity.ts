import type { Member } from '../dom/bind/member.js';
import { arrayAround, closestMember, memberOfNode } from '../dom/tree.js';
import { formProperty } from '../dom/util.js';
import { isTokenField } from '../http/csrf.js';
import { isArrayNode } from '../model/nodes/array.js';
import { isField } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import type { ContainerNode } from '../model/nodes/container.js';
import { isEmpty } from '../shared/values.js';
import { hasHiddenInput, isExcluded } from './excluded.js';
import { fingerprint, type RecordIdentity } from './format.js';
import { wordsOf } from './secrets.js';

/**
 * Works out which record a form edits, and which row is which, from its action, its hidden inputs and its initial
 * values.
 */

type NameAndValue = [name: string, value: string];

/** Matches the words of a name such as `id`, `ticketId`, `UserID` or `order[pk]`. */
const ID_NAME = / (id|pk|uuid|guid) $/;
/** Matches ids that may change with each visit, such as Drupal's `form_build_id`. They do not identify a record. */
const PER_VISIT_ID = / (session|trace|form|submission|captcha) /;

const isRecordIdName = ([name]: NameAndValue): boolean =>
  ID_NAME.test(wordsOf(name)) && !PER_VISIT_ID.test(wordsOf(name));

export const hiddenInputsOf = ({ form }: Member): HTMLInputElement[] =>
  ([...(form ? formProperty(form, 'elements') : [])] as HTMLInputElement[]).filter(
    (input) => input.type === 'hidden' && !input.closest('[data-fp-no-draft]'),
  );

/** Where the form posts to. */
export function actionUrlOf({ form }: Member): { pathname: string; search?: string; hash?: string } {
  const action = form ? formProperty(form, 'action') : location.href;
  return URL.canParse?.(action) === false ? { pathname: action } : new URL(action);
}

/**
 * A control's initial value, for a fingerprint. Empty fields are dropped, so adding a blank field to the form does not
 * change it.
 */
export function initialValueForFingerprint(
  node: Node,
  isLeftOut: (node: Node) => unknown,
  read = serializeInitial,
): unknown {
  if (isLeftOut(node)) return undefined;
  if (isField(node)) return node.initial.value === false || isEmpty(node.initial.value) ? undefined : read(node);
  const parts = isArrayNode(node)
    ? node.initialRows.map(([row]) => initialValueForFingerprint(row, isLeftOut, read) ?? null)
    : [...(node as ContainerNode).children()]
        // If two fields share a name, the model gives the hidden one a symbol. Use its element's key then.
        .map((child) => [
          typeof child.name === 'string' ? child.name : memberOfNode(child)?.key,
          initialValueForFingerprint(child, isLeftOut, read),
        ])
        .filter(([, value]) => value !== undefined)
        .map((part) => JSON.stringify(part))
        .sort();
  return parts.length ? parts : undefined;
}

export const serializeInitial = (node: Node): unknown => isField(node) && node.pipeline.serialize(node.initial.value);

/** The initial values of those of a group's fields that pass `test`, and are not empty. */
function valuesOf(group: Node, test: (field: Node) => boolean): NameAndValue[] {
  if (group.kind !== 'group') return [];
  return [...(group as ContainerNode).children()]
    .filter((child) => isField(child) && test(child) && !isEmpty(child.initial.value))
    .map((child) => [String(child.name), `${serializeInitial(child)}`]);
}

/**
 * The values of a group's fields that no one can edit (read-only, or with no element), such as the `id` of a loaded
 * record.
 */
const uneditableValuesOf = (group: Node): NameAndValue[] =>
  valuesOf(group, (field) => field.readOnly || !memberOfNode(field));

function fingerprintOfIds(values: NameAndValue[]): string | undefined {
  const ids = values.filter((each) => each[1] && isRecordIdName(each));
  return ids.length ? fingerprint(ids.map(([, value]) => value)) : undefined;
}

const toNameAndValue = ({ name, value }: HTMLInputElement): NameAndValue => [name, value];

/** The id of each row, remembered because a removed row no longer has an element to read it from. */
const rowIds = new WeakMap<Node, string | undefined>();

/** The outermost element of a row, such as the `<tr>` around its `<fp-group>`. */
function rowElementOf(row: Member): Element {
  let element: Element = row.element;
  const holdsOnlyThisRow = (around: Element): boolean =>
    around !== row.parent?.element && around.querySelectorAll(row.element.localName).length === 1;
  while (element.parentElement && holdsOnlyThisRow(element.parentElement)) element = element.parentElement;
  return element;
}

/**
 * A fingerprint of a row's ids, if it has any. Only their values count: a name such as `lines[2][id]` changes when the
 * row moves.
 */
export function rowIdFingerprintOf(row: Node): string | undefined {
  const member = memberOfNode(row);
  // A row that is not in the array has no inputs to read, but a save may have given its fields an id.
  if (!row.parent) return rowIds.get(row) ?? fingerprintOfIds(valuesOf(row, (field) => hasHiddenInput(field) ?? true));
  if (!member || rowIds.has(row)) return rowIds.get(row);
  const inputs = [...rowElementOf(member).querySelectorAll<HTMLInputElement>('input[type=hidden]')];
  const own = inputs.filter((input) => arrayAround(closestMember(input)) === member.parent).map(toNameAndValue);
  const id = fingerprintOfIds([...own, ...uneditableValuesOf(row)]);
  rowIds.set(row, id);
  return id;
}

/**
 * False for a row that is only in a save's reply. If the server adds a row during an edit, none of its rows is shown.
 */
export const wasRowShown = (row: Node): boolean => !!row.parent || rowIds.has(row);

/**
 * The ids of the initial rows in and below `node`, also of those that have been removed. They are read afresh, as a
 * save may have given a new row an id.
 */
function idsOfInitialRows(node: Node): string[] {
  if (isField(node)) return [];
  if (!isArrayNode(node)) return [...(node as ContainerNode).children()].flatMap(idsOfInitialRows);
  const rows = node.initialRows.map(([row]) => row);
  for (const row of rows) if (row.parent && memberOfNode(row)) rowIds.delete(row);
  return [...rows.flatMap((row) => rowIdFingerprintOf(row) ?? []), ...rows.flatMap(idsOfInitialRows)];
}

/**
 * The hidden inputs outside any array. The CSRF token and Django's `TOTAL_FORMS` are left out, as they change for the
 * same record.
 */
function hiddenValuesOf(form: Member): NameAndValue[] {
  return hiddenInputsOf(form)
    .filter((input) => input.name && input.value && !arrayAround(closestMember(input)))
    .filter(({ name }) => !isTokenField(name) && !/[cx]srf|nonce|-TOTAL_FORMS$/i.test(name))
    .map(toNameAndValue);
}

/**
 * A fingerprint of the action's query and the hidden inputs. If it differs, the record may be another, but need not be.
 */
export function queryAndHiddenFingerprint(form: Member): string {
  const { search, hash } = actionUrlOf(form);
  return fingerprint([search, hash, hiddenValuesOf(form)]);
}

/**
 * Identifies the record that a form edits. Stored drafts depend on this result, so any change to it needs a new
 * `VERSION`.
 */
export function identityOf(form: Member): RecordIdentity {
  const ids = [...hiddenValuesOf(form), ...uneditableValuesOf(form.node)].filter(isRecordIdName);
  const isLeftOut = (node: Node): unknown => isExcluded(node) || hasHiddenInput(node);
  const idsOfRows = idsOfInitialRows(form.node);
  const recordWithout = (isSkipped: typeof isLeftOut): string =>
    fingerprint([initialValueForFingerprint(form.node, isSkipped), idsOfRows]);
  let hasHiddenSection = false;
  form.node.walk((node) => void (hasHiddenSection ||= node.hidden));
  return {
    action: fingerprint(actionUrlOf(form).pathname),
    ids: Object.fromEntries(ids.map(([name, value]) => [name, fingerprint(value)])),
    record: recordWithout((node) => node.hidden || isLeftOut(node)),
    wholeRecord: hasHiddenSection ? recordWithout(isLeftOut) : undefined,
    contexts: [queryAndHiddenFingerprint(form)],
  };
}

/** True if two identities have the same action, and no id that both have differs. */
export function mayBeSameRecord(a: RecordIdentity, b: RecordIdentity): boolean {
  return a.action === b.action && Object.entries(a.ids).every(([name, id]) => (b.ids[name] ?? id) === id);
}

/**
 * Whether two identities have the same initial values. Either fingerprint will do. An edit that hides or shows a
 * section changes `record`. A server that drops a hidden section's values at a save changes `wholeRecord`.
 */
export function hasSameValues(a: RecordIdentity, b: RecordIdentity): boolean {
  return a.record === b.record || (a.wholeRecord ?? a.record) === (b.wholeRecord ?? b.record);
}

/**
 * Whether a draft is for the form's record. Different initial values give `doubtful`: it may be another record, or the
 * same one after a save. But if only one of the two has an id, they are `other`, as "New order" is not order 7.
 */
export function compareRecords(draft: RecordIdentity, form: RecordIdentity): 'same' | 'doubtful' | 'other' {
  if (!mayBeSameRecord(draft, form)) return 'other';
  if (hasSameValues(draft, form)) return draft.contexts.includes(form.contexts[0]) ? 'same' : 'doubtful';
  const hasId = ({ ids }: RecordIdentity): boolean => Object.keys(ids).length > 0;
  return hasId(draft) === hasId(form) ? 'doubtful' : 'other';
}
