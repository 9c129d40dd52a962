import { FormGroup } from '../../model/controls/form-group.js';
import type { ArrayNode } from '../../model/nodes/array.js';
import type { Children, GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import { schedule } from '../scheduler.js';
import { ContainerBehaviour, createPageDrivenArray } from './container.js';
import type { MemberKind, Member } from './member.js';
import { canBind } from './placement.js';

/** Whether a field's first input is disabled, or a member without inputs is hidden by `show-when`. */
const isDisabled = ({ inputs, element }: Member): boolean =>
  inputs[0] ? inputs[0].matches(':disabled') : element.hasAttribute('data-fp-hidden');

/** Binds a group's members to its controls by name. */
export class GroupBehaviour extends ContainerBehaviour<GroupNode> {
  readonly kind: MemberKind = 'group';
  /** True if two members have the same name. Disabling an input may then change which of the two gets the name. */
  #hasDuplicateNames = false;
  /** The arrays that collect repeated fields such as `phone[]`, by their key (`phone`). */
  readonly #repeatedArrays = new Map<unknown, ArrayNode>();

  createNode(): Node {
    return new FormGroup().node;
  }

  override memberMutated(): void {
    if (this.#hasDuplicateNames) schedule('arrange', this);
  }

  /** Gives each member the group's control of the same name. */
  protected place(members: Member[], group: GroupNode): void {
    // The group's controls that the page's code put there, as opposed to those that members made.
    const ownedByPage: Children = new Map();
    for (const child of group.children())
      if (!this.placed(child) && this.#repeatedArrays.get(child.name) !== child)
        ownedByPage.set(child.name as string, child);
    const children: Children = new Map(this.member.modelFirst ? ownedByPage : []);
    // If the model has a control named exactly `a.b`, a field of that name binds it, and not `b` inside `a`. Inside an
    // `<fp-group>` only the element's own `name` counts, as a key made from an input's name is just its last segment.
    const matchesExactName = ({ key, attributes }: Member): boolean =>
      ownedByPage.has(key!) && (this.kind === 'form' || !!attributes.name);
    const byPath = new Map(
      (this.member.modelFirst ? members : []).map((member) => [
        member,
        matchesExactName(member) ? undefined : this.findByPath(member),
      ]),
    );
    const idOf = (member: Member): unknown => byPath.get(member) ?? member.key;
    const lists = this.#findRepeatedFields(
      members.filter((member) => !byPath.get(member) && !ownedByPage.has(member.key!)),
    );
    const nameOwners = this.#chooseNameOwners(
      members.filter((member) => !lists.get(member.key)?.includes(member)),
      idOf,
    );

    for (const member of members) {
      const list = lists.get(member.key);
      if (list?.includes(member)) {
        if (member === list[0]) children.set(member.key!, this.#arrayForRepeatedFields(member.key!, list));
        continue;
      }
      let name = nameOwners.get(idOf(member)) === member ? member.key : undefined;
      const found = name === undefined ? undefined : (byPath.get(member) ?? ownedByPage.get(name));
      if (found && canBind(member, found)) {
        member.useModelControl(found);
        if (found.parent === group) children.set(found.name as string, found);
        continue;
      }
      if (found) {
        warn(member.element, `The group's "${name}" is another kind of control than this element binds.`);
        name = undefined;
      }
      // The author may have assigned the member a control that this group already holds under another name.
      const isAlreadyInGroup = ownedByPage.get(member.own.name as string) === member.own;
      if (isAlreadyInGroup) member.useModelControl();
      const own = !isAlreadyInGroup && this.claim(member);
      // A control with no name, or a duplicate name, gets a symbol: its errors block a submit, but the value leaves it
      // out.
      if (own) children.set(name ?? (typeof own.name === 'symbol' ? own.name : Symbol()), own);
    }
    for (const [name, child] of ownedByPage) children.set(name, child);
    group.arrange(children);
  }

  /** Finds the fields that share a name such as `phone[]`, by their key. Each such set of fields becomes one array. */
  #findRepeatedFields(members: Member[]): Map<string | undefined, Member[]> {
    const lists = new Map<string | undefined, Member[]>();
    for (const member of members) {
      if (member.attributes.name || !member.inputs[0]?.name?.endsWith('[]')) continue;
      if (!lists.get(member.key)?.push(member)) lists.set(member.key, [member]);
    }
    // A single `phone[]` field has a plain value and not an array, unless there were several such fields before.
    for (const [key, list] of lists) if (list.length < 2 && !this.#repeatedArrays.has(key)) lists.delete(key);
    return lists;
  }

  /** The array for the fields named like `phone[]`, with one row for each of `members`. */
  #arrayForRepeatedFields(key: string, members: Member[]): Node {
    let list = this.#repeatedArrays.get(key);
    if (!list) {
      const made = (list = createPageDrivenArray());
      this.#repeatedArrays.set(key, made);
      if (this.member.shownNode !== this.scope) this.member.whenBound(() => made.setInitialRows());
    }
    if (list.parent && list.parent !== this.scope) (list.parent as GroupNode).remove(list);
    list.arrange(members.flatMap((member) => this.claim(member, list) ?? []));
    return list;
  }

  /**
   * Decides which member gets each name. If two share a name, as `number` may in a "card" and a "bank" section, the
   * first that is enabled gets it. Warns if both are enabled.
   */
  #chooseNameOwners(members: Member[], idOf: (member: Member) => unknown): Map<unknown, Member> {
    const nameOwners = new Map<unknown, Member>();
    this.#hasDuplicateNames = false;
    for (const member of members) {
      const sameNamed = member.key !== undefined && nameOwners.get(idOf(member));
      this.#hasDuplicateNames ||= !!sameNamed;
      if (!sameNamed || (isDisabled(sameNamed) && !isDisabled(member))) nameOwners.set(idOf(member), member);
      // No warning for a row that was removed from the page: its fields only seem to share names, as their model has
      // gone.
      else if (member.element.isConnected && !isDisabled(member) && !member.attributes.showWhen) {
        const advice = 'Put a set in one field, and repeated fields in an <fp-array>.';
        warn(member.element, `Two fields are named "${member.key}". ${advice}`);
      }
    }
    return nameOwners;
  }
}
