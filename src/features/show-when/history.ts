import type { Member } from '../../dom/bind/member.js';
import { fieldOf, memberAndDescendants } from '../../dom/tree.js';
import { HIDDEN_MARKER_ATTRIBUTE } from './hide.js';

/**
 * Enables a hidden section's inputs from `load` until `pageshow`. After Back, Chromium restores typed text between
 * those events, and skips disabled inputs. The section is still hidden then, as the choice that shows it is restored at
 * the same time.
 */
export function enableInputsDuringHistoryRestore(section: Member): void {
  if (document.readyState === 'complete') return;
  let controls: Element[] = [];
  function setDisabled(isDisabled: (control: Element) => boolean): void {
    section.observer?.unobserved(() => controls.forEach((each) => each.toggleAttribute('disabled', isDisabled(each))));
  }
  function enable(): void {
    // Enable only the marked inputs, and not those that the author disabled. With `for` or `auto`, they may be outside
    // the element.
    const all = [
      ...memberAndDescendants(section).flatMap(({ inputs }) => inputs),
      ...section.element.querySelectorAll('*'),
    ];
    controls = all.filter((control) => control.matches(`[${HIDDEN_MARKER_ATTRIBUTE}][disabled]`));
    setDisabled(() => false);
  }
  const disable = (): void =>
    setDisabled((control) => fieldOf(control)?.node.disabled ?? control.hasAttribute(HIDDEN_MARKER_ATTRIBUTE));
  addEventListener('load', enable, { once: true });
  addEventListener('pageshow', disable, { once: true });
}
