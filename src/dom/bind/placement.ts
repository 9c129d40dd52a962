import type { Node } from '../../model/nodes/node.js';
import { splitName } from '../../shared/names.js';
import { displacedMembers, memberAt } from '../tree.js';
import { toggle } from '../util.js';
import type { Member } from './member.js';

/** Which member belongs to which. A control belongs to its `form`, as in the browser, wherever it stands. */

/** The members that have no parent: the forms, and the fields and groups that stand alone. */
const outermost = new Set<Member>();

export function noteOutermost(member: Member, isOutermost: boolean): void {
  toggle(outermost, member, isOutermost);
}

/** The `<form>` of a member that has no `<fp-form>` to ask. */
export function ownFormOf({ element, inputs }: Member): HTMLFormElement | null {
  return inputs[0]?.form ?? element.closest('form') ?? element.querySelector<HTMLInputElement>('[form]')?.form ?? null;
}

/** The nearest group, array or form, from `member` outward. */
export function containerFrom(member: Member | undefined): Member | undefined {
  return member?.kind === 'field' ? containerFrom(memberAt(member.element.parentElement)) : member;
}

export function parentOf(member: Member, around: Member | undefined): Member | undefined {
  if (member.kind === 'form') return undefined;
  const form = around ? member.inputs[0]?.form : ownFormOf(member);
  if (!form || (around && (around.form ?? form) === form)) return around;
  for (const other of outermost) if (other.kind === 'form' && other.form === form) return other;
  return undefined;
}

/** Whether a control of this kind is the one that a member binds. */
export const accepts = ({ kind }: Member, node: Node): boolean => node.kind === (kind === 'form' ? 'group' : kind);

/** A field's default key is its input's name: whole in a form, and the last segment in a group or an array. */
export function keyOf({ attributes, inputs: [input], parent }: Member): string | undefined {
  let name = input?.getAttribute('name') || input?.name;
  // Django's `guests-0-name` would be another key in each row, and after each move.
  if (name && parent?.parent?.asArray?.rows) name = name.replace(/^.*-\d+-/, '');
  return attributes.name || (name && parent && parent.kind !== 'form' ? splitName(name).at(-1) : name) || undefined;
}

/** An `<fp-form>` has come, gone or changed its `<form>`, so a member that stands outside it may have joined or left. */
export function placeOutsidersAgain(): void {
  for (const member of [...outermost, ...displacedMembers()]) if (member.kind !== 'form') member.rescan();
}
