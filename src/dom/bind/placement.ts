import type { Node } from '../../model/nodes/node.js';
import { splitName } from '../../shared/names.js';
import { membersPlacedOutsideParent, closestMember } from '../tree.js';
import { toggleInSet } from '../util.js';
import type { Member } from './member.js';

/**
 * Finds each member's parent and key. As in the browser, an input with a `form` attribute belongs to that form,
 * wherever it stands.
 */

/** The members that have no parent: the forms, and the fields and groups that stand alone. */
const outermostMembers = new Set<Member>();

export function setOutermost(member: Member, isOutermost: boolean): void {
  toggleInSet(outermostMembers, member, isOutermost);
}

/** The `<form>` of a member, found from the DOM alone. For a member with no `<fp-form>` above it. */
export function findNativeForm({ element, inputs }: Member): HTMLFormElement | null {
  return inputs[0]?.form ?? element.closest('form') ?? element.querySelector<HTMLInputElement>('[form]')?.form ?? null;
}

/** `member` itself if it is a group, an array or a form, or else the nearest such member around it. */
export function closestContainer(member: Member | undefined): Member | undefined {
  return member?.kind === 'field' ? closestContainer(closestMember(member.element.parentElement)) : member;
}

/**
 * A member's parent: the container `around` it, unless its input belongs to another `<form>`. Then the parent is that
 * form's `<fp-form>`, if it has one.
 */
export function parentOf(member: Member, around: Member | undefined): Member | undefined {
  if (member.kind === 'form') return undefined;
  const form = around ? member.inputs[0]?.form : findNativeForm(member);
  if (!form || (around && (around.form ?? form) === form)) return around;
  for (const other of outermostMembers) if (other.kind === 'form' && other.form === form) return other;
  return undefined;
}

/**
 * Whether a member can bind `node`: a field needs a field's node, an array an array's, and a group or a form a group's.
 */
export const canBind = ({ kind }: Member, node: Node): boolean => node.kind === (kind === 'form' ? 'group' : kind);

/**
 * The name under which a member's parent holds its control. Without a `name` attribute, the input's name is used:
 * `address[city]` stays whole in a form, and becomes `city` in a group or an array.
 */
export function nameInParentOf({ attributes, inputs, parent }: Member): string | undefined {
  const input = inputs[0];
  let name = input?.getAttribute('name') || input?.name;
  // In a template's row, Django's `guests-0-name` becomes `name`, so that the key is the same in every row.
  if (name && parent?.parent?.asArray?.rows) name = name.replace(/^.*-\d+-/, '');
  return attributes.name || (name && parent && parent.kind !== 'form' ? splitName(name).at(-1) : name) || undefined;
}

/**
 * Has the members outside any `<fp-form>` look for their parent again. Called when an `<fp-form>` is added, removed or
 * gets another `<form>`, which an input's `form` attribute may name.
 */
export function rescanMembersOutsideForms(): void {
  for (const member of [...outermostMembers, ...membersPlacedOutsideParent()])
    if (member.kind !== 'form') member.rescan();
}
