import type { Member } from '../../dom/bind/member.js';
import { isInvalid, type Input } from '../../dom/input/adapters/adapter.js';
import { isControl, isCustomControl, isNamed, inputTypeOf } from '../../dom/input/adapters/choose.js';
import { browserWouldValidate } from '../../dom/novalidate.js';
import { fieldOf, closestMember, memberOf } from '../../dom/tree.js';
import { closest, formProperty } from '../../dom/util.js';

export const FIELD_ATTRIBUTE_PREFIX = 'data-fp-';
/**
 * Whether an input's attribute is meant for its field, as `data-fp-as` is for `as`. The library itself sets
 * `data-fp-hidden`.
 */
export const isFieldAttribute = (name: string): boolean =>
  name.startsWith(FIELD_ATTRIBUTE_PREFIX) && name !== 'data-fp-hidden';
/** The attribute that marks each `<fp-field>` which `auto` has made. */
export const AUTO_FIELD_ATTRIBUTE = 'data-fp-auto';

/**
 * Controls inside these get no field. A rich text editor's toolbar has named inputs that are not part of the form's
 * data.
 */
const IGNORED_AREA_SELECTOR = '[data-fp-ignore], [role=toolbar], trix-toolbar, [contenteditable]';
/** Matches a visible named control, or an `<fp-field>` that the author wrote. */
const CONTROL_OR_FIELD_SELECTOR = ':is([name], fp-field):not([type=hidden], [data-fp-auto])';

/** Whether `auto` gives a control a field. */
export function needsAutoField(input: Input, form: HTMLFormElement): boolean {
  // A hidden input is usually a token or a checkbox's fallback value. It gets a field only if `required` says that a
  // picker fills it.
  const isHidden = input.type === 'hidden';
  if ((isNamed(input) && !isHidden) || input.getAttributeNames().some(isFieldAttribute)) return true;
  const isRequired = input.hasAttribute('required');
  if (isHidden) return isRequired && isNamed(input);
  // A control with no name is not posted. It needs a field only if the browser's own validation would stop a submit for
  // it.
  return input.type !== 'radio' && browserWouldValidate(form) && (isRequired || isInvalid(input) || !!fieldOf(input));
}

/** The controls of `form` that are inside a member's element. For an `<fp-form>`, also those that stand outside it. */
export function controlsIn({ element, kind }: Member, form: HTMLFormElement): Input[] {
  const inside = [...element.querySelectorAll<Input>('[name],input,select,textarea')].filter((each) =>
    // A custom element's `form` may be missing, or be an id as in Shoelace. If it contains a named control, bind that
    // instead.
    isCustomControl(each)
      ? (each.form instanceof HTMLFormElement ? each.form : closest(each, 'form')) === form &&
        !memberOf(each) &&
        !each.querySelector(CONTROL_OR_FIELD_SELECTOR)
      : each.form === form,
  );
  return [...(kind === 'form' ? (formProperty(form, 'elements') as Iterable<Input>) : []), ...inside];
}

/** Groups the wanted controls into one list for each field. Radios or checkboxes of one name share a list. */
export function groupInputsByField(controls: Input[], isWanted: (input: Input) => boolean): Input[][] {
  const found: Input[][] = [];
  const sets = new Map<Member | undefined, Map<string, Input[]>>();
  for (const input of new Set(controls)) {
    if (!isControl(input) || input.closest(IGNORED_AREA_SELECTOR) || !isWanted(input)) continue;
    const inputs = [input];
    const type = inputTypeOf(input);
    if ((type === 'radio' || type === 'checkbox') && isNamed(input)) {
      // Radios of one name in different rows are different sets.
      const around = closestMember(input);
      const byName = sets.get(around) ?? new Map<string, Input[]>();
      const key = `${type} ${input.getAttribute('name')}`;
      if (byName.get(key)?.push(input)) continue;
      sets.set(around, byName.set(key, inputs));
    }
    found.push(inputs);
  }
  return found;
}

/** Whether `box` is, or contains, a bound control that has no name. */
const hasNamelessControl = (box: Element): boolean =>
  [box, ...box.querySelectorAll('*')].some((each) => fieldOf(each) && !isNamed(each));

/**
 * The element after which a control's message goes, chosen so that it does not come between the control and its label,
 * hint or widget.
 */
export function messageAnchorOf(input: Input): Element {
  // If the input is the child of a custom control, go after that element, which may not display other children.
  const parent = input.parentElement!;
  // Rule out a form: an input named `shadowRoot` would make it look like a custom control.
  const isInCustomControl = !(parent instanceof HTMLFormElement) && isCustomControl(parent);
  let anchor: Element = input.closest('label') ?? (isInCustomControl ? parent : input);
  const next = anchor.nextElementSibling;
  if (input.id && next?.localName === 'label' && (next as HTMLLabelElement).htmlFor === input.id) anchor = next;
  if (anchor.parentNode instanceof HTMLFormElement) return anchor;
  // The following siblings, such as a hint, belong to this control, unless another control is among them.
  let last = anchor;
  for (let other = anchor.nextElementSibling; other; other = other.nextElementSibling) {
    if (other.hasAttribute(AUTO_FIELD_ATTRIBUTE)) continue;
    if (
      other.matches(CONTROL_OR_FIELD_SELECTOR) ||
      other.querySelector(CONTROL_OR_FIELD_SELECTOR) ||
      hasNamelessControl(other)
    )
      return anchor;
    last = other;
  }
  return last;
}
