/** Adds one listener for several event types, and gives the function that removes it. */
export function listen<Heard extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: Heard) => void,
  capture = true,
): () => void {
  for (const type of types.split(' ')) target.addEventListener(type, listener as EventListener, capture);
  return () => {
    for (const type of types.split(' ')) target.removeEventListener(type, listener as EventListener, capture);
  };
}

/** A form's own member. An input named `submit` or `elements` hides it from plain access. */
export function formProperty<Name extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  const member = Reflect.get(HTMLFormElement.prototype, name, form);
  return typeof member === 'function' ? member.bind(form) : member;
}

/** `closest`, also from a form whose inputs hide that method. */
export function closest<Found extends Element = HTMLElement>(from: Element | null, selector: string): Found | null {
  return from && (Element.prototype.closest.call(from, selector) as Found | null);
}

/** `closest`, and on through the hosts of shadow roots. */
export function closestAcross<Found extends Element = HTMLElement>(from: Element, selector: string): Found | null {
  const found = from.closest<Found>(selector);
  const host = !found && (from.getRootNode() as ShadowRoot).host;
  return host instanceof Element ? closestAcross(host, selector) : found;
}

/** `closest` in the tree as it is shown, which goes through the slots of other components. */
export function closestShown<Found extends Element = HTMLElement>(from: Element, selector: string): Found | null {
  // Through the prototype, as a form's inputs may hide its members.
  const member = <Name extends keyof Element>(name: Name): Element[Name] => Reflect.get(Element.prototype, name, from);
  if (member('matches').call(from, selector)) return from as Found;
  const parent = member('assignedSlot') ?? member('parentElement') ?? (member('parentNode') as ShadowRoot | null)?.host;
  return parent ? closestShown(parent, selector) : null;
}

export function hasFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document | ShadowRoot).activeElement ?? null);
}

export const isVisible = (element: Element): boolean =>
  (element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0) &&
  !element.closest('[inert]');

/** Writes only on a change. Empty text removes the attribute. */
export function setAttribute(element: Element, name: string, value: string): void {
  if ((element.getAttribute(name) ?? '') === value) return;
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Children that are strings become text. */
export function create(tag: string, attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

/** A real block in an inline host makes Firefox rebuild the input's box, and a key that comes meanwhile is lost. */
export function createBlock(attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const block = create('div', attributes, ...children);
  block.style.cssText = 'display:inline-block;box-sizing:border-box;width:100%;vertical-align:top';
  return block;
}

/** React and Vue set a boolean attribute as a property, where `''` means true. */
export function isOn(value: unknown): boolean {
  return value === '' || !!value;
}

/** For a boolean attribute. Vue writes `false` out as text. */
export const booleanAttribute = { converter: (text: string | null): boolean => text !== null && text !== 'false' };

/** An element that renders makes its shadow root only when it needs one. */
export const shadowOf = (element: Element): ShadowRoot => element.shadowRoot ?? element.attachShadow({ mode: 'open' });

/** The element with an id, in the same document or shadow root as `from`. */
export const byId = (from: Element, id: string): HTMLElement | null =>
  from.isConnected ? (from.getRootNode() as Document).getElementById(id) : null;

/** Puts `item` in a set or takes it out, as `classList.toggle` does. */
export function toggle<Item>(set: Pick<Set<Item>, 'add' | 'delete'>, item: Item, present: unknown): void {
  if (present) set.add(item);
  else set.delete(item);
}
