import type { Behaviour, Member } from '../../dom/contracts.js';
import { MARK, setHidden } from '../show-when/hide.js';

/** `show-when` hides a field. One that `auto` has made is empty, so its control and labels have to follow it. */
export function hideWithField(field: Member): Behaviour {
  for (const input of field.inputs) if (input.hasAttribute(MARK)) input.removeAttribute('disabled');
  return {
    render() {
      const hidden = !!field.node.visibility?.hidden;
      for (const part of field.inputs.flatMap((input) => [input, ...(input.labels ?? [])])) setHidden(part, hidden);
    },
  };
}
