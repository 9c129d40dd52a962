import type { Member } from '../../dom/bind/member.js';
import { MARK, setHidden } from './hide.js';

/** For a field that is not around its inputs. Gives the function that hides or shows those, and their labels, with it. */
export function hideInputsWith(field: Member): () => void {
  // A copy of the page has them disabled as it was left.
  for (const input of field.inputs) if (input.hasAttribute(MARK)) input.removeAttribute('disabled');
  return () => {
    const hidden = !!field.node.visibility?.hidden;
    for (const part of field.inputs.flatMap((input) => [input, ...(input.labels ?? [])])) setHidden(part, hidden);
  };
}
