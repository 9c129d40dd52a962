/**
 * Adds `listener` for several event types, such as `'input change'`, by default in the capture phase. Returns a
 * function that removes it.
 */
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

/**
 * Reads a built-in property or method of a form. `form.submit` is not safe: with `<input name="submit">` in the form,
 * it gives that input.
 */
export function formProperty<Name extends keyof HTMLFormElement & string>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] {
  const property = Reflect.get(HTMLFormElement.prototype, name, form);
  return typeof property === 'function' ? property.bind(form) : property;
}

/** Like `from.closest(selector)`, but also works on a form in which `<input name="closest">` hides that method. */
export function closest<Found extends Element = HTMLElement>(from: Element | null, selector: string): Found | null {
  return from && (Element.prototype.closest.call(from, selector) as Found | null);
}

/** Like `from.closest(selector)`, but at the top of a shadow root the search goes on from the root's host. */
export function closestAcrossShadows<Found extends Element = HTMLElement>(
  from: Element,
  selector: string,
): Found | null {
  const found = from.closest<Found>(selector);
  const host = !found && (from.getRootNode() as ShadowRoot).host;
  return host instanceof Element ? closestAcrossShadows(host, selector) : found;
}

/** Like `from.closest(selector)`, but in the flat tree: a slotted element's parent is the `<slot>` that shows it. */
export function closestInFlatTree<Found extends Element = HTMLElement>(from: Element, selector: string): Found | null {
  // Read through the prototype: on a form, `<input name="matches">` would hide the real property.
  const property = <Name extends keyof Element>(name: Name): Element[Name] =>
    Reflect.get(Element.prototype, name, from);
  if (property('matches').call(from, selector)) return from as Found;
  const parent =
    property('assignedSlot') ?? property('parentElement') ?? (property('parentNode') as ShadowRoot | null)?.host;
  return parent ? closestInFlatTree(parent, selector) : null;
}

export function hasFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document | ShadowRoot).activeElement ?? null);
}

export const isVisible = (element: Element): boolean =>
  (element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0) &&
  !element.closest('[inert]');

/** Sets an attribute, unless it has that value already. An empty `value` removes the attribute. */
export function setOrRemoveAttribute(element: Element, name: string, value: string): void {
  if ((element.getAttribute(name) ?? '') === value) return;
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Creates an element. A child that is a string becomes a text node, and is never parsed as HTML. */
export function createElement(
  tag: string,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

/**
 * Creates a full-width `inline-block`. With `display: block` inside an inline element, Firefox rebuilds the layout box
 * of the input beside it, and loses a key that is pressed meanwhile.
 */
export function createFullWidthBlock(attributes: Record<string, string>, ...children: (Node | string)[]): HTMLElement {
  const block = createElement('div', attributes, ...children);
  block.style.cssText = 'display:inline-block;box-sizing:border-box;width:100%;vertical-align:top';
  return block;
}

/**
 * Whether a boolean attribute is on. React and Vue set a bare attribute as the property value `''`, which counts as
 * true.
 */
export function isAttributeOn(value: unknown): boolean {
  return value === '' || !!value;
}

/** Lit's options for a boolean attribute. The text `"false"` counts as off, because Vue renders `false` that way. */
export const booleanPropertyOptions = {
  converter: (text: string | null): boolean => text !== null && text !== 'false',
};

/** The element's shadow root, which is attached on first use. */
export const shadowOf = (element: Element): ShadowRoot => element.shadowRoot ?? element.attachShadow({ mode: 'open' });

/** The element with an id, in the same document or shadow root as `from`. */
export const byId = (from: Element, id: string): HTMLElement | null =>
  from.isConnected ? (from.getRootNode() as Document).getElementById(id) : null;

/** Puts `item` in a set or takes it out, as `classList.toggle` does. */
export function toggleInSet<Item>(set: Pick<Set<Item>, 'add' | 'delete'>, item: Item, present: unknown): void {
  if (present) set.add(item);
  else set.delete(item);
}
