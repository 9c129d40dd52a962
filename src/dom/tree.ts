import type { Node } from '../model/nodes/node.js';
import { shared } from '../shared/global.js';
import type { Attributes } from './attributes.js';
import type { Member } from './bind/member.js';
import { closest, toggleInSet } from './util.js';

/** The page-wide indexes that find a member from its element, its input or its control. */
const tree = /* @__PURE__ */ shared('tree', () => ({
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
  if (!tree.tags.has(localName)) tree.selector = [...tree.tags.add(localName)].map(CSS.escape).join();
}

export const memberTags = (): ReadonlySet<string> => tree.tags;

/** The member of an element such as `<fp-field>`. Gives `undefined` for any other element, or one not yet upgraded. */
export const memberOf = (element: Element | null): Member | undefined =>
  (element as { member?: Member } | null)?.member;

/** The member of `element` itself, or else of its nearest ancestor that has a member. */
export function memberAt(element: Element | null): Member | undefined {
  return tree.selector ? memberOf(closest(element, tree.selector)) : undefined;
}

/** The members of all the elements inside `element`, in DOM order. */
export function membersIn(element: Element): Member[] {
  const members: Member[] = [];
  for (const found of Element.prototype.querySelectorAll.call(element, tree.selector || '*')) {
    const member = memberOf(found);
    if (member) members.push(member);
  }
  return members;
}

export function setDisplaced(member: Member, displaced: boolean): void {
  toggleInSet(tree.displaced, member, displaced);
}

export const displacedMembers = (): Iterable<Member> => tree.displaced;

const isBelow = ({ parent }: Member, ancestor: Member): boolean =>
  !!parent && (parent === ancestor || isBelow(parent, ancestor));

const DOCUMENT_POSITION_FOLLOWING = 4;

const precedes = (a: Member, b: Member): boolean =>
  !!(a.element.compareDocumentPosition(b.element) & DOCUMENT_POSITION_FOLLOWING);

/**
 * The descendants of `member`, in DOM order. Unlike `membersIn`, this follows `form` attributes: it adds a field that
 * stands outside the form but belongs to it, and leaves out a field that belongs to another form.
 */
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

/** `member` itself, and then its descendants. */
export const membersFrom = (member: Member): Member[] => [member, ...membersBelow(member)];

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
  for (const input of field.inputs) tree.byInput.set(input, field);
}

/**
 * The elements of a field that a person sees and focuses: its inputs, or the visible part of a widget that hides them.
 */
export const visibleControlsOf = ({ widget, inputs }: Member): readonly HTMLElement[] =>
  widget?.control ? [widget.control] : inputs;

/** The field that binds an input. */
export function fieldOf(input: EventTarget | null): Member | undefined {
  const field = input && tree.byInput.get(input);
  return field?.inputs.includes(input as HTMLInputElement) ? field : undefined;
}

/** Records that `member` has started or stopped showing `node`, for `memberShowing`. */
export function setMemberShowing(member: Member, node: Node, shown: boolean): void {
  if (shown) tree.byNode.set(node, member);
  else if (memberShowing(node) === member) tree.byNode.delete(node);
}

/** The member whose element shows the state of `node`, if there is one in the page. */
export const memberShowing = (node: Node): Member | undefined => tree.byNode.get(node);
