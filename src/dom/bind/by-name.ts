import { FormGroup } from '../../model/controls/form-group.js';
import type { ArrayNode } from '../../model/nodes/array.js';
import type { Children, GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import { schedule } from '../scheduler.js';
import { ContainerBehaviour, mirroredArray } from './container.js';
import type { Kind, Member } from './member.js';
import { accepts } from './placement.js';

const isDisabled = ({ inputs, element }: Member): boolean =>
  inputs[0] ? inputs[0].matches(':disabled') : element.hasAttribute('data-fp-hidden');

/** Binds a group's members to its controls by name. */
export class GroupBehaviour extends ContainerBehaviour<GroupNode> {
  readonly kind: Kind = 'group';
  /** Some members have the same name, so which of them is disabled matters. */
  #hasTwins = false;
  /** The arrays that hold the fields named like `phone[]`, by key. */
  readonly #lists = new Map<unknown, ArrayNode>();

  createNode(): Node {
    return new FormGroup().node;
  }

  override memberMutated(): void {
    if (this.#hasTwins) schedule('arrange', this);
  }

  protected place(members: Member[], group: GroupNode): void {
    const authors: Children = new Map();
    for (const child of group.children())
      if (!this.placed(child) && this.#lists.get(child.name) !== child) authors.set(child.name as string, child);
    const children: Children = new Map(this.member.modelFirst ? authors : []);
    // A literal name comes first. In a group, a member's key is only the end of its input's name.
    const isLiteral = ({ key, attributes }: Member): boolean =>
      authors.has(key!) && (this.kind === 'form' || !!attributes.name);
    const byPath = new Map(members.map((member) => [member, isLiteral(member) ? undefined : this.findByPath(member)]));
    const idOf = (member: Member): unknown => byPath.get(member) ?? member.key;
    const lists = this.#listsAmong(members.filter((member) => !byPath.get(member) && !authors.has(member.key!)));
    const holders = this.#holders(
      members.filter((member) => !lists.get(member.key)?.includes(member)),
      idOf,
    );

    for (const member of members) {
      const list = lists.get(member.key);
      if (list?.includes(member)) {
        if (member === list[0]) children.set(member.key!, this.#listOf(member.key!, list));
        continue;
      }
      let name = holders.get(idOf(member)) === member ? member.key : undefined;
      const found = name === undefined ? undefined : (byPath.get(member) ?? authors.get(name));
      if (found && accepts(member, found)) {
        member.useModelControl(found);
        if (found.parent === group) children.set(found.name as string, found);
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

  /** The fields that share a name such as `phone[]`, by their key. Together they are one list. */
  #listsAmong(members: Member[]): Map<string | undefined, Member[]> {
    const lists = new Map<string | undefined, Member[]>();
    for (const member of members) {
      if (member.attributes.name || !member.inputs[0]?.name?.endsWith('[]')) continue;
      if (!lists.get(member.key)?.push(member)) lists.set(member.key, [member]);
    }
    // One such field has always been its own text, unless it is what remains of a list.
    for (const [key, list] of lists) if (list.length < 2 && !this.#lists.has(key)) lists.delete(key);
    return lists;
  }

  #listOf(key: string, members: Member[]): Node {
    let list = this.#lists.get(key);
    if (!list) {
      const made = (list = mirroredArray());
      this.#lists.set(key, made);
      if (this.member.shownNode !== this.scope) this.member.whenBound(() => made.setInitialRows());
    }
    if (list.parent && list.parent !== this.scope) (list.parent as GroupNode).remove(list);
    list.arrange(members.flatMap((member) => this.claim(member, list) ?? []));
    return list;
  }

  /** Which member has each name. Of two, an enabled one has it, as in a form with a section for each case. */
  #holders(members: Member[], idOf: (member: Member) => unknown): Map<unknown, Member> {
    const holders = new Map<unknown, Member>();
    this.#hasTwins = false;
    for (const member of members) {
      const twin = member.key !== undefined && holders.get(idOf(member));
      this.#hasTwins ||= !!twin;
      if (!twin || (isDisabled(twin) && !isDisabled(member))) holders.set(idOf(member), member);
      // A row that has left the page has left the model too, which told its names apart.
      else if (member.element.isConnected && !isDisabled(member) && !member.attributes.showWhen) {
        const mend = 'Put a set in one field, and repeated fields in an <fp-array>.';
        warn(member.element, `Two fields are named "${member.key}". ${mend}`);
      }
    }
    return holders;
  }
}
