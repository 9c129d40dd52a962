import type { Member } from '../../dom/bind/member.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { isNamed } from '../../dom/input/adapters/choose.js';
import { fieldOf, memberAt } from '../../dom/tree.js';
import { closest } from '../../dom/util.js';

/** Tells apart the control that is posted, the one that is seen, and the places where focus may go meanwhile. */

const EDITOR = '[contenteditable],[role=textbox]:not([aria-readonly])';
/** An editor's frame may be marked as not editable, so this is looked for first. */
const EDITABLE = '[contenteditable=true]';
const ENTRY = `${EDITOR},[role=combobox],input,textarea,iframe`;
const POSTED = '[name]:not([name=""])';
const BOUNDARY = `label,fp-field,${POSTED}`;

/** The control whose value is posted, if that is not `first`, the one that a field would take by itself. */
export function pickPosted(controls: Input[], first: Input, field: Element): Input | undefined {
  const named = controls.filter(isNamed);
  // A named control in an editor's toolbar is the editor's own business.
  if (isNamed(first) && !field.querySelector(EDITOR)) return undefined;
  const posted = named.find((control) => control.matches(`${EDITOR},[type=hidden],textarea`));
  // A field that names itself otherwise is there for its nameless control.
  const key = field.getAttribute('name');
  return !key || first.name || posted?.name.includes(key) ? posted : undefined;
}

/** Whether a person cannot tab to `element`, for a reason inside `scope`. A field in a closed dialog is not so. */
function isConcealed(element: HTMLElement, scope: Element | null): boolean {
  if (element.matches('[type=hidden],[tabindex="-1"]:not([contenteditable]),[aria-hidden=true]')) return true;
  for (let from: Element | null = element; from && from !== scope; from = from.parentElement) {
    if (getComputedStyle(from).display === 'none') return true;
  }
  return false;
}

/** What a widget shows in place of the field's input, if it has hidden that. */
export function findVisible({ element, inputs: [input, second] }: Member): HTMLElement | undefined {
  // Widgets hide an input by its own attributes. This spares a plain input the cost of asking for its style.
  if (second || !input?.matches('[type=hidden],[tabindex],[aria-hidden],[hidden],[style]')) return undefined;
  if (!isConcealed(input, input.parentElement)) return undefined;
  const wraps = element.contains(input);
  // With `for`, the widget is what stands around the input, or next to it.
  let next = input.nextElementSibling;
  if (next === element) next = next.nextElementSibling;
  const around = input.matches('div[tabindex="0"] > *')
    ? input.parentElement
    : closest(input, '[role=combobox],[role=listbox]');
  const isUsable = (control: HTMLElement): boolean =>
    !isNamed(control) &&
    !control.matches('[role=toolbar] *') &&
    memberAt(control) === memberAt(input) &&
    !isConcealed(control, wraps ? element : input.parentElement);
  const find = (parts: (Element | null)[], ...fallbacks: string[]): HTMLElement | undefined => {
    const selectors = [EDITABLE, EDITOR, ENTRY, ...fallbacks];
    const all = parts.flatMap((part) => (part ? [part, ...part.querySelectorAll('*')] : [])) as HTMLElement[];
    return selectors.flatMap((selector) => all.filter((each) => each.matches(selector))).find(isUsable);
  };
  if (wraps) return find([...element.children], 'button,[tabindex]');
  const found = find([around, next], '[tabindex]');
  if (found || input.type === 'hidden') return found;
  // Some widgets stand before the input, and may keep a list or an icon between the two.
  return find(siblingsBefore(input));
}

/** The siblings before `input`, nearest first, back to a label or to another control that is posted. */
function siblingsBefore(input: Element): Element[] {
  const sibling = input.previousElementSibling;
  const isBoundary = !sibling || sibling.matches(BOUNDARY) || sibling.querySelector(POSTED);
  return isBoundary ? [] : [sibling, ...siblingsBefore(sibling)];
}

/** Whether `element` is in something that floats over the page, as a calendar or a list of options does. */
export function isInPopup(element: Element, input: Input): boolean {
  const member = memberAt(element);
  const isAnothersControl = member !== memberAt(input) && (member?.kind === 'field' || closest(element, 'form'));
  // A field with `for` wraps nothing, so there it takes a field's input or a submit button to be sure.
  const isInForm =
    fieldOf(element) ?? (element.matches('[type=submit],button:not([type])') && closest(element, 'form'));
  if (isAnothersControl || isInForm) return false;
  for (let from: Element | null = element; from && !from.contains(input); from = from.parentElement) {
    if (/absolute|fixed/.test(getComputedStyle(from).position)) return true;
  }
  return false;
}

/** Whether a library has left an instance on the input. Frameworks mark their own notes with two underscores. */
export const hasInstance = (input: Input): boolean =>
  Object.entries(input).some(([key, held]) => !key.startsWith('__') && Object.values(held ?? 0).includes(input));
