import type { Node } from '../model/nodes/node.js';
import { shared } from '../shared/global.js';
import type { Attributes } from './attributes.js';
import type { Member } from './bind/member.js';
import { closest, toggleInSet } from './util.js';

/** The page-wide indexes that find a member from its element, its input or its control. */
const memberIndexes = /* @__PURE__ */ shared('tree', () => ({
  /** The tag names of all members so far. A page may register `<fp-field>` as `<my-field>`, so they are not fixed. */
  tags: new Set<string>(),
  /** A selector that matches any of `tags`. */
  selector: '',
  byInput: new WeakMap<EventTarget, Member>(),
  byNode: new WeakMap<Node, Member>(),
  /**
   * The members whose parent is not the element around them, as with `<input form="other">` or an input outside its
   * form.
   */
  displaced: new Set<Member>(),
}));

export function rememberTag({ localName }: Element): void {
  if (!memberIndexes.tags.has(localName))
    memberIndexes.selector = [...memberIndexes.tags.add(localName)].map(CSS.escape).join();
}

export const memberTags = (): ReadonlySet<string> => memberIndexes.tags;

/** The member of an element such as `<fp-field>`. Gives `undefined` for any other element, or one not yet upgraded. */
export const memberOf = (element: Element | null): Member | undefined =>
  (element as { member?: Member } | null)?.member;

/** The member of `element` itself, or else of its nearest ancestor that has a member. */
export function closestMember(element: Element | null): Member | undefined {
  return memberIndexes.selector ? memberOf(closest(element, memberIndexes.selector)) : undefined;
}

/** The members of all the elements inside `element`, in DOM order. */
export function membersInsideElement(element: Element): Member[] {
  const members: Member[] = [];
  for (const found of Element.prototype.querySelectorAll.call(element, memberIndexes.selector || '*')) {
    const member = memberOf(found);
    if (member) members.push(member);
  }
  return members;
}

export function setPlacedOutsideParent(member: Member, displaced: boolean): void {
  toggleInSet(memberIndexes.displaced, member, displaced);
}

export const membersPlacedOutsideParent = (): Iterable<Member> => memberIndexes.displaced;

const isBelow = ({ parent }: Member, ancestor: Member): boolean =>
  !!parent && (parent === ancestor || isBelow(parent, ancestor));

const DOCUMENT_POSITION_FOLLOWING = 4;

const precedes = (a: Member, b: Member): boolean =>
  !!(a.element.compareDocumentPosition(b.element) & DOCUMENT_POSITION_FOLLOWING);

/**
 * The descendants of `member`, in DOM order. Unlike `membersInsideElement`, this follows `form` attributes: it adds a
 * field that stands outside the form but belongs to it, and leaves out a field that belongs to another form.
 */
export function membersBelow(member: Member): Member[] {
  const inside = membersInsideElement(member.element);
  if (!memberIndexes.displaced.size) return inside;
  const outside = [...memberIndexes.displaced]
    .filter(({ parent, element }) => parent === member && !member.element.contains(element))
    .sort((a, b) => (precedes(a, b) ? -1 : 1))
    .flatMap((other) => [other, ...membersInsideElement(other.element)]);
  const before = outside.filter((other) => precedes(other, member));
  return [...new Set([...before, ...inside, ...outside])].filter((other) => isBelow(other, member));
}

/** `member` itself, and then its descendants. */
export const memberAndDescendants = (member: Member): Member[] => [member, ...membersBelow(member)];

/** `member` itself if it is an array, or else its nearest ancestor that is an array. */
export const arrayAround = (member?: Member): Member | undefined =>
  member?.kind === 'array' ? member : member && arrayAround(member.parent);

/**
 * The value of an attribute such as `show-errors` on `member`, or else on its nearest ancestor that has the attribute.
 */
export function inheritedAttribute<Name extends keyof Attributes>(
  member: Member | undefined,
  name: Name,
): Attributes[Name] {
  return member && (member.attributes[name] ?? inheritedAttribute(member.parent, name));
}

/** Records which field binds these inputs, for `fieldOf`. */
export function registerInputs(field: Member): void {
  for (const input of field.inputs) memberIndexes.byInput.set(input, field);
}

/**
 * The elements of a field that a person sees and focuses: its inputs, or the visible part of a widget that hides them.
 */
export const visibleControlsOf = ({ widget, inputs }: Member): readonly HTMLElement[] =>
  widget?.control ? [widget.control] : inputs;

/** The field that binds an input. */
export function fieldOf(input: EventTarget | null): Member | undefined {
  const field = input && memberIndexes.byInput.get(input);
  return field?.inputs.includes(input as HTMLInputElement) ? field : undefined;
}

/** Records that `member` has started or stopped showing `node`, for `memberOfNode`. */
export function setMemberOfNode(member: Member, node: Node, shown: boolean): void {
  if (shown) memberIndexes.byNode.set(node, member);
  else if (memberOfNode(node) === member) memberIndexes.byNode.delete(node);
}

/** The member whose element shows the state of `node`, if there is one in the page. */
export const memberOfNode = (node: Node): Member | undefined => memberIndexes.byNode.get(node);
