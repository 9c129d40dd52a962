import type { Member } from '../../dom/bind/member.js';
import { arrayAround, closestMember } from '../../dom/tree.js';
import { setOrRemoveAttribute } from '../../dom/util.js';
import type { ArrayNode } from '../../model/nodes/array.js';

/** The value of `min-rows` or `max-rows`. If that is absent or not a whole number, gives 0 or `Infinity`. */
export function rowLimitOf({ attributes }: Member, end: 'min' | 'max'): number {
  const given = String(attributes[`${end}Rows`]);
  return /^\d+$/.test(given) ? +given : end === 'min' ? 0 : Infinity;
}

/** Whether `part`, such as a button, belongs to this array and not to an array nested in it. */
export const belongsToArray = (array: Member, part: Element): boolean => arrayAround(closestMember(part)) === array;

/**
 * Whether `add`, `remove`, `up` or `down` is possible now. `index` is the button's row, or -1 for a button outside the
 * rows.
 */
export function isActionPossible(array: Member, action: string, index: number): boolean {
  const { length } = (array.node as ArrayNode).rows;
  if (action === 'add') return length < rowLimitOf(array, 'max');
  if (action === 'remove') return index >= 0 && length > rowLimitOf(array, 'min');
  return action === 'up' ? index > 0 : index >= 0 && index < length - 1;
}

export const ROW_BUTTON_SELECTOR = '[data-fp=add],[data-fp=remove],[data-fp=up],[data-fp=down]';

/**
 * Updates the buttons and the row numbers in `rows`, the first of which has the index `start`. Without `start`, `rows`
 * is all the rows, and the Add buttons outside them are updated too.
 */
export function updateButtons(array: Member, rows: Element[], start?: number): void {
  function show(scope: Element, selector: string, index: number): void {
    for (const part of scope.querySelectorAll<HTMLElement>(selector)) {
      const action = part.dataset.fp!;
      if (!belongsToArray(array, part)) continue;
      if (action === 'number') {
        if (part.textContent !== `${index + 1}`) part.textContent = `${index + 1}`;
        continue;
      }
      // A <button> with no type is a submit button, which Enter in a field would press.
      if (part.localName === 'button') setOrRemoveAttribute(part, 'type', 'button');
      // Use `aria-disabled`, since a button with `disabled` would lose focus.
      setOrRemoveAttribute(part, 'aria-disabled', isActionPossible(array, action, index) ? '' : 'true');
    }
  }
  if (start === undefined) show(array.element, '[data-fp=add]', -1);
  rows.forEach((row, index) => show(row, `${ROW_BUTTON_SELECTOR},[data-fp=number]`, (start ?? 0) + index));
}
