import { FormGroup } from '../../model/controls/form-group.js';
import type { Children, GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import type { Kind, Member } from '../contracts.js';
import { schedule } from '../scheduler.js';
import { ContainerRole } from './container.js';
import { accepts } from './placement.js';

const isDisabled = ({ inputs, element }: Member): boolean =>
  inputs[0] ? inputs[0].matches(':disabled') : element.hasAttribute('data-fp-hidden');

/** Binds a group's members to its controls by name. */
export class GroupRole extends ContainerRole<GroupNode> {
  readonly kind: Kind = 'group';
  /** Some members have the same name, so which of them is disabled matters. */
  #hasTwins = false;

  createNode(): Node {
    return new FormGroup().node;
  }

  memberMutated(): void {
    if (this.#hasTwins) schedule('arrange', this);
  }

  protected place(members: Member[], group: GroupNode): void {
    const authors: Children = new Map();
    for (const child of group.children()) if (!this.placed(child)) authors.set(child.name as string, child);
    const children: Children = new Map(this.member.modelFirst ? authors : []);
    const holders = this.#holders(members);

    for (const member of members) {
      let name = holders.get(member.key) === member ? member.key : undefined;
      const found = name === undefined ? undefined : authors.get(name);
      if (found && accepts(member, found)) {
        member.useModelControl(found);
        children.set(name!, found);
        continue;
      }
      if (found) {
        warn(member.element, `The group's "${name}" is another kind of control than this element binds.`);
        name = undefined;
      }
      // The author may have given the member a control that is in this group under another name.
      const isPlaced = authors.get(member.own.name as string) === member.own;
      if (isPlaced) member.useModelControl();
      const own = !isPlaced && this.claim(member);
      // Without a name of its own it still blocks the submit, but has no place in the value.
      if (own) children.set(name ?? (typeof own.name === 'symbol' ? own.name : Symbol()), own);
    }
    for (const [name, child] of authors) children.set(name, child);
    group.arrange(children);
  }

  /** Which member has each name. Of two, an enabled one has it, as in a form with a section for each case. */
  #holders(members: Member[]): Map<string | undefined, Member> {
    const holders = new Map<string | undefined, Member>();
    this.#hasTwins = false;
    for (const member of members) {
      const twin = member.key !== undefined && holders.get(member.key);
      this.#hasTwins ||= !!twin;
      if (!twin || (isDisabled(twin) && !isDisabled(member))) holders.set(member.key, member);
      else if (!isDisabled(member) && !member.attributes.showWhen) {
        const mend = 'Put a set in one field, and repeated fields in an <fp-array>.';
        warn(member.element, `Two fields are named "${member.key}". ${mend}`);
      }
    }
    return holders;
  }
}
