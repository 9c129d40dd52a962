import type { Member } from '../../dom/bind/member.js';
import { isInvalid, type Input } from '../../dom/input/adapters/adapter.js';
import { isControl, isCustom, isNamed, typeOf } from '../../dom/input/adapters/choose.js';
import { wouldValidate } from '../../dom/novalidate.js';
import { fieldOf, memberAt, memberOf } from '../../dom/tree.js';
import { closest, formProperty } from '../../dom/util.js';

export const PREFIX = 'data-fp-';
/** Whether a control's attribute stands for one of its field's. `data-fp-hidden` is the library's own. */
export const isForField = (name: string): boolean => name.startsWith(PREFIX) && name !== 'data-fp-hidden';
/** On each field that `auto` has made. */
export const MARK = 'data-fp-auto';

/** An editor's toolbar has named inputs of its own. */
const IGNORED = '[data-fp-ignore], [role=toolbar], trix-toolbar, [contenteditable]';
const ANOTHER = ':is([name], fp-field):not([type=hidden], [data-fp-auto])';

/** Whether `auto` gives a control a field. */
export function isForAuto(input: Input, form: HTMLFormElement): boolean {
  // A hidden input is a token or a twin, unless a picker fills it.
  const isHidden = input.type === 'hidden';
  if ((isNamed(input) && !isHidden) || input.getAttributeNames().some(isForField)) return true;
  const isRequired = input.hasAttribute('required');
  if (isHidden) return isRequired && isNamed(input);
  // A control with no name is not posted, so it needs a field only where the browser would refuse it.
  return input.type !== 'radio' && wouldValidate(form) && (isRequired || isInvalid(input) || !!fieldOf(input));
}

/** The controls of `form` in a member's element. */
export function controlsIn({ element, kind }: Member, form: HTMLFormElement): Input[] {
  const inside = [...element.querySelectorAll<Input>('[name],input,select,textarea')].filter((each) =>
    // Another library's control may have no `form`, or an id there, as Shoelace's has. It gives way to a native one that it holds.
    isCustom(each)
      ? (each.form instanceof HTMLFormElement ? each.form : closest(each, 'form')) === form &&
        !memberOf(each) &&
        !each.querySelector(ANOTHER)
      : each.form === form,
  );
  return [...(kind === 'form' ? (formProperty(form, 'elements') as Iterable<Input>) : []), ...inside];
}

/** Those of `controls` that should have a field: each alone, or with the others of its set. */
export function wantedSets(controls: Input[], isWanted: (input: Input) => boolean): Input[][] {
  const found: Input[][] = [];
  const sets = new Map<Member | undefined, Map<string, Input[]>>();
  for (const input of new Set(controls)) {
    if (!isControl(input) || input.closest(IGNORED) || !isWanted(input)) continue;
    const inputs = [input];
    const type = typeOf(input);
    if ((type === 'radio' || type === 'checkbox') && isNamed(input)) {
      // Each row may have a set of the same name.
      const around = memberAt(input);
      const byName = sets.get(around) ?? new Map<string, Input[]>();
      const key = `${type} ${input.getAttribute('name')}`;
      if (byName.get(key)?.push(input)) continue;
      sets.set(around, byName.set(key, inputs));
    }
    found.push(inputs);
  }
  return found;
}

const hasNameless = (box: Element): boolean =>
  [box, ...box.querySelectorAll('*')].some((each) => fieldOf(each) && !isNamed(each));

/** The element that a control's message follows, so that it parts the control from no label, hint or widget. */
export function anchorOf(input: Input): Element {
  // Another library's element may hold the native control, and shows no other child.
  const parent = input.parentElement!;
  // A form's inputs may be named so that it passes for one.
  const isHeld = !(parent instanceof HTMLFormElement) && isCustom(parent);
  let anchor: Element = input.closest('label') ?? (isHeld ? parent : input);
  const next = anchor.nextElementSibling;
  if (input.id && next?.localName === 'label' && (next as HTMLLabelElement).htmlFor === input.id) anchor = next;
  if (anchor.parentNode instanceof HTMLFormElement) return anchor;
  // What follows in the same box belongs to this control, unless there is another control among it.
  let last = anchor;
  for (let other = anchor.nextElementSibling; other; other = other.nextElementSibling) {
    if (other.hasAttribute(MARK)) continue;
    if (other.matches(ANOTHER) || other.querySelector(ANOTHER) || hasNameless(other)) return anchor;
    last = other;
  }
  return last;
}
