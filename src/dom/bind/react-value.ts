import { setValue } from '../../model/records/write.js';
import { membersOf } from '../../shared/values.js';
import type { Member } from './member.js';

/** The props that React last rendered an element with. React has no public way to tell that it owns an element. */
export function reactProps(element: Element): { value?: unknown } | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps'));
  return membersOf(element)[key!] as object | undefined;
}

/**
 * React resets a form after its action, and does not set a `value` prop again that is still the same. So that value
 * outlasts a reset, as the text of a controlled input does.
 */
export function restoreReactValue({ element, node }: Member): void {
  const value = reactProps(element)?.value;
  if (value !== undefined) setValue(node, value);
}
