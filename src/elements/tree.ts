import type { ControlElement } from './control-element.js';
import { closest } from './dom.js';
import type { FieldElement } from './field-element.js';

// Elements may be registered under any names, so they are found by the tags that have been seen.
const tags = new Set<string>();
let selector = '';

export function noteTag({ localName }: ControlElement): void {
  if (!tags.has(localName)) selector = [...tags.add(localName)].map(CSS.escape).join();
}

/** An element with one of the tags is no `ControlElement` until it has been upgraded. */
const isUpgraded = (element: Element | null): element is ControlElement => !!element && 'scan' in element;

/** The field, group, array or form that is `element`, or is nearest above it. */
export function ownerOf(element: Element | null): ControlElement | undefined {
  const found = selector ? closest(element, selector) : null;
  return isUpgraded(found) ? found : undefined;
}

/** The fields, groups and arrays below `element`, in order. */
export function elementsBelow(element: Element): ControlElement[] {
  return [...element.querySelectorAll(selector || '*')].filter(isUpgraded);
}

/** `element` itself, and then those below it. */
export function elementsFrom(element: ControlElement): ControlElement[] {
  return [element, ...elementsBelow(element)];
}

const fields = new WeakMap<EventTarget, FieldElement>();

export function noteInputs(field: FieldElement): void {
  for (const input of field.inputs) fields.set(input, field);
}

/** The field that binds an input. */
export function fieldOf(input: EventTarget | null): FieldElement | undefined {
  const field = input && fields.get(input);
  return field?.inputs.includes(input as HTMLInputElement) ? field : undefined;
}
