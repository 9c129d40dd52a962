import type { Member } from '../../dom/bind/member.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { isNamed } from '../../dom/input/adapters/choose.js';
import { fieldOf, closestMember } from '../../dom/tree.js';
import { closest } from '../../dom/util.js';

/**
 * Finds the parts of a widget in the DOM: the input that is posted, the control that the person sees, and its popups.
 */

const EDITOR_SELECTOR = '[contenteditable],[role=textbox]:not([aria-readonly])';
/** Searched for before `EDITOR_SELECTOR`, which also matches an editor's outer box with `contenteditable="false"`. */
const EDITABLE_SELECTOR = '[contenteditable=true]';
const TEXT_ENTRY_SELECTOR = `${EDITOR_SELECTOR},[role=combobox],input,textarea,iframe`;
const NAMED_SELECTOR = '[name]:not([name=""])';
const SEARCH_STOP_SELECTOR = `label,fp-field,${NAMED_SELECTOR}`;

/**
 * In a field with a widget, finds the control whose value is posted, such as an editor's hidden textarea. Gives
 * `undefined` to keep `first`, the field's default choice.
 */
export function pickPostedInput(controls: Input[], first: Input, field: Element): Input | undefined {
  const named = controls.filter(isNamed);
  // A named control is the right one, unless the field holds an editor: then it may be part of the editor's toolbar.
  if (isNamed(first) && !field.querySelector(EDITOR_SELECTOR)) return undefined;
  const posted = named.find((control) => control.matches(`${EDITOR_SELECTOR},[type=hidden],textarea`));
  // With `<fp-field name="a">` around a nameless control, do not switch to a hidden input that has an unrelated name.
  const key = field.getAttribute('name');
  return !key || first.name || posted?.name.includes(key) ? posted : undefined;
}

/**
 * Whether `element` is hidden or cannot be tabbed to. Only ancestors inside `scope` count, so a closed dialog around
 * the field does not.
 */
function isConcealed(element: HTMLElement, scope: Element | null): boolean {
  if (element.matches('[type=hidden],[tabindex="-1"]:not([contenteditable]),[aria-hidden=true]')) return true;
  for (let from: Element | null = element; from && from !== scope; from = from.parentElement) {
    if (getComputedStyle(from).display === 'none') return true;
  }
  return false;
}

/** If a widget has hidden the field's input, finds the element that it shows in the input's place. */
export function findVisibleControl({ element, inputs }: Member): HTMLElement | undefined {
  const input = inputs[0];
  // A widget hides an input by one of these attributes. Testing them first avoids a slow `getComputedStyle` for plain
  // inputs.
  if (inputs[1] || !input?.matches('[type=hidden],[tabindex],[aria-hidden],[hidden],[style]')) return undefined;
  if (!isConcealed(input, input.parentElement)) return undefined;
  const wraps = element.contains(input);
  // If the field does not wrap its input, as with `for`, look for the widget around the input and just after it.
  let next = input.nextElementSibling;
  if (next === element) next = next.nextElementSibling;
  const around = input.matches('div[tabindex="0"] > *')
    ? input.parentElement
    : closest(input, '[role=combobox],[role=listbox]');
  const isUsable = (control: HTMLElement): boolean =>
    !isNamed(control) &&
    !control.matches('[role=toolbar] *') &&
    closestMember(control) === closestMember(input) &&
    !isConcealed(control, wraps ? element : input.parentElement);
  const findControlAmong = (parts: (Element | null)[], ...fallbacks: string[]): HTMLElement | undefined => {
    const selectors = [EDITABLE_SELECTOR, EDITOR_SELECTOR, TEXT_ENTRY_SELECTOR, ...fallbacks];
    const all = parts.flatMap((part) => (part ? [part, ...part.querySelectorAll('*')] : [])) as HTMLElement[];
    return selectors.flatMap((selector) => all.filter((each) => each.matches(selector))).find(isUsable);
  };
  if (wraps) return findControlAmong([...element.children], 'button,[tabindex]');
  const found = findControlAmong([around, next], '[tabindex]');
  if (found || input.type === 'hidden') return found;
  // Some widgets come before the input, perhaps with a list or an icon in between.
  return findControlAmong(siblingsBefore(input));
}

/** The siblings before `input`, nearest first, back to a label or to another control that is posted. */
function siblingsBefore(input: Element): Element[] {
  const sibling = input.previousElementSibling;
  const isBoundary = !sibling || sibling.matches(SEARCH_STOP_SELECTOR) || sibling.querySelector(NAMED_SELECTOR);
  return isBoundary ? [] : [sibling, ...siblingsBefore(sibling)];
}

/** Whether `element` is in something that floats over the page, as a calendar or a list of options does. */
export function isInPopup(element: Element, input: Input): boolean {
  const member = closestMember(element);
  const isAnothersControl = member !== closestMember(input) && (member?.kind === 'field' || closest(element, 'form'));
  // With `for` or `auto`, another field does not wrap its input. So also rule out any bound input, and the form's
  // submit buttons.
  const isInForm =
    fieldOf(element) ?? (element.matches('[type=submit],button:not([type])') && closest(element, 'form'));
  if (isAnothersControl || isInForm) return false;
  for (let from: Element | null = element; from && !from.contains(input); from = from.parentElement) {
    if (/absolute|fixed/.test(getComputedStyle(from).position)) return true;
  }
  return false;
}

/**
 * Whether a library has stored an object on the input that points back to it, as `input._flatpickr`. Keys that start
 * with `__` are a framework's, and do not count.
 */
export const hasWidgetInstance = (input: Input): boolean =>
  Object.entries(input).some(([key, held]) => !key.startsWith('__') && Object.values(held ?? 0).includes(input));
