import type { Member } from '../../dom/bind/member.js';
import { catchUp } from '../../dom/scheduler.js';
import { announce } from '../../dom/show/announcer.js';
import { focusFirst } from '../../dom/show/focus.js';
import { translate } from '../../messages/wording.js';
import type { FormArray } from '../../model/controls/form-array.js';
import type { ArrayNode } from '../../model/nodes/array.js';
import { belongsToArray, ROW_BUTTON_SELECTOR, isActionPossible } from './buttons.js';
import type { RowList } from './list.js';

/**
 * Handles a click on an array's Add, Remove, Up or Down button: changes the rows, moves focus, and announces the
 * change.
 */
export function onRowButtonClick(event: Event, array: Member, list: RowList): void {
  const button = (event.target as Element).closest<HTMLElement>(ROW_BUTTON_SELECTOR);
  if (!button || event.defaultPrevented || !belongsToArray(array, button)) return;
  event.preventDefault();
  catchUp(array);
  const { element } = array;
  // The page's own listener may have removed the button's row already.
  if (!element.contains(button)) return;
  const node = array.node as ArrayNode;
  const control = node.control as FormArray;
  const action = button.dataset.fp!;
  const from = list.rowIndexOf(button);
  if (!isActionPossible(array, action, from)) return;
  if (action === 'remove' && !list.formset.canRemove(list.elementOf(node.rows[from]))) return;
  // A person's press is an edit, so it drops a submit that waits for a check.
  if (event.isTrusted) array.root?.guard.onInput?.();

  let to = from;
  let message = 'rows.moved';
  if (action === 'add') {
    control.insert((to = from < 0 ? node.rows.length : from + 1));
    message = 'rows.added';
  } else if (action === 'remove') {
    control.removeAt(from);
    message = 'rows.removed';
  } else {
    control.move(from, (to += action === 'up' ? -1 : 1));
  }
  catchUp(array);
  const row = node.rows[to] ?? node.rows.at(-1);
  // Focus the button explicitly, since Safari does not focus a button on a click.
  if (message === 'rows.moved') button.focus();
  else if (!row || !focusFirst(list.elementOf(row))) focusFirst(element, '[data-fp=add]');
  announce(element, translate([message], { number: to + 1, count: node.rows.length }, node.setting('lang'))!);
}
