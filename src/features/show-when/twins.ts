import type { Member } from '../../dom/bind/member.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { fieldOf } from '../../dom/tree.js';
import { closest, formProperty } from '../../dom/util.js';
import { MARK } from './hide.js';

/** The hidden inputs that say "nothing chosen" for a field. Rails puts one before a checkbox, and ASP.NET after it. */
function twinsOf({ inputs, form }: Member): Input[] {
  if (!form || !/checkbox|radio|select|file/.test(inputs[0]?.type)) return [];
  const name = inputs[0].getAttribute('name');
  const found = formProperty(form, 'elements').namedItem(name ?? '');
  const named = found instanceof RadioNodeList ? [...found].filter((each) => each.getAttribute('name') === name) : [];
  // Several rows may share a name, so each twin goes with the control that it stands by.
  if (named[0]?.type === 'hidden') named.reverse();
  let control: Input;
  return named.filter((each) => {
    if (each.type !== 'hidden') control = each;
    return each !== control && inputs.includes(control) && !fieldOf(each);
  });
}

/** Disables a field's twins while it is hidden. Posted alone, one would clear the saved value. */
export function followWithTwins(field: Member): void {
  for (const twin of twinsOf(field)) {
    const hidden = !!closest(field.element, `[${MARK}]`);
    if (hidden ? !twin.disabled : twin.hasAttribute(MARK)) twin.toggleAttribute(MARK, (twin.disabled = hidden));
  }
}
