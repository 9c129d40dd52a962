import type { Member } from '../../dom/bind/member.js';
import { HIDDEN_MARKER_ATTRIBUTE, setHidden } from './hide.js';

/**
 * For a field that does not wrap its inputs, as with `for`. Returns a function that hides or shows those inputs and
 * their labels to match the field.
 */
export function outsideInputsToggler(field: Member): () => void {
  // In a cached copy of the page, the inputs may still be disabled from when they were hidden.
  for (const input of field.inputs) if (input.hasAttribute(HIDDEN_MARKER_ATTRIBUTE)) input.removeAttribute('disabled');
  return () => {
    const hidden = !!field.node.visibility?.hidden;
    for (const part of field.inputs.flatMap((input) => [input, ...(input.labels ?? [])])) setHidden(part, hidden);
  };
}
