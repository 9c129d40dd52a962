import type { Member } from '../../dom/bind/member.js';
import { memberAt } from '../../dom/tree.js';
import { setAttribute } from '../../dom/util.js';
import type { ArrayNode } from '../../model/nodes/array.js';

/** `min-rows` or `max-rows`. One that is absent, or is no whole number, sets no limit. */
export function limitOf({ attributes }: Member, end: 'min' | 'max'): number {
  const given = String(attributes[`${end}Rows`]);
  return /^\d+$/.test(given) ? +given : end === 'min' ? 0 : Infinity;
}

const arrayAt = (member?: Member): Member | undefined =>
  member?.kind === 'array' ? member : member && arrayAt(member.parent);

/** Whether a button is this array's, and not that of an array inside it. */
export const belongsTo = (array: Member, part: Element): boolean => arrayAt(memberAt(part)) === array;

/** Whether a button has something to do, in the row at `index` if it is in one. */
export function canAct(array: Member, action: string, index: number): boolean {
  const { length } = (array.node as ArrayNode).rows;
  if (action === 'add') return length < limitOf(array, 'max');
  if (action === 'remove') return index >= 0 && length > limitOf(array, 'min');
  return action === 'up' ? index > 0 : index >= 0 && index < length - 1;
}

export const BUTTONS = '[data-fp=add],[data-fp=remove],[data-fp=up],[data-fp=down]';

/** Updates the buttons and numbers in the rows from `start` on. With no `start`, also the Add buttons outside them. */
export function showButtons(array: Member, rows: Element[], start?: number): void {
  function show(scope: Element, selector: string, index: number): void {
    for (const part of scope.querySelectorAll<HTMLElement>(selector)) {
      const action = part.dataset.fp!;
      if (!belongsTo(array, part)) continue;
      if (action === 'number') {
        if (part.textContent !== `${index + 1}`) part.textContent = `${index + 1}`;
        continue;
      }
      // Enter in a field presses the form's first submit button.
      if (part.localName === 'button') setAttribute(part, 'type', 'button');
      // A button that is really disabled would lose focus.
      setAttribute(part, 'aria-disabled', canAct(array, action, index) ? '' : 'true');
    }
  }
  if (start === undefined) show(array.element, '[data-fp=add]', -1);
  rows.forEach((row, index) => show(row, `${BUTTONS},[data-fp=number]`, (start ?? 0) + index));
}
