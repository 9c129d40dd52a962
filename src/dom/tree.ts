import type { Node } from '../model/nodes/node.js';
import { shared } from '../shared/global.js';
import type { Attributes } from './attributes.js';
import type { Member } from './bind/member.js';
import { closest, toggle } from './util.js';

/** Finding members: by element, by input, by control, and inside one another. */
const tree = /* @__PURE__ */ shared('tree', () => ({
  /** Elements may be registered under any names, so they are found by the tags that have been seen. */
  tags: new Set<string>(),
  selector: '',
  byInput: new WeakMap<EventTarget, Member>(),
  byNode: new WeakMap<Node, Member>(),
  /** The members that do not belong to the member around them, as their input has another `form`. */
  displaced: new Set<Member>(),
}));

export function noteTag({ localName }: Element): void {
  if (!tree.tags.has(localName)) tree.selector = [...tree.tags.add(localName)].map(CSS.escape).join();
}

export const seenTags = (): ReadonlySet<string> => tree.tags;

/** An element has none until it has been upgraded. */
export const memberOf = (element: Element | null): Member | undefined =>
  (element as { member?: Member } | null)?.member;

/** The member that is `element`, or is nearest above it. */
export function memberAt(element: Element | null): Member | undefined {
  return tree.selector ? memberOf(closest(element, tree.selector)) : undefined;
}

/** The members inside `element`, in order. */
export function membersIn(element: Element): Member[] {
  const members: Member[] = [];
  for (const found of Element.prototype.querySelectorAll.call(element, tree.selector || '*')) {
    const member = memberOf(found);
    if (member) members.push(member);
  }
  return members;
}

export function noteDisplaced(member: Member, displaced: boolean): void {
  toggle(tree.displaced, member, displaced);
}

export const displacedMembers = (): Iterable<Member> => tree.displaced;

const isBelow = ({ parent }: Member, ancestor: Member): boolean =>
  !!parent && (parent === ancestor || isBelow(parent, ancestor));

const DOCUMENT_POSITION_FOLLOWING = 4;

const precedes = (a: Member, b: Member): boolean =>
  !!(a.element.compareDocumentPosition(b.element) & DOCUMENT_POSITION_FOLLOWING);

/** The members that belong to `member`, at any depth, in the page's order. */
export function membersBelow(member: Member): Member[] {
  const inside = membersIn(member.element);
  if (!tree.displaced.size) return inside;
  const outside = [...tree.displaced]
    .filter(({ parent, element }) => parent === member && !member.element.contains(element))
    .sort((a, b) => (precedes(a, b) ? -1 : 1))
    .flatMap((other) => [other, ...membersIn(other.element)]);
  const before = outside.filter((other) => precedes(other, member));
  return [...new Set([...before, ...inside, ...outside])].filter((other) => isBelow(other, member));
}

/** `member` itself, and then those below it. */
export const membersFrom = (member: Member): Member[] => [member, ...membersBelow(member)];

/** An attribute of a member, or else of the nearest one above it that has it. */
export function inherited<Name extends keyof Attributes>(member: Member | undefined, name: Name): Attributes[Name] {
  return member && (member.attributes[name] ?? inherited(member.parent, name));
}

export function noteInputs(field: Member): void {
  for (const input of field.inputs) tree.byInput.set(input, field);
}

/** What a person sees of a field, and what takes focus: its inputs, or the widget that stands in for them. */
export const controlsOf = ({ widget, inputs }: Member): readonly HTMLElement[] =>
  widget?.control ? [widget.control] : inputs;

/** The field that binds an input. */
export function fieldOf(input: EventTarget | null): Member | undefined {
  const field = input && tree.byInput.get(input);
  return field?.inputs.includes(input as HTMLInputElement) ? field : undefined;
}

/** `member` has begun or ceased to show `node`. */
export function noteShown(member: Member, node: Node, shown: boolean): void {
  if (shown) tree.byNode.set(node, member);
  else if (memberShowing(node) === member) tree.byNode.delete(node);
}

export const memberShowing = (node: Node): Member | undefined => tree.byNode.get(node);
