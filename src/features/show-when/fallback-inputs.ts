import type { Member } from '../../dom/bind/member.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { fieldOf } from '../../dom/tree.js';
import { closest, formProperty } from '../../dom/util.js';
import { HIDDEN_MARKER_ATTRIBUTE } from './hide.js';

/**
 * The hidden inputs that share a field's name, and are posted when nothing is chosen. Rails puts one before a checkbox,
 * and ASP.NET after it.
 */
function fallbackInputsOf({ inputs, form }: Member): Input[] {
  if (!form || !/checkbox|radio|select|file/.test(inputs[0]?.type)) return [];
  const name = inputs[0].getAttribute('name');
  const found = formProperty(form, 'elements').namedItem(name ?? '');
  const named = found instanceof RadioNodeList ? [...found].filter((each) => each.getAttribute('name') === name) : [];
  // Several rows may share a name, so pair each hidden input with the control next to it.
  if (named[0]?.type === 'hidden') named.reverse();
  let control: Input;
  return named.filter((each) => {
    if (each.type !== 'hidden') control = each;
    return each !== control && inputs.includes(control) && !fieldOf(each);
  });
}

/**
 * Disables a field's hidden fallback inputs while the field is hidden. Posted alone, they would clear the saved value.
 */
export function updateFallbackInputs(field: Member): void {
  for (const fallback of fallbackInputsOf(field)) {
    const hidden = !!closest(field.element, `[${HIDDEN_MARKER_ATTRIBUTE}]`);
    if (hidden ? !fallback.disabled : fallback.hasAttribute(HIDDEN_MARKER_ATTRIBUTE))
      fallback.toggleAttribute(HIDDEN_MARKER_ATTRIBUTE, (fallback.disabled = hidden));
  }
}
