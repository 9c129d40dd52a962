import { batch } from '../../model/batch.js';
import { isScope, nodeOf, type Node } from '../../model/nodes/node.js';
import { reset, setValue } from '../../model/records/write.js';
import type { AbstractControl } from '../../model/types.js';
import { catchUp } from '../scheduler.js';
import type { Member } from './member.js';
import { accepts } from './placement.js';

/** What an element's properties do to its control, which the element may not have found yet. */

/** The member's control, up to date with the DOM. */
export function boundControl<Control = AbstractControl>(member: Member): Control {
  catchUp(member);
  return member.node.control as Control;
}

/** Writes now. Before the member is bound, it writes again once the member has its real control or its members. */
export function writeWhenBound(member: Member, write: (node: Node) => void): void {
  catchUp(member);
  const { node } = member;
  batch(() => write(node));
  if (!member.everBound) member.whenBound(() => (member.node !== node || isScope(node)) && write(member.node));
}

/** A value that is given before the element is bound is the one that it starts from. */
export function writeValue(member: Member, value: unknown): void {
  catchUp(member);
  member.early.given ||= typeof value === 'object';
  // Vue echoes the `undefined` of text that does not parse as `''`, which must not erase that text.
  if (value === '' && member.node.value === undefined) return;
  // A framework gives `null` for a record that it does not have yet, which must not empty the page's own defaults.
  const initial = member.kind === 'field' ? value : (value ?? undefined);
  if (member.everBound) batch(() => setValue(member.node, value));
  else writeWhenBound(member, (node) => reset(node, initial));
}

export function assignControl(member: Member, control: object | null | undefined): void {
  member.early.apply();
  member.early.given = true;
  const node = control ? nodeOf(control) : undefined;
  if (control && !(node && accepts(member, node))) {
    throw new TypeError(`<${member.element.localName}> was given the wrong kind of control.`);
  }
  member.assign(node);
}
