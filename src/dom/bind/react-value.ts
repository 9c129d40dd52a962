import { setValue } from '../../model/records/write.js';
import { asPropertyBag } from '../../shared/values.js';
import type { Member } from './member.js';

/** The props that React last rendered an element with. They are read from a private key, as React has no API for it. */
export function reactProps(element: Element): { value?: unknown } | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps'));
  return asPropertyBag(element)[key!] as object | undefined;
}

/**
 * Puts React's `value` prop back after a form reset. React resets a form after its action, but does not set an
 * unchanged prop again. A controlled input keeps its value through that reset, and so should the element.
 */
export function restoreReactValue({ element, node }: Member): void {
  const value = reactProps(element)?.value;
  if (value !== undefined) setValue(node, value);
}
