import type { Member } from '../dom/bind/member.js';
import { memberAt, memberShowing } from '../dom/tree.js';
import { formProperty } from '../dom/util.js';
import { isTokenField } from '../http/csrf.js';
import { isArray } from '../model/nodes/array.js';
import { isField } from '../model/nodes/field.js';
import type { Node, Scope } from '../model/nodes/node.js';
import { isEmpty } from '../shared/values.js';
import { isExcluded, isHiddenInput } from './excluded.js';
import { fingerprint, type Identity } from './format.js';
import { wordsOf } from './secrets.js';

/** Which record a form edits, and which of its rows is which, as far as the page says. */

type Named = [name: string, value: string];

/** `id`, `ticketId`, `UserID` or `order[pk]`. */
const ID = / (id|pk|uuid|guid) $/;
/** Ids that may be of a visit and not of a record, such as Drupal's `form_build_id`. They leave the record in doubt. */
const OF_A_VISIT = / (session|trace|form|submission|captcha) /;

const isId = ([name]: Named): boolean => ID.test(wordsOf(name)) && !OF_A_VISIT.test(wordsOf(name));

export const arrayAround = (member?: Member): Member | undefined =>
  member?.kind === 'array' ? member : member && arrayAround(member.parent);

export const hiddenInputsOf = ({ form }: Member): HTMLInputElement[] =>
  ([...(form ? formProperty(form, 'elements') : [])] as HTMLInputElement[]).filter(
    (input) => input.type === 'hidden' && !input.closest('[data-fp-no-draft]'),
  );

/** Where the form posts to. */
export function actionOf({ form }: Member): { pathname: string; search?: string; hash?: string } {
  const action = form ? formProperty(form, 'action') : location.href;
  return URL.canParse?.(action) === false ? { pathname: action } : new URL(action);
}

/** The initial value, without what is empty or left out. So a blank field that joins the form later leaves it the same. */
export function initialOf(node: Node, isLeftOut: (node: Node) => unknown, read = serialize): unknown {
  if (node.hidden || isLeftOut(node)) return undefined;
  if (isField(node)) return node.initial.value === false || isEmpty(node.initial.value) ? undefined : read(node);
  const parts = isArray(node)
    ? node.initialRows.map(([row]) => initialOf(row, isLeftOut, read) ?? null)
    : [...(node as Scope).children()]
        // Of two fields with one name, only the one that shows has it in the model.
        .map((child) => [
          typeof child.name === 'string' ? child.name : memberShowing(child)?.key,
          initialOf(child, isLeftOut, read),
        ])
        .filter(([, value]) => value !== undefined)
        .map((part) => JSON.stringify(part))
        .sort();
  return parts.length ? parts : undefined;
}

export const serialize = (node: Node): unknown => isField(node) && node.pipeline.serialize(node.initial.value);

/** A group's own controls that no one edits, such as the `id` of a record that a script has loaded. */
function fixedValuesOf(group: Node): Named[] {
  if (group.kind !== 'group') return [];
  return [...(group as Scope).children()]
    .filter((child) => isField(child) && (child.readOnly || !memberShowing(child)) && !isEmpty(child.initial.value))
    .map((child) => [String(child.name), `${serialize(child)}`]);
}

const toNamed = ({ name, value }: HTMLInputElement): Named => [name, value];

/** A row that is out of the page can no longer be asked. */
const rowIds = new WeakMap<Node, string | undefined>();

/** The whole row, which may be more than its field or group: a `<tr>`, for one. */
function elementOf(row: Member): Element {
  let element: Element = row.element;
  const holdsOnlyThisRow = (around: Element): boolean =>
    around !== row.parent?.element && around.querySelectorAll(row.element.localName).length === 1;
  while (element.parentElement && holdsOnlyThisRow(element.parentElement)) element = element.parentElement;
  return element;
}

/** A fingerprint of a row's own ids, if it has any. The names are left out, since they hold the row's number. */
export function idOfRow(row: Node): string | undefined {
  const member = memberShowing(row);
  if (!member || rowIds.has(row)) return rowIds.get(row);
  const inputs = [...elementOf(member).querySelectorAll<HTMLInputElement>('input[type=hidden]')];
  const own = inputs.filter((input) => arrayAround(memberAt(input)) === member.parent).map(toNamed);
  const ids = [...own, ...fixedValuesOf(row)].filter((each) => each[1] && isId(each));
  const id = ids.length ? fingerprint(ids.map(([, value]) => value)) : undefined;
  rowIds.set(row, id);
  return id;
}

/** The ids of the rows that each array started with. Each row is asked again, as a save may have given it one. */
function idsOfRows(form: Node): (string | undefined)[] {
  const ids: (string | undefined)[] = [];
  form.walk((node) => {
    for (const [row] of isArray(node) ? node.initialRows : []) {
      if (memberShowing(row)) rowIds.delete(row);
      ids.push(idOfRow(row));
    }
  });
  return ids.filter(Boolean);
}

/** The hidden inputs outside the rows, but for the CSRF token, which is new at each visit, and Django's count of rows. */
function hiddenValuesOf(form: Member): Named[] {
  return hiddenInputsOf(form)
    .filter((input) => input.name && input.value && !arrayAround(memberAt(input)))
    .filter(({ name }) => !isTokenField(name) && !/[cx]srf|nonce|-TOTAL_FORMS$/i.test(name))
    .map(toNamed);
}

/** A fingerprint of what may or may not name the record: the action's query, and the hidden inputs. */
export function contextOf(form: Member): string {
  const { search, hash } = actionOf(form);
  return fingerprint([search, hash, hiddenValuesOf(form)]);
}

/** A change to how any of this is made needs a new version of the format. */
export function identityOf(form: Member): Identity {
  const ids = [...hiddenValuesOf(form), ...fixedValuesOf(form.node)].filter(isId);
  const isLeftOut = (node: Node): unknown => isExcluded(node) || isHiddenInput(memberShowing(node));
  return {
    action: fingerprint(actionOf(form).pathname),
    ids: Object.fromEntries(ids.map(([name, value]) => [name, fingerprint(value)])),
    record: fingerprint([initialOf(form.node, isLeftOut), idsOfRows(form.node)]),
    contexts: [contextOf(form)],
  };
}

/** Whether nothing says that the two are different records. */
export function mayBeSame(a: Identity, b: Identity): boolean {
  return a.action === b.action && Object.entries(a.ids).every(([name, id]) => (b.ids[name] ?? id) === id);
}

/**
 * How a draft's record stands to the form's. Other initial values may be another record's, or this one's after a save.
 * But a form with no id is not the record of a draft that has one, as "New order" is not order 7.
 */
export function compare(draft: Identity, form: Identity): 'same' | 'doubtful' | 'other' {
  if (!mayBeSame(draft, form)) return 'other';
  if (draft.record === form.record) return draft.contexts.includes(form.contexts[0]) ? 'same' : 'doubtful';
  const hasId = ({ ids }: Identity): boolean => Object.keys(ids).length > 0;
  return hasId(draft) === hasId(form) ? 'doubtful' : 'other';
}
