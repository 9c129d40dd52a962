import type { Member } from '../../dom/bind/member.js';
import { fieldOf, membersFrom } from '../../dom/tree.js';
import { HIDDEN_MARK } from './hide.js';

/**
 * Enables a hidden section's inputs from `load` until `pageshow`. After Back, Chromium restores typed text between
 * those events, and skips disabled inputs. The section is still hidden then, as the choice that shows it is restored at
 * the same time.
 */
export function letBrowserRestore(section: Member): void {
  if (document.readyState === 'complete') return;
  let controls: Element[] = [];
  function setDisabled(isDisabled: (control: Element) => boolean): void {
    section.observer?.unobserved(() => controls.forEach((each) => each.toggleAttribute('disabled', isDisabled(each))));
  }
  function enable(): void {
    // Enable only the marked inputs, and not those that the author disabled. With `for` or `auto`, they may be outside
    // the element.
    const all = [...membersFrom(section).flatMap(({ inputs }) => inputs), ...section.element.querySelectorAll('*')];
    controls = all.filter((control) => control.matches(`[${HIDDEN_MARK}][disabled]`));
    setDisabled(() => false);
  }
  const disable = (): void =>
    setDisabled((control) => fieldOf(control)?.node.disabled ?? control.hasAttribute(HIDDEN_MARK));
  addEventListener('load', enable, { once: true });
  addEventListener('pageshow', disable, { once: true });
}
