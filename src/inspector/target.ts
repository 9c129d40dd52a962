import type { ControlElement } from '../elements/control-element.js';
import type { FieldElement } from '../elements/field-element.js';

// The elements may come from another bundle, under other tags, so they are known by their members.
export const isControlElement = (element: Element): element is ControlElement => 'makeControl' in element;
export const isField = (element: Element): element is FieldElement => isControlElement(element) && 'control' in element;

/** `element` and those above it, through shadow roots. */
function lineOf(element: Element | null): Element[] {
  if (!element) return [];
  // An input named `parentNode` hides a form's own member.
  const parent: Node | null = Reflect.get(Node.prototype, 'parentNode', element);
  const above = parent instanceof ShadowRoot ? parent.host : parent;
  return [element, ...lineOf(above instanceof Element ? above : null)];
}

/** Where to look for what is inspected, nearest first. */
export function candidates(inspector: Element, id?: string): Element[] {
  return lineOf(id ? (inspector.getRootNode() as Document | ShadowRoot).getElementById(id) : inspector);
}
