import { batch } from '../../model/batch.js';
import { isContainer, nodeOf, type Node } from '../../model/nodes/node.js';
import { reset, setValue } from '../../model/records/write.js';
import type { AbstractControl } from '../../model/types.js';
import { catchUp } from '../scheduler.js';
import type { Member } from './member.js';
import { canBind } from './placement.js';

/**
 * Implements an element's `value`, `control` and similar properties, which may be used before the element has found its
 * control.
 */

/** The member's control, once the work that is queued has been done. */
export function boundControl<Control = AbstractControl>(member: Member): Control {
  catchUp(member, true);
  return member.node.control as Control;
}

/**
 * Calls `write` on the member's control now. If the member is not bound yet, calls it again afterwards, since by then
 * the member may have another control, or a group may have its fields.
 */
export function writeNowAndWhenBound(member: Member, write: (node: Node) => void): void {
  catchUp(member, true);
  const { node } = member;
  batch(() => write(node));
  if (!member.everBound) member.whenBound(() => (member.node !== node || isContainer(node)) && write(member.node));
}

/** Sets an element's `value`. A value that is set before the element is bound becomes the initial value. */
export function setElementValue(member: Member, value: unknown): void {
  catchUp(member, true);
  member.early.given ||= typeof value === 'object';
  // While text does not parse, the value is `undefined`, and Vue writes that back as `''`. That must not erase the
  // text.
  if (value === '' && member.node.value === undefined) return;
  // A framework passes `null` for a record that has not loaded yet. That must not clear the defaults in the markup.
  const initial = member.kind === 'field' ? value : (value ?? undefined);
  if (member.everBound) batch(() => setValue(member.node, value));
  else writeNowAndWhenBound(member, (node) => reset(node, initial));
}

export function assignControl(member: Member, control: object | null | undefined): void {
  member.early.apply();
  member.early.given = true;
  const node = control ? nodeOf(control) : undefined;
  if (control && !(node && canBind(member, node))) {
    throw new TypeError(`<${member.element.localName}> was given the wrong kind of control.`);
  }
  member.assign(node);
}
