import { FormArray } from '../../model/controls/form-array.js';
import { FormControl } from '../../model/controls/form-control.js';
import { isArray, type ArrayNode } from '../../model/nodes/array.js';
import type { GroupNode } from '../../model/nodes/group.js';
import type { Node } from '../../model/nodes/node.js';
import type { ScopeNode } from '../../model/nodes/scope.js';
import type { RuleSet } from '../../model/validation/rule.js';
import { warn } from '../../shared/faults.js';
import { missingFeature } from '../features.js';
import { addNamedRules, blocker } from '../named-rules.js';
import { runEarly, schedule } from '../scheduler.js';
import { membersBelow, membersIn } from '../tree.js';
import { Paths } from './by-path.js';
import type { Kind, MainBehaviour, Member } from './member.js';
import { definitionsVersion } from './page.js';

/** The mark of the container that last put each member's own control into a group or an array. */
const placers = new WeakMap<Node, symbol>();

/** A new array whose rows are those of the page's elements. */
export function mirroredArray(): ArrayNode {
  const { node } = new FormArray(() => new FormControl());
  node.definition.mirrored = true;
  return node;
}

/** The main behaviour of an element with members: the fields, groups and arrays that have it as their parent. */
export abstract class ContainerBehaviour<Scope extends ScopeNode = ScopeNode> implements MainBehaviour {
  abstract readonly kind: Kind;
  /** It stands for this element, which a control that the author keeps must not keep alive. */
  readonly #mark = Symbol();
  #paths?: Paths;
  #layout = -1;
  #rules = '';
  /** The validators of `min-rows` and `max-rows`. */
  featureRules?: () => RuleSet['validators'];

  constructor(protected readonly member: Member) {}

  abstract createNode(): Node;
  /** Gives each member its control, and makes the scope hold those that the members made. */
  protected abstract place(members: Member[], scope: Scope): void;

  protected get scope(): Scope {
    return this.member.node as Scope;
  }

  hostConnected(): void {
    schedule('arrange', this);
    // They may have been defined first, and have taken themselves to stand alone.
    for (const member of membersIn(this.member.element)) member.rescan();
  }

  /** Something in a member's markup changed. */
  memberMutated?(): void;

  /** A member came, went, moved or was renamed. */
  memberChanged(): void {
    schedule('arrange', this);
  }

  /** Gives each member its control. */
  arrange(): void {
    const { member } = this;
    if (member.parent) runEarly('arrange', member.parent.asContainer!);
    this.bindMembers();
    this.arranged();
  }

  apply(node: Node): void {
    const { attributes } = this.member;
    const missing = missingFeature(Object.keys(attributes));
    const given = [attributes.use, missing, attributes.minRows, attributes.maxRows].join('\n');
    const rules = given.trim() && given + definitionsVersion();
    if (rules === this.#rules) return;
    this.#rules = rules;
    const validators = missing ? { feature: blocker(missing) } : this.featureRules?.();
    node.runner.setMarkupRules(rules ? addNamedRules({ validators }, attributes.use) : undefined);
  }

  changed(): void {
    if (this.scope.layout !== this.#layout || this.#paths?.isBehind) schedule('arrange', this);
  }

  takeInRows(): void {
    if (this.#paths?.forget()) schedule('arrange', this);
  }

  release(node: Node, authors: boolean): void {
    if (!authors || !this.#rules) return;
    this.#rules = '';
    node.runner.setMarkupRules();
  }

  protected bindMembers(): void {
    const members = membersBelow(this.member).filter(({ parent }) => parent === this.member);
    this.#paths?.start();
    this.place(members, this.scope);
    // A control with a condition needs the feature that hides its element, and an array the one that makes its rows.
    for (const each of members) {
      if ((each.node.visibility || (each.kind === 'array' && each.modelFirst)) && each.node !== each.shownNode)
        each.rescan();
    }
  }

  /** The scope and the members agree again. */
  protected arranged(): void {
    this.#layout = this.scope.layout;
    let top = this.member;
    while (top.parent) top = top.parent;
    // The form names some errors by their place.
    top.feedback.summary?.refresh();
    top.feedback.update();
  }

  /** A member's own control, taken from where another element put it before. The author's own is left there. */
  protected claim(member: Member, into: Node = this.scope): Node | undefined {
    const { own } = member;
    const from = own.parent;
    member.useModelControl();
    if (from && from !== into) {
      if (!placers.has(own)) {
        const mend = "Assign that group to the form's `group`.";
        warn(member.element, `Its control is in a group that the form does not know. ${mend}`);
        return undefined;
      }
      (isArray(from) ? from : (from as GroupNode)).remove(own);
    }
    placers.set(own, this.#mark);
    return own;
  }

  /** The control of the author's model that a name such as `customer.vat` leads to. */
  protected findByPath(member: Member): Node | undefined {
    const found = this.member.modelFirst ? (this.#paths ??= new Paths(this.member)).find(member) : undefined;
    return found && placers.has(found) ? undefined : found;
  }

  /** Whether a child is there because of a member. Any other is the author's. */
  protected placed(child: Node): boolean {
    return placers.get(child) === this.#mark;
  }
}
