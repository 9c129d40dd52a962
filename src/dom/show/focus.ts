import { hasFocus } from '../util.js';

const CONTROL_SELECTOR = ':is(input,select,textarea,[name],[contenteditable]):not([aria-hidden=true])';

/**
 * Focuses the first control in `scope` that can take focus, or else the first such button. Returns whether focus moved
 * there.
 */
export function focusFirst(scope: Element, selector = CONTROL_SELECTOR): boolean {
  return [selector, 'button'].some((kind) =>
    [...scope.querySelectorAll<HTMLElement>(kind)].some((control) => (control.focus(), hasFocus(control))),
  );
}
