import { FormArray } from '../../model/controls/form-array.js';
import { FormControl } from '../../model/controls/form-control.js';
import { isArrayNode, type ArrayNode } from '../../model/nodes/array.js';
import type { GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import type { ContainerNode } from '../../model/nodes/container.js';
import type { RuleSet } from '../../model/validation/rule.js';
import { warn } from '../../shared/faults.js';
import { missingFeatureMessage } from '../features.js';
import { addNamedRules, alwaysInvalid } from '../named-rules.js';
import { runNowIfQueued, schedule } from '../scheduler.js';
import { membersBelow, membersInsideElement } from '../tree.js';
import { PathFinder } from './by-path.js';
import type { MemberKind, MainBehaviour, Member } from './member.js';
import { definitionsVersion } from './page.js';

/** For each control that a member made itself, the `#id` of the container that last added it to a group or an array. */
const containerIdByNode = new WeakMap<Node, symbol>();

/** A new array whose rows follow the page: it has one row for each member inside its element. */
export function createPageDrivenArray(): ArrayNode {
  const { node } = new FormArray(() => new FormControl());
  node.definition.mirrored = true;
  return node;
}

/** The main behaviour of a group, an array or a form: an element that is the parent of other members. */
export abstract class ContainerBehaviour<Scope extends ContainerNode = ContainerNode> implements MainBehaviour {
  abstract readonly kind: MemberKind;
  /**
   * Identifies this container in `containerIdByNode`. A reference to `this` would let a long-lived control keep the
   * element in memory.
   */
  readonly #id = Symbol();
  #pathFinder?: PathFinder;
  /** The scope's `layout` (a count of changes to its children) when the members were last bound. */
  #layoutVersionWhenBound = -1;
  /** The attributes that the validators were last made from, as one string to compare. */
  #lastRuleAttributes = '';
  /** Makes the validators for `min-rows` and `max-rows`. Set by the feature `rows`. */
  featureRules?: () => RuleSet['validators'];

  constructor(protected readonly member: Member) {}

  abstract createNode(): Node;
  /** Gives each member its control, and adds to `scope` the controls that the members made themselves. */
  protected abstract place(members: Member[], scope: Scope): void;

  /** The node of this element's group or array. */
  protected get scope(): Scope {
    return this.member.node as Scope;
  }

  hostConnected(): void {
    schedule('arrange', this);
    // The elements inside may have been upgraded before this one, and so have found no parent.
    for (const member of membersInsideElement(this.member.element)) member.rescan();
  }

  /** Called when a member's markup has changed, for instance when its input was disabled. */
  memberMutated?(): void;

  /** Called when a member was added, removed, moved or renamed. */
  memberChanged(): void {
    schedule('arrange', this);
  }

  /** Gives each member its control. */
  arrange(): void {
    const { member } = this;
    if (member.parent) runNowIfQueued('arrange', member.parent.asContainer!);
    this.bindMembers();
    this.arranged();
  }

  /** Called when the markup or the control has changed, to set the validators that the attributes ask for. */
  apply(node: Node): void {
    const { attributes } = this.member;
    const missing = missingFeatureMessage(Object.keys(attributes));
    const given = [attributes.use, missing, attributes.minRows, attributes.maxRows].join('\n');
    const rules = given.trim() && given + definitionsVersion();
    if (rules === this.#lastRuleAttributes) return;
    this.#lastRuleAttributes = rules;
    const validators = missing ? { feature: alwaysInvalid(missing) } : this.featureRules?.();
    node.runner.setMarkupRules(rules ? addNamedRules({ validators }, attributes.use) : undefined);
  }

  /** Called when the control's state has changed, to bind the members again if its children have. */
  changed(): void {
    if (this.scope.layout !== this.#layoutVersionWhenBound || this.#pathFinder?.isStale) schedule('arrange', this);
  }

  /** Called before a submit, to look again for the controls that members name by a path. */
  syncRows(): void {
    if (this.#pathFinder?.forget()) schedule('arrange', this);
  }

  /** Takes the markup's validators off a control that the page keeps. */
  release(node: Node, ownedByPage: boolean): void {
    if (!ownedByPage || !this.#lastRuleAttributes) return;
    this.#lastRuleAttributes = '';
    node.runner.setMarkupRules();
  }

  protected bindMembers(): void {
    const members = membersBelow(this.member).filter(({ parent }) => parent === this.member);
    this.#pathFinder?.start();
    this.place(members, this.scope);
    // A member that got a new control scans again, to attach the features which that control needs: `show-when` for a
    // control with a condition, and `rows` for the author's array.
    for (const each of members) {
      if ((each.node.visibility || (each.kind === 'array' && each.modelFirst)) && each.node !== each.shownNode)
        each.rescan();
    }
  }

  /** Records that the members are bound to the scope's present children, and refreshes the form's messages. */
  protected arranged(): void {
    this.#layoutVersionWhenBound = this.scope.layout;
    let top = this.member;
    while (top.parent) top = top.parent;
    // The form's messages and summary name a field by its row, as in "Name (2)", and rows may have moved.
    top.feedback.summary?.refresh();
    top.feedback.update();
  }

  /**
   * Returns the member's own control, ready to be added to `into`. If another container holds the control, it is
   * removed from there. If the author's code put it in another group, it stays there, and this warns.
   */
  protected claim(member: Member, into: Node = this.scope): Node | undefined {
    const { own } = member;
    const from = own.parent;
    member.useModelControl();
    if (from && from !== into) {
      if (!containerIdByNode.has(own)) {
        const advice = "Assign that group to the form's `group`.";
        warn(member.element, `Its control is in a group that the form does not know. ${advice}`);
        return undefined;
      }
      (isArrayNode(from) ? from : (from as GroupNode)).remove(own);
    }
    containerIdByNode.set(own, this.#id);
    return own;
  }

  /** The control of the author's model that a name such as `customer.vat` leads to. */
  protected findByPath(member: Member): Node | undefined {
    const found = this.member.modelFirst ? (this.#pathFinder ??= new PathFinder(this.member)).find(member) : undefined;
    return found && containerIdByNode.has(found) ? undefined : found;
  }

  /** True if this container added `child` for one of its members, and false if the author's code added it. */
  protected placed(child: Node): boolean {
    return containerIdByNode.get(child) === this.#id;
  }
}
